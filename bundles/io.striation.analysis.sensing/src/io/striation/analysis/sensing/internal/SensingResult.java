package io.striation.analysis.sensing.internal;

import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Value;
import io.striation.analysis.sensing.internal.sensing.ForceRow;
import io.striation.analysis.sensing.internal.sensing.VirtualSensing;
import io.striation.core.Numbers;
import io.striation.sensing.Damage;
import io.striation.sensing.MeasuredStiffness;
import io.striation.sensing.SensorCheck;
import io.striation.sensing.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The figures, tables and warnings of virtual sensing. */
final class SensingResult {
  /** More lines than this make a chart unreadable. */
  private static final int PLACES_IN_A_CHART = 6;

  private final Outlook outlook;
  private final String showPlace;
  private final Findings findings;
  private final Setup setup;
  private final List<Snapshot.Place> places;
  private final Result.Builder result = Result.builder();

  private SensingResult(VirtualSensing settings, Findings findings) {
    outlook = new Outlook(settings);
    showPlace = Objects.toString(settings.getShowPlace(), "").strip();
    this.findings = findings;
    setup = findings.setup();
    places =
        findings.snapshot().outputs().stream()
            .sorted(Comparator.comparingDouble(place -> -place.damage().miner()))
            .toList();
  }

  /**
   * @param histories empty for a live record
   */
  static Result.Builder of(
      VirtualSensing settings, Findings findings, Optional<Histories> histories) {
    return new SensingResult(settings, findings).fill(histories);
  }

  private Result.Builder fill(Optional<Histories> histories) {
    result.method(
        "Augmented Kalman filter with a fixed-lag smoother, tuned on the readings alone, and sampled trajectories of stress, after Tatsis, Chatzi, Thöns and Lourens. The band holds if the model is right; it does not hold the model's own error.");
    addValues();
    outlook.addCharts(
        places.stream()
            .limit(PLACES_IN_A_CHART)
            .map(place -> new Outlook.Course(place.stress().name(), place.history()))
            .toList(),
        setup.acquisition().start(),
        result);
    new SensingCharts(findings, histories).all(this::isShown).forEach(result::add);
    result.add(placeTable()).add(sensorTable()).add(forceTable());
    Result model = setup.structure().description();
    model.tables().forEach(result::add);
    model.maps().forEach(result::add);
    model.methods().forEach(result::method);
    histories.ifPresent(all -> all.exports().forEach(result::add));
    return result
        .warn(model.warnings())
        .warn(findings.tuned().warnings())
        .warn(findings.snapshot().warnings())
        .warn(gapWarning());
  }

  private void addValues() {
    Snapshot.Place worst = places.get(0);
    result.add(Value.word("place", "Worst place", worst.stress().name()).asMain());
    outlook.addValues(worst.damage(), result);
    result
        .add(
            Value.of(
                "smoothedDamage",
                "Damage of the smoothed stress alone",
                worst.smoothedDamage(),
                ""))
        .add(
            Value.of(
                "addedBySampling",
                "Share of the damage that sampling adds",
                addedShare(worst),
                "%"))
        .add(Value.count("samples", "Samples", findings.snapshot().samples()).asMain())
        .add(
            Value.of(
                "firstFrequency",
                "First frequency of the model",
                setup.model().frequencies()[0],
                "Hz"))
        .add(
            Value.of(
                "measuredStiffness",
                "Measured stiffness over the model's",
                measured(MeasuredStiffness::factor),
                ""))
        .add(
            Value.of(
                "measuredStiffnessError",
                "Its standard error",
                measured(stiffness -> stiffness.factor() * stiffness.error()),
                ""))
        .add(
            Value.of(
                "stiffnessFactor",
                "Factor applied to the model's stiffness",
                findings.tuning().stiffnessFactor(),
                ""))
        .add(
            Value.of(
                "smoothingTime",
                "Smoothing time of the forces",
                findings.tuning().smoothingTime(),
                "s"));
  }

  private OptionalDouble measured(ToDoubleFunction<MeasuredStiffness> figure) {
    return findings.tuned().stiffness().stream().mapToDouble(figure).findAny();
  }

  private boolean isShown(String place) {
    if (!Rows.given(showPlace)) {
      return place.equals(places.get(0).stress().name());
    }
    return showPlace.equals(place) || showPlace.equals(SensingCharts.ALL_PLACES);
  }

  /** The median, which the start, the end and gaps do not move. */
  private static double halfWidth(Snapshot.Place place) {
    double[] widths =
        place.stress().overview().stream()
            .mapToDouble(point -> point.upper() - point.value())
            .sorted()
            .toArray();
    return widths[widths.length / 2];
  }

  private static double addedShare(Snapshot.Place place) {
    return place.damage().miner() > 0 ? 100 * place.addedBySampling() / place.damage().miner() : 0;
  }

  private Table placeTable() {
    List<Damage> damages = places.stream().map(Snapshot.Place::damage).toList();
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                Table.Column.words(
                    "name", "Place", places.stream().map(place -> place.stress().name()).toList()),
                column("damage", "Damage", "", damages, Damage::miner),
                column("damageDeviation", "Its deviation", "", damages, Damage::minerDeviation),
                column(
                    "addedBySampling", "Added by sampling", "%", places, SensingResult::addedShare),
                column("bandHalfWidth", "95 % band, ±", "MPa", places, SensingResult::halfWidth),
                column(
                    "reliabilityIndex",
                    "Index now",
                    "",
                    damages,
                    damage -> damage.index(outlook.law())),
                Table.Column.optional(
                    "remainingLife",
                    "Remaining life",
                    "h",
                    damages.stream().map(outlook::remainingLife).toList())));
    Double service = outlook.options().getServiceLife();
    if (service != null) {
      columns.add(
          column(
              "serviceReliabilityIndex",
              "Index after service",
              "",
              damages,
              damage -> Outlook.after(damage, service).index(outlook.law())));
    }
    if (Outlook.equivalentRange(damages.get(0)).isPresent()) {
      columns.add(
          Table.Column.optional(
              "equivalentRange",
              "Range at 1 Hz",
              "MPa",
              damages.stream().map(Outlook::equivalentRange).toList()));
    }
    return new Table("places", "Places, worst first", columns, true);
  }

  private Table sensorTable() {
    List<SensorCheck> checks = findings.snapshot().sensors();
    List<Integer> all = IntStream.range(0, checks.size()).boxed().toList();
    double[] noise = findings.tuning().sensorNoise();
    return new Table(
        "sensors",
        "Sensors, and checks of their innovations",
        List.of(
            Table.Column.words(
                "channel", "Channel", checks.stream().map(SensorCheck::name).toList()),
            Table.Column.words(
                "unit", "Unit", all.stream().map(setup.acquisition()::unit).toList()),
            column("noise", "Noise", "", all, s -> noise[s] / setup.acquisition().factor(s)),
            column("gain", "Fitted gain", "", all, s -> findings.tuning().update().gain(s)),
            column("missing", "Missing", "%", checks, check -> 100 * missingShare(check)),
            column("meanSquare", "Mean square (1 is right)", "", checks, SensorCheck::nis),
            column("bias", "Bias (0)", "", checks, SensorCheck::bias),
            column("correlation", "Correlation (0)", "", checks, SensorCheck::correlation),
            column("whiteness", "p of whiteness", "", checks, SensorCheck::whiteness)));
  }

  private Table forceTable() {
    List<ForceRow> forces = setup.rows().forces();
    return new Table(
        "forces",
        "Unknown forces",
        List.of(
            Table.Column.words("name", "Force", forces.stream().map(ForceRow::getName).toList()),
            Table.Column.words("unit", "Unit", forces.stream().map(Rows::unitOf).toList()),
            new Table.Column(
                "noise", "Deviation of its change in 1 s", "", findings.tuning().forceNoise())));
  }

  private static double missingShare(SensorCheck check) {
    return (double) check.missing() / (check.missing() + check.samples());
  }

  private List<String> gapWarning() {
    return findings.snapshot().sensors().stream()
        .filter(check -> missingShare(check) >= 0.01)
        .max(Comparator.comparingLong(SensorCheck::missing))
        .map(
            check ->
                "Readings are missing, most of all from \""
                    + check.name()
                    + "\": "
                    + Numbers.percent(missingShare(check))
                    + ". Where all sensors are silent, the damage rests on sampled forces alone.")
        .stream()
        .toList();
  }

  private static <T> Table.Column column(
      String key, String label, String unit, List<T> rows, ToDoubleFunction<T> figure) {
    return new Table.Column(key, label, unit, rows.stream().mapToDouble(figure).toArray());
  }
}
