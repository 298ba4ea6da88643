package io.striation.analysis.map.internal;

import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.rainflow.internal.CurveOptions;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Export;
import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.core.Numbers;
import io.striation.core.Units;
import io.striation.fatigue.map.Event;
import io.striation.fatigue.map.SiteDamage;
import io.striation.fe.Mesh;
import io.striation.io.fields.FieldFormat;
import io.striation.io.fields.NodalField;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out what a map says of the whole model: fields, exports, warnings and methods. */
record MapResult(DamageMap settings, NodeFields fields) {
  void addTo(Result.Builder result, List<ModelMap.Spot> spots) {
    Optional<Integer> weakest = leastSafe();
    double safety =
        weakest.map(node -> fields.damage(node).safety()).orElse(Double.POSITIVE_INFINITY);
    String where = "Node of the least factor of safety";
    result
        .add(
            Value.of(
                    "safetyFactor", "Least factor of safety on stress", HotSpots.finite(safety), "")
                .asMain())
        .add(
            weakest
                .map(node -> Value.count("safetyFactorNode", where, fields.id(node)))
                .orElse(Value.of("safetyFactorNode", where, OptionalDouble.empty(), "")))
        .add(Value.word("method", "Method", settings.getMethod().getLiteral()))
        .add(Value.word("criterion", "Criterion", settings.getCriterion().getLiteral()))
        .add(Value.word("residue", "Residue", settings.getResidue().getLiteral()))
        .add(Value.count("nodes", "Nodes computed", fields.size()))
        .add(Value.count("skippedNodes", "Nodes skipped by a bound", fields.skipped()))
        .add(
            Value.count(
                "steps",
                "Steps in all events",
                fields.service().events().stream().mapToLong(Event::steps).sum()));
    double factor = new CurveOptions(settings).stressFactor();
    if (factor != 1) {
      result.add(Value.of("stressFactor", "Thickness and partial factors together", factor, ""));
    }
    fields.loading().describe(result);
    result.warn(fields.warnings()).warn(warnings());
    addMethods(result);
    addFields(result, spots);
  }

  /** Below a fatigue limit there is no hot spot, and only this tells where the part is weakest. */
  private Optional<Integer> leastSafe() {
    return IntStream.range(0, fields.size())
        .filter(node -> Double.isFinite(fields.damage(node).safety()))
        .boxed()
        .min(Comparator.comparingDouble(node -> fields.damage(node).safety()));
  }

  private Stream<SiteDamage> all() {
    return IntStream.range(0, fields.size()).mapToObj(fields::damage);
  }

  private void addFields(Result.Builder result, List<ModelMap.Spot> spots) {
    List<ModelMap.Field> shown = new ArrayList<>();
    shown.add(field("Damage", "", false, SiteDamage::damage));
    if (fields.service().hasBlocks()) {
      shown.add(
          field("Upper limit of damage", "", false, site -> site.damage() + site.halfWidth()));
    }
    shown.add(field("Life", "repeats", true, site -> 1 / site.damage()));
    shown.add(field("Factor of safety", "", true, SiteDamage::safety));
    List<NodalField> written =
        shown.stream()
            .map(
                field ->
                    new NodalField(
                        new Axis(field.label(), field.unit()).heading(),
                        field.nodes(),
                        field.values()))
            .toList();
    Mesh mesh = fields.mesh();
    if (IntStream.range(0, fields.size())
        .allMatch(node -> mesh.position(fields.id(node)).isPresent())) {
      for (FieldFormat format : FieldFormat.values()) {
        result.add(new Export(format.ending(), out -> format.write(mesh, written, out)));
      }
    } else {
      result.add(new Export(FieldFormat.CSV.ending(), out -> writeWithoutMesh(written, out)));
    }
    if (fields.skin().size() > 0) {
      double millimetres =
          Units.millimetres(settings.getResult().getLengthUnit().getLiteral()).orElseThrow();
      result.add(
          new ModelMap(
              mesh, millimetres, shown, spots, new NodeActions(fields, millimetres).all()));
    }
  }

  private void writeWithoutMesh(List<NodalField> written, OutputStream out) throws IOException {
    var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    text.write(
        written.stream().map(NodalField::name).collect(Collectors.joining(",", "node,", "\n")));
    for (int node = 0; node < fields.size(); node++) {
      text.write(Integer.toString(fields.id(node)));
      for (NodalField field : written) {
        int at = Arrays.binarySearch(field.nodes(), fields.id(node));
        text.write(at < 0 ? "," : "," + field.values()[at]);
      }
      text.write('\n');
    }
    text.flush();
  }

  /** A node whose value is infinite, such as a life without damage, has none. */
  private ModelMap.Field field(
      String label, String unit, boolean lowIsWorse, ToDoubleFunction<SiteDamage> value) {
    int[] nodes =
        IntStream.range(0, fields.size())
            .filter(node -> Double.isFinite(value.applyAsDouble(fields.damage(node))))
            .toArray();
    return new ModelMap.Field(
        label,
        unit,
        lowIsWorse,
        IntStream.of(nodes).map(fields::id).toArray(),
        IntStream.of(nodes).mapToObj(fields::damage).mapToDouble(value).toArray());
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double worst = all().mapToDouble(SiteDamage::damage).max().orElse(0);
    if (fields.skipped() > 0) {
      warnings.add(
          fields.skipped()
              + " nodes were skipped and have no value: a bound proves their damage to be below "
              + Numbers.format(settings.getSkipBelow())
              + "."
              + (worst < settings.getSkipBelow()
                  ? " No other node reaches that, so the worst may be among them. Skip below less."
                  : ""));
    }
    double largest = all().mapToDouble(SiteDamage::largestRange).max().orElse(0);
    if (fields.skipped() == 0 && worst == 0) {
      warnings.add(
          "No node has damage "
              + (fields.service().localStrain().isPresent() ? "by this model" : "on this S-N curve")
              + "; the largest range is "
              + Numbers.format(largest, 4)
              + " MPa. Check the units and the factors of the bindings.");
    }
    double hidden =
        all()
            .filter(site -> site.damage() == 0)
            .mapToDouble(SiteDamage::withoutLimit)
            .max()
            .orElse(0);
    if (hidden > worst) {
      warnings.add(
          "Some nodes have no damage only because no range reaches the curve's fatigue limit. If service holds a single larger one, the worst of them has a damage of "
              + Numbers.format(hidden, 4)
              + ".");
    }
    long broken = all().filter(site -> Double.isInfinite(site.largestRange())).count();
    if (broken > 0) {
      warnings.add(
          "At "
              + broken
              + " nodes the mean stress alone reaches the strength in the mean-stress rule. Each such cycle counts as a"
              + " failure, with a damage of at least 1. Check the loads and the strength.");
    }
    return warnings;
  }

  private void addMethods(Result.Builder result) {
    result.method(
        switch (fields.service().criterion()) {
          case ABS_MAX_PRINCIPAL ->
              "The principal stress of the largest magnitude is counted, with its sign.";
          case SIGNED_VON_MISES ->
              "The von Mises stress is counted, with the sign of the principal stress of the largest magnitude.";
          case CRITICAL_PLANE ->
              "The normal stress is counted on the plane where it does most damage.";
          case FINDLEY ->
              "Findley's criterion: the shear stress is counted on the plane and in the direction of most damage. Each cycle's"
                  + " amplitude, plus k times its largest normal stress, is turned into a fully reversed uniaxial one.";
        });
    var strain = new StrainOptions(settings);
    if (strain.isChosen()) {
      strain.describe(result);
    } else {
      describeCurve(result);
    }
    result.method(
        "The factor of safety multiplies all stresses, static ones too, until the damage of the service is 1.");
  }

  private void describeCurve(Result.Builder result) {
    var curve = new CurveOptions(settings);
    Double survival = curve.data().getSurvivalProbability();
    result
        .method(
            "Rainflow counting by ASTM E1049, and the Palmgren-Miner sum of unbinned cycles, "
                + (curve.hasRule()
                    ? "with the mean-stress rule " + settings.getMeanStress() + "."
                    : "without a mean-stress correction."))
        .method(
            survival == null
                ? "The S-N curve states no survival probability; the damage has whatever the curve has."
                : "The S-N curve has a survival probability of "
                    + Numbers.format(100 * survival)
                    + " %.");
    if (fields.service().hasBlocks()) {
      result.method(
          "The field of upper limits is Student's, from "
              + fields.service().events().stream()
                  .map(event -> event.blocks() > 1 ? "" + event.blocks() : "no")
                  .collect(Collectors.joining(", "))
              + " blocks (Marques, Benasciutti, Papuga and Růžička 2023, Eq. 9, 13 and 14). A hot spot's own interval can also allow for states"
              + " and skew. Both cover the scatter of the load, not that of the material.");
    }
  }
}
