package io.striation.analysis.strain.internal;

import io.striation.analysis.History;
import io.striation.analysis.Inputs;
import io.striation.analysis.strain.internal.strain.StrainFatigue;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.Residue;
import io.striation.fatigue.strain.DamageLaw;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.LoopSink;
import io.striation.fatigue.strain.LoopTracker;
import io.striation.fatigue.strain.Loops;
import io.striation.signal.Psd;
import io.striation.signal.Stretch;
import io.striation.signal.Welch;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The costly stage: a record's loops in order, with their damage by every model that can be had.
 */
final class Counted {
  private static final int CHUNK = 1 << 20;

  private record ByModel(DamageLaw law, double[] damages, double sum) {}

  private final ChosenMaterial material;
  private final Load load;
  private final Residue residue;
  private final Loops loops = new Loops();
  private final Map<DamageModel, ByModel> models = new EnumMap<>(DamageModel.class);
  private final Optional<Psd> psd;

  private Counted(ChosenMaterial material, Load load, Residue residue, Progress progress) {
    this.material = material;
    this.load = load;
    this.residue = residue;
    track(residue, loops, progress.part(0, 0.3));
    loops.sort();
    for (DamageModel model : DamageModel.values()) {
      progress.report(0.4 + 0.1 * model.ordinal());
      if (material.values().allows(model)) {
        DamageLaw law = DamageLaw.of(model, material.values());
        double[] damages = law.damages(loops, residue);
        double sum = Arrays.stream(damages).sum();
        if (!Double.isFinite(sum)) {
          throw new InputException(
              "The damage by " + model.label() + " overflows. Check the material's constants.");
        }
        models.put(model, new ByModel(law, damages, sum));
      }
    }
    psd = Welch.psd(load.samples(), load.history().splits(), load.step(), progress.part(0.8, 1));
  }

  static Counted of(StrainFatigue settings, Inputs inputs, Progress progress) {
    ChosenMaterial material = ChosenMaterial.of(settings);
    History history = inputs.history(settings.getRecord(), progress.part(0, 0.5));
    Load load;
    try {
      load = new Load(settings, history, material.values().cyclic());
    } catch (InputException e) {
      throw e.within(settings.getRecord().getFile());
    }
    Residue residue = Residue.valueOf(settings.getResidue().getName());
    return new Counted(material, load, residue, progress.part(0.5, 1));
  }

  /** Follows the record, by any residue rule. */
  void track(Residue rule, LoopSink sink, Progress progress) {
    double[] samples = load.samples();
    var tracker = new LoopTracker(load.response(), rule, sink);
    for (Stretch stretch : Stretch.of(samples.length, load.history().splits())) {
      LoopTracker.Source source =
          to -> {
            for (long from = stretch.from(); from < stretch.to(); from += CHUNK) {
              progress.report((double) from / samples.length);
              to.accept(samples, (int) from, (int) Math.min(stretch.to(), from + CHUNK));
            }
          };
      if (stretch.from() == 0) {
        tracker.track(source);
      } else {
        tracker.trackAfterGap(source);
      }
    }
  }

  ChosenMaterial material() {
    return material;
  }

  Load load() {
    return load;
  }

  Residue residue() {
    return residue;
  }

  Loops loops() {
    return loops;
  }

  Optional<Psd> psd() {
    return psd;
  }

  /** Those that the material allows. */
  List<DamageModel> models() {
    return List.copyOf(models.keySet());
  }

  DamageLaw law(DamageModel model) {
    return by(model).law();
  }

  /** Of each loop; not a copy. */
  double[] damages(DamageModel model) {
    return by(model).damages();
  }

  /** Of the record. */
  double damage(DamageModel model) {
    return by(model).sum();
  }

  /** Cycles to a crack under this loop alone; infinite if it does no damage. */
  double life(DamageModel model, int loop) {
    return loops.count(loop) / damages(model)[loop];
  }

  private ByModel by(DamageModel model) {
    return Objects.requireNonNull(models.get(model));
  }
}
