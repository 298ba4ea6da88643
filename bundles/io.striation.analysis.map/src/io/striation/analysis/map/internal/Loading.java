package io.striation.analysis.map.internal;

import io.striation.analysis.History;
import io.striation.analysis.Inputs;
import io.striation.analysis.map.internal.Terms.Range;
import io.striation.analysis.map.internal.Terms.Term;
import io.striation.analysis.map.internal.map.ModelHistories;
import io.striation.analysis.result.Result;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.map.Event;
import io.striation.model.study.LoadHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The events of a loaded model: its bindings, checked against the result and the load records. */
public final class Loading {
  /**
   * What a result says of an event.
   *
   * @param start of the first step, in s, or in steps without a time step
   */
  public record Label(String name, OptionalDouble timeStep, double start) {}

  /** Says into how many blocks an event is cut for its interval. A transient has no channels. */
  @FunctionalInterface
  public interface Blocks {
    /** For an analysis that gives no interval. */
    Blocks NONE = (name, steps, channels, progress) -> 1;

    int of(String name, int steps, List<History> channels, Progress progress);
  }

  /** The unit that a record states for a channel. */
  private record Stated(LoadHistory record, String unit) {}

  private static final int MOST_NAMED = 5;

  private final ModelHistories settings;
  private final Blocks blocks;
  private final List<Term> bindings;
  private final int[] cases;
  private final double[] constant;
  private final List<Event> events = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> methods = new LinkedHashSet<>();
  private final Map<String, Stated> firstUnits = new HashMap<>();

  public Loading(
      ModelHistories settings,
      Blocks blocks,
      List<String> caseNames,
      Inputs inputs,
      Progress progress) {
    this.settings = settings;
    this.blocks = blocks;
    var terms = new Terms(settings);
    bindings = terms.bindings();
    List<Range> transients = terms.transients(caseNames.size());
    cases =
        IntStream.concat(
                Stream.concat(bindings.stream(), terms.staticCases().stream())
                    .mapToInt(Term::loadCase),
                transients.stream()
                    .flatMapToInt(range -> IntStream.rangeClosed(range.first(), range.last())))
            .sorted()
            .distinct()
            .toArray();
    checkCases(caseNames);
    constant = factors(terms.staticCases());
    double[] repeats = terms.repeats();
    int records = settings.getLoads().size();
    for (int i = 0; i < records; i++) {
      addRecord(
          settings.getLoads().get(i),
          repeats[i],
          inputs,
          progress.part((double) i / records, (i + 1.0) / records));
    }
    for (Range range : transients) {
      checkSteps(range);
      int[] sequence =
          IntStream.rangeClosed(range.first(), range.last()).map(this::indexOf).toArray();
      add(
          Event.inSequence(sequence, constant, repeats[events.size()]),
          List.of(),
          new Label(
              "Transient " + range.first() + "-" + range.last(),
              OptionalDouble.empty(),
              range.first()),
          progress.part(1, 1));
    }
  }

  /**
   * The numbers of the load cases that are used, from 1 and rising. Events go by their index here.
   */
  public int[] cases() {
    return cases.clone();
  }

  public List<Event> events() {
    return List.copyOf(events);
  }

  public Label label(int event) {
    return labels.get(event);
  }

  public void describe(Result.Builder result) {
    result.warn(warnings);
    methods.forEach(result::method);
  }

  private int indexOf(int loadCase) {
    return Arrays.binarySearch(cases, loadCase);
  }

  private double[] factors(List<Term> terms) {
    double[] factors = new double[cases.length];
    terms.forEach(term -> factors[indexOf(term.loadCase())] += term.factor());
    return factors;
  }

  private void checkCases(List<String> names) {
    int last = cases[cases.length - 1];
    if (last > names.size()) {
      throw new InputException(
          settings.getResult().getFile()
              + ": there is no load case "
              + last
              + "; the file has "
              + names.size()
              + " with stress. \"striation inspect\" lists them.");
    }
    List<String> unbound =
        IntStream.rangeClosed(1, names.size())
            .filter(number -> indexOf(number) < 0)
            .mapToObj(number -> "case " + number + " (" + names.get(number - 1) + ")")
            .toList();
    if (!unbound.isEmpty()) {
      warnings.add(
          "Bound to no channel, and so left out: "
              + String.join(", ", unbound.subList(0, Math.min(MOST_NAMED, unbound.size())))
              + (unbound.size() > MOST_NAMED
                  ? " and " + (unbound.size() - MOST_NAMED) + " more"
                  : "")
              + ". Bind each that acts in service, or name it as static.");
    }
  }

  /** Tells of doubtful bindings before any node is counted. */
  public void warnEarly(Progress progress) {
    warnings.forEach(progress::warn);
  }

  /** The word {@code all} easily takes in a preload that was solved in the same file. */
  private void checkSteps(Range range) {
    IntStream.rangeClosed(range.first(), range.last())
        .filter(step -> constant[indexOf(step)] != 0)
        .findFirst()
        .ifPresent(
            step ->
                warnings.add(
                    ("Case %s is static and also a step of the transient %s-%s, so it acts twice"
                            + " at that step. Leave it out of one of them, unless that is meant.")
                        .formatted(step, range.first(), range.last())));
  }

  private void addRecord(LoadHistory record, double repeats, Inputs inputs, Progress progress) {
    List<String> names = bindings.stream().map(Term::channel).distinct().toList();
    List<History> histories = inputs.channels(record, names, progress.part(0, 0.8));
    if (record.getChannel() != null && !names.contains(record.getChannel().strip())) {
      warnings.add(
          record.getName()
              + " names the channel \""
              + record.getChannel()
              + "\", which is not bound. Only the bound channels are read.");
    }
    List<Event.Channel> channels = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      History history = histories.get(i);
      checkAlike(record, names.get(0), histories.get(0), name, history);
      checkUnit(record, name, history.unit());
      List<Term> bound = bindings.stream().filter(term -> term.channel().equals(name)).toList();
      channels.add(new Event.Channel(history.samples(), factors(bound)));
      bound.forEach(term -> describe(term, history));
      if (!history.processing().isEmpty()) {
        methods.add(
            record.getName()
                + ": "
                + String.join(" ", history.processing()).replace(" to give MPa", ""));
      }
    }
    History first = histories.get(0);
    add(
        Event.superposed(channels, constant, first.splits(), repeats),
        histories,
        new Label(record.getName(), first.timeStep(), first.start()),
        progress.part(0.8, 1));
  }

  /** Records share the factors of the bindings, which can be right for one unit only. */
  private void checkUnit(LoadHistory record, String channel, String unit) {
    if (unit.isEmpty()) {
      return;
    }
    Stated first = firstUnits.computeIfAbsent(channel, unseen -> new Stated(record, unit));
    if (!first.unit().equals(unit)
        && Objects.equals(first.record().getScale(), record.getScale())) {
      throw new InputException(
          ("%s has the channel \"%s\" in %s, but %s has it in %s, and a binding converts no unit."
                  + " Convert one file, or in a study give that record a scale.")
              .formatted(record.getFile(), channel, unit, first.record().getFile(), first.unit()));
    }
  }

  private void describe(Term term, History history) {
    methods.add(
        "One "
            + (history.unit().isEmpty() ? "unit" : history.unit())
            + " of \""
            + term.channel()
            + "\" gives "
            + (term.factor() == 1 ? "" : Numbers.format(term.factor()) + " times ")
            + "the stress of case "
            + term.loadCase()
            + ".");
  }

  private void add(Event event, List<History> channels, Label label, Progress progress) {
    events.add(event.inBlocks(blocks.of(label.name(), event.steps(), channels, progress)));
    labels.add(label);
  }

  /** Refuses two channels of a record whose samples are not simultaneous. */
  public static void checkAlike(
      LoadHistory record, String firstName, History first, String name, History other) {
    String both = record.getFile() + ": the channels \"" + firstName + "\" and \"" + name + "\" ";
    if (first.samples().length != other.samples().length) {
      throw new InputException(
          both
              + "differ in length, with "
              + first.samples().length
              + " and "
              + other.samples().length
              + " samples. Resample or cut them to the same times.");
    }
    double step = first.timeStep().orElse(1);
    double drift = Math.abs(other.timeStep().orElse(step) - step) * first.samples().length;
    if (drift + Math.abs(first.start() - other.start()) > step / 2
        || !Arrays.equals(first.splits(), other.splits())) {
      throw new InputException(
          both
              + "differ in their time step, start or gaps, so their samples are not simultaneous. Resample them, or use --gaps fill.");
    }
  }
}
