package io.striation.analysis.map.internal;

import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.map.Criterion;
import io.striation.fatigue.map.Peaks;
import io.striation.fatigue.map.SiteHistory;
import io.striation.fe.Face;
import io.striation.fe.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Ranks the distinct hot spots, and lays out their figures and tables. */
final class HotSpots {
  /** So many get a page of charts, and a check on the criterion. */
  private static final int IN_DETAIL = 3;

  /** From here on, the second direction of the stress path does too much to be ignored. */
  private static final double NON_PROPORTIONAL = 0.25;

  /** The factor on damage by which two criteria may differ without a warning. */
  private static final double DISAGREEMENT = 2;

  private final DamageMap settings;
  private final NodeFields fields;
  private final List<HotSpot> ranked = new ArrayList<>();
  private final Optional<StrainSpots> strain;
  private final double[] nonProportionality;
  private final List<String> warnings = new ArrayList<>();

  HotSpots(DamageMap settings, NodeFields fields, Progress progress) {
    this.settings = settings;
    this.fields = fields;
    double[] damage =
        IntStream.range(0, fields.size())
            .mapToDouble(node -> fields.damage(node).damage())
            .toArray();
    int[] peaks =
        Peaks.of(
            damage,
            node -> {
              progress.report(0);
              return fields.neighbours(node);
            },
            settings.getHotSpots() + 1);
    int[] nodes = IntStream.of(peaks).limit(settings.getHotSpots()).toArray();
    double[][] stresses = fields.stresses(nodes, progress.part(0, 0.1));
    nonProportionality = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      Progress part =
          progress.part(0.1, 1).part((double) i / nodes.length, (i + 1.0) / nodes.length);
      HotSpot spot = HotSpot.of(i + 1, nodes[i], stresses[i], settings, fields, part);
      ranked.add(spot);
      nonProportionality[i] = spot.history().nonProportionality();
      boolean checked = i < IN_DETAIL || nonProportionality[i] > NON_PROPORTIONAL;
      if (checked && warnings.isEmpty() && !fields.service().criterion().hasPlane()) {
        compare(
            spot,
            new SiteHistory(
                fields.service().with(Criterion.CRITICAL_PLANE), stresses[i], part.part(1, 1)));
      }
    }
    Progress rest = progress.part(1, 1);
    strain =
        fields
            .service()
            .localStrain()
            .map(method -> new StrainSpots(settings, fields, ranked, rest));
    warnings.addAll(
        strain
            .map(StrainSpots::warnings)
            .orElseGet(() -> new Validity(settings, fields).warnings(nodes, stresses, rest)));
    if (peaks.length > nodes.length && damage[peaks[nodes.length]] >= 1) {
      warnings.add(
          "More hot spots than are ranked have a damage of 1 or more; the next is node "
              + fields.id(peaks[nodes.length])
              + ". Rank more with --hot-spots.");
    }
  }

  /** A static stress turns the principal axes too, which only the second test shows. */
  private void compare(HotSpot spot, SiteHistory onPlane) {
    double measure = nonProportionality[spot.rank() - 1];
    double ratio = onPlane.damage() / spot.history().damage();
    boolean principal = fields.service().criterion() == Criterion.ABS_MAX_PRINCIPAL;
    if (spot.rank() <= IN_DETAIL && measure > NON_PROPORTIONAL
        || ratio > DISAGREEMENT
        || principal && ratio < 1 / DISAGREEMENT) {
      warnings.add(
          "At node "
              + fields.id(spot.node())
              + " the criterion "
              + settings.getCriterion().getLiteral()
              + " may mislead: the non-proportionality of the stress is "
              + Numbers.format(measure, 2)
              + ", and the normal stress on the critical plane does "
              + Numbers.format(ratio, 3)
              + " times the damage. Use critical-plane"
              + (fields.service().localStrain().isPresent()
                  ? "."
                  : ", or findley for a ductile metal."));
    }
  }

  List<ModelMap.Spot> spots() {
    return ranked.stream()
        .map(
            spot ->
                new ModelMap.Spot(
                    fields.id(spot.node()),
                    spot.rank() + ": " + Numbers.format(fields.damage(spot.node()).damage(), 3),
                    spot.rank() <= IN_DETAIL ? spot.page() : ""))
        .toList();
  }

  void addTo(Result.Builder result) {
    addWorst(result);
    result.warn(warnings).add(table());
    if (fields.service().events().size() > 1) {
      result.add(shares());
    }
    for (HotSpot spot : ranked.subList(0, Math.min(IN_DETAIL, ranked.size()))) {
      strain.ifPresentOrElse(
          spots -> spots.addDetails(spot, result),
          () -> new SpotCharts(spot, fields).addTo(result));
    }
  }

  private void addWorst(Result.Builder result) {
    Optional<HotSpot> worst = ranked.stream().findFirst();
    double damage = worst.map(spot -> fields.damage(spot.node()).damage()).orElse(0.0);
    String level = Numbers.format(100 * settings.getConfidence()) + " %";
    result.add(
        worst
            .map(spot -> Value.count("node", "Worst node", fields.id(spot.node())))
            .orElse(Value.of("node", "Worst node", OptionalDouble.empty(), ""))
            .asMain());
    // Where nodes were skipped, no damage elsewhere does not mean no damage.
    boolean known = worst.isPresent() || fields.skipped() == 0;
    OptionalDouble stated = known ? OptionalDouble.of(damage) : OptionalDouble.empty();
    Value upper =
        Value.of(
            "upper",
            "Upper " + level + " limit (design value)",
            worst.map(HotSpot::upper).orElse(OptionalDouble.empty()),
            "");
    result.add(Value.of("damage", "Damage there", stated, "").asMain());
    if (strain.isEmpty()) {
      result
          .add(
              Value.of(
                  "lower",
                  "Lower " + level + " limit",
                  worst.map(HotSpot::lower).orElse(OptionalDouble.empty()),
                  ""))
          .add(upper.asMain())
          .add(Value.word("intervalForm", "Interval", worst.map(HotSpot::form).orElse("none")));
    }
    result.add(
        Value.of("life", "Life, in repeats of the service", finite(1 / damage), "").asMain());
    worst.ifPresent(
        spot ->
            result.warn(
                spot.warnings().stream()
                    .map(text -> "Node " + fields.id(spot.node()) + ": " + text)
                    .toList()));
  }

  private Table table() {
    List<Column> columns = new ArrayList<>();
    columns.add(
        Column.whole(
            "node", "Node", ranked.stream().mapToInt(spot -> fields.id(spot.node())).toArray()));
    if (ranked.stream().anyMatch(spot -> fields.face(spot.node()) != Face.NONE)) {
      columns.add(Column.words("face", "Face", each(spot -> fields.face(spot.node()).label())));
    }
    columns.add(numbers("damage", "Damage", spot -> fields.damage(spot.node()).damage()));
    if (strain.isPresent()) {
      columns.addAll(strain.get().columns());
    } else {
      columns.add(Column.optional("lower", "Lower limit", "", each(HotSpot::lower)));
      columns.add(Column.optional("upper", "Upper limit", "", each(HotSpot::upper)));
    }
    columns.add(numbers("life", "Life", spot -> 1 / fields.damage(spot.node()).damage()));
    columns.add(
        numbers("safetyFactor", "Factor of safety", spot -> fields.damage(spot.node()).safety()));
    columns.add(
        numbers(
            "nonProportionality",
            "Non-proportionality",
            spot -> nonProportionality[spot.rank() - 1]));
    if (fields.service().criterion().hasPlane()) {
      columns.add(
          Column.words(
              "planeNormal",
              "Plane normal",
              each(spot -> text(spot.history().normal().orElseThrow(), 3))));
    }
    return new Table("hotSpots", "Hot spots", columns, true);
  }

  private Table shares() {
    List<Column> columns = new ArrayList<>();
    columns.add(
        Column.whole(
            "node", "Node", ranked.stream().mapToInt(spot -> fields.id(spot.node())).toArray()));
    for (int i = 0; i < fields.service().events().size(); i++) {
      int event = i;
      double[] shares =
          ranked.stream()
              .map(HotSpot::history)
              .mapToDouble(history -> 100 * history.share(event))
              .toArray();
      columns.add(new Column("event" + (i + 1), fields.loading().label(i).name(), "%", shares));
    }
    return new Table("eventShares", "Share of each event in the damage", columns);
  }

  /** As a setting takes a direction, with so many decimals. */
  static String text(Vector3 direction, int decimals) {
    double unit = Math.pow(10, decimals);
    return DoubleStream.of(direction.x(), direction.y(), direction.z())
        .mapToObj(part -> Numbers.format(Math.round(unit * part) / unit, decimals))
        .collect(Collectors.joining(" "));
  }

  private <T> List<T> each(Function<HotSpot, T> cell) {
    return ranked.stream().map(cell).toList();
  }

  private Column numbers(String key, String label, ToDoubleFunction<HotSpot> cell) {
    return Column.optional(key, label, "", each(spot -> finite(cell.applyAsDouble(spot))));
  }

  static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
