package io.striation.ui.internal.views;

import io.striation.ui.internal.Menus;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Menu;

/** The runs that a view can compare with, and the user's choice among them. */
final class Shelf {
  private final Map<String, Reference> previous = new HashMap<>();
  private final List<Reference> kept = new ArrayList<>();

  /** A key of {@link #offers}; empty for no comparison. */
  private String choice = "";

  private boolean overlaid = true;

  /** Hears that a run leaves the view for a newer one. */
  void retire(Run old) {
    previous.put(old.name(), Reference.of("The previous run of " + old.name(), old));
  }

  /** For another study. Kept runs stay, so that studies can be compared. */
  void forgetPrevious() {
    previous.clear();
  }

  Optional<Comparison> comparison(Run shown, Collection<Run> all) {
    return Optional.ofNullable(offers(shown, all).get(choice))
        .map(other -> new Comparison(shown.outcome(), other, overlaid));
  }

  private Map<String, Reference> offers(Run shown, Collection<Run> all) {
    Map<String, Reference> offers = new LinkedHashMap<>();
    Optional.ofNullable(previous.get(shown.name()))
        .ifPresent(before -> offers.put("previous", before));
    for (int i = 0; i < kept.size(); i++) {
      offers.put("kept " + i, kept.get(i));
    }
    for (Run run : all) {
      if (!run.name().equals(shown.name())) {
        String title = run.name() + (run.isOutdated() ? " (out of date)" : "");
        offers.put("part " + run.name(), Reference.of(title, run));
      }
    }
    offers.values().removeIf(other -> !other.type().equals(shown.outcome().type()));
    return offers;
  }

  /**
   * @param title of the run that is shown
   * @param changed hears of each choice
   */
  void fill(Menu menu, String title, Run shown, Collection<Run> all, Runnable changed) {
    Map<String, Reference> offers = offers(shown, all);
    Menus.add(menu, "Keep This Run", then(() -> keep(title, shown), changed));
    Menus.add(menu, "Forget the Kept Runs", then(this::forgetKept, changed))
        .setEnabled(!kept.isEmpty());
    Menus.separate(menu);
    Menus.check(
        menu, "No Comparison", !offers.containsKey(choice), then(() -> choice = "", changed));
    offers.forEach(
        (key, other) ->
            Menus.check(
                menu, other.title(), key.equals(choice), then(() -> choice = key, changed)));
    Menus.separate(menu);
    Menus.check(menu, "Charts Overlaid", overlaid, then(() -> overlaid = true, changed));
    Menus.check(menu, "Charts Side by Side", !overlaid, then(() -> overlaid = false, changed));
  }

  private void keep(String title, Run run) {
    choice = "kept " + kept.size();
    kept.add(Reference.of("Kept " + (kept.size() + 1) + ": " + title, run));
  }

  private void forgetKept() {
    kept.clear();
    choice = choice.startsWith("kept ") ? "" : choice;
  }

  private static Runnable then(Runnable first, Runnable second) {
    return () -> {
      first.run();
      second.run();
    };
  }
}
