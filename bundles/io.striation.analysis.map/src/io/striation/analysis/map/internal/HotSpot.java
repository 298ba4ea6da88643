package io.striation.analysis.map.internal;

import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.rainflow.internal.rainflow.States;
import io.striation.core.Progress;
import io.striation.fatigue.Confidence;
import io.striation.fatigue.Counting;
import io.striation.fatigue.DamageAnalysis;
import io.striation.fatigue.DamageEstimate;
import io.striation.fatigue.DamageInterval;
import io.striation.fatigue.DutyCycle;
import io.striation.fatigue.StressRecord;
import io.striation.fatigue.map.Criterion;
import io.striation.fatigue.map.Event;
import io.striation.fatigue.map.Service;
import io.striation.fatigue.map.SiteDamage;
import io.striation.fatigue.map.SiteHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A ranked node, with its interval.
 *
 * @param rank from 1
 * @param node its index in the {@link NodeFields}
 * @param form of the interval, or {@code none}
 * @param warnings what weakens the interval, or why there is none
 */
record HotSpot(
    int rank,
    int node,
    SiteHistory history,
    OptionalDouble lower,
    OptionalDouble upper,
    String form,
    List<String> warnings) {

  /** The interval is the one that {@code damage} or {@code duty} gives for the node's history. */
  static HotSpot of(
      int rank,
      int node,
      double[] stresses,
      DamageMap settings,
      NodeFields fields,
      Progress progress) {
    Service service = fields.service();
    var history = new SiteHistory(service, stresses, progress.part(0, 0));
    if (service.localStrain().isPresent()) {
      return new HotSpot(
          rank, node, history, OptionalDouble.empty(), OptionalDouble.empty(), "none", List.of());
    }
    if (service.criterion() == Criterion.FINDLEY) {
      return ofField(rank, node, history, fields);
    }
    var confidence =
        new Confidence(
            settings.getConfidence(),
            Confidence.Form.valueOf(settings.getInterval().getName()),
            settings.getSeed());
    // A hot spot has damage, so the service exceeds any fatigue limit there.
    Counting counting = service.counting();
    var unlimited =
        new Counting(
            counting.curve().withoutFatigueLimit(), counting.correction(), counting.residue());
    boolean findStates = settings.getStates() == States.AUTO;
    int count = service.events().size();
    List<String> warnings = new ArrayList<>();
    List<DutyCycle.Event> estimates = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Event event = service.events().get(i);
      String name = fields.loading().label(i).name();
      int blocks =
          event.blocks() == 1 || findStates && settings.getBlocks() == null ? 0 : event.blocks();
      DamageEstimate estimate =
          DamageAnalysis.run(
              List.of(new StressRecord(history.history(i), event.splits())),
              new DamageAnalysis.Settings(unlimited, confidence, blocks, findStates, List.of()),
              progress.part(0.9 * i / count, 0.9 * (i + 1) / count));
      estimate
          .warnings()
          .forEach(warning -> warnings.add(count > 1 ? name + ": " + warning : warning));
      estimates.add(new DutyCycle.Event(name, event.repeats(), estimate));
    }
    DutyCycle duty = DutyCycle.of(estimates, confidence, progress.part(0.9, 1));
    if (count > 1) {
      warnings.addAll(duty.warnings());
    }
    Optional<DamageInterval> interval = duty.interval();
    return new HotSpot(
        rank,
        node,
        history,
        interval.stream().mapToDouble(DamageInterval::lower).findAny(),
        interval.stream().mapToDouble(DamageInterval::upper).findAny(),
        interval.map(found -> found.form().name().toLowerCase(Locale.ROOT)).orElse("none"),
        warnings);
  }

  /** Findley's cycles are not those of one history, so only the field's own blocks are there. */
  private static HotSpot ofField(int rank, int node, SiteHistory history, NodeFields fields) {
    SiteDamage found = fields.damage(node);
    if (!fields.service().hasBlocks()) {
      return new HotSpot(
          rank,
          node,
          history,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          "none",
          List.of(
              "There is no confidence interval, as no load has cycles enough for blocks. Measure for longer, or set their number."));
    }
    return new HotSpot(
        rank,
        node,
        history,
        OptionalDouble.of(Math.max(0, found.damage() - found.halfWidth())),
        OptionalDouble.of(found.damage() + found.halfWidth()),
        "student",
        List.of());
  }

  /** The page of its charts. */
  String page() {
    return "Hot spot " + rank;
  }
}
