package io.striation.analysis.map.internal;

import io.striation.fatigue.map.SiteDamage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The damages of sites as plain numbers, to be sent or stored. */
final class SiteValues {
  /** Numbers for each site. */
  static final int WIDTH = 5;

  private static final double[] SKIPPED = {-1, 0, 0, 0, 0};

  private SiteValues() {}

  static double[] pack(List<Optional<SiteDamage>> sites) {
    return sites.stream().map(SiteValues::of).flatMapToDouble(Arrays::stream).toArray();
  }

  static double[] of(Optional<SiteDamage> site) {
    return site.map(
            one ->
                new double[] {
                  one.damage(),
                  one.halfWidth(),
                  one.safety(),
                  one.largestRange(),
                  one.withoutLimit()
                })
        .orElse(SKIPPED);
  }

  static List<Optional<SiteDamage>> unpack(double[] values) {
    List<Optional<SiteDamage>> sites = new ArrayList<>();
    for (int i = 0; i < values.length; i += WIDTH) {
      sites.add(
          values[i] < 0
              ? Optional.empty()
              : Optional.of(
                  new SiteDamage(
                      values[i], values[i + 1], values[i + 2], values[i + 3], values[i + 4])));
    }
    return sites;
  }
}
