package io.striation.analysis.map.internal;

import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.result.Export;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table.Column;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.map.SiteHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The hot spots of a strain-life map: their loops, their exports, and where the method fails. */
final class StrainSpots {
  /** Microstrain; life curves are seldom measured beyond it. */
  private static final double LARGEST_STRAIN = 20_000;

  /** A notch rule takes the plastic zone to be small, and held by elastic material. */
  private static final double MOST_YIELDING = 0.25;

  private final DamageMap settings;
  private final NodeFields fields;
  private final List<HotSpot> ranked;
  private final List<SpotLoops> loops = new ArrayList<>();

  StrainSpots(DamageMap settings, NodeFields fields, List<HotSpot> ranked, Progress progress) {
    this.settings = settings;
    this.fields = fields;
    this.ranked = List.copyOf(ranked);
    for (HotSpot spot : ranked) {
      progress.report((double) loops.size() / ranked.size());
      loops.add(new SpotLoops(spot.history(), fields.service()));
    }
  }

  /** The elastic stress that is counted in an event, with the load factor. */
  static HistoryFile file(NodeFields fields, SiteHistory site, int event, double factor) {
    return new HistoryFile(
        fields.loading().label(event),
        List.of("Elastic stress [MPa]"),
        List.of(DoubleStream.of(site.history(event)).map(stress -> factor * stress).toArray()),
        fields.service().events().get(event).splits());
  }

  List<Column> columns() {
    return List.of(
        new Column(
            "strainAmplitude",
            "Largest strain amplitude",
            "microstrain",
            loops.stream().mapToDouble(SpotLoops::strainAmplitude).toArray()),
        new Column(
            "maxStress",
            "Highest local stress",
            "MPa",
            loops.stream().mapToDouble(SpotLoops::maxStress).toArray()));
  }

  /** The page and the exports of a hot spot. */
  void addDetails(HotSpot spot, Result.Builder result) {
    var charts = new SpotCharts(spot, fields);
    charts.addTo(
        result,
        loops
            .get(spot.rank() - 1)
            .chart(charts.place(), new StrainOptions(settings).material().cyclic()));
    int events = fields.service().events().size();
    double factor = settings.getLoadFactor();
    for (int i = 0; i < events; i++) {
      int event = i;
      result.add(
          new Export(
              "-node-" + fields.id(spot.node()) + (events > 1 ? "-event-" + (i + 1) : "") + ".csv",
              out -> file(fields, spot.history(), event, factor).writeTo(out)));
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    IntStream.range(0, loops.size())
        .filter(i -> loops.get(i).peakStrain() > LARGEST_STRAIN)
        .findFirst()
        .ifPresent(
            i ->
                warnings.add(
                    ("At node %s the local strain reaches %s, beyond the range of a notch rule and of most strain-life data. Check the units and the loads, and whether the mesh has a sharp corner or a point load at that node.")
                        .formatted(
                            fields.id(ranked.get(i).node()),
                            Numbers.percent(1e-6 * loops.get(i).peakStrain()))));
    double yield = new StrainOptions(settings).material().cyclic().yieldStress();
    long yielding =
        IntStream.range(0, fields.size())
            .filter(
                node -> settings.getLoadFactor() * fields.damage(node).largestRange() > 2 * yield)
            .count();
    if (new Terms(settings).nodeRanges().isEmpty() && yielding > MOST_YIELDING * fields.size()) {
      warnings.add(
          ("At %s of the nodes the elastic range exceeds twice the cyclic yield stress of %s MPa. Where a whole section yields, a notch rule understates the strain, and so the damage. Solve that load with plasticity.")
              .formatted(
                  Numbers.percent((double) yielding / fields.size()), Numbers.format(yield, 4)));
    }
    return warnings;
  }
}
