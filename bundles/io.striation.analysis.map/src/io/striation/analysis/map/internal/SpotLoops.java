package io.striation.analysis.map.internal;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.fatigue.map.LocalStrain;
import io.striation.fatigue.map.Service;
import io.striation.fatigue.map.SiteHistory;
import io.striation.fatigue.strain.CyclicCurve;
import io.striation.fatigue.strain.Loops;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What strain-life finds at a hot spot. Strains are in microstrain. */
final class SpotLoops {
  /**
   * @param damage in the whole service
   */
  private record Loop(double minStrain, double minStress, double maxStress, double damage) {}

  private static final int DRAWN = 5;
  private static final int POINTS = 30;
  private static final double MICRO = 1e6;

  private List<Loop> worst = List.of();
  private double amplitude;
  private double maxStress = Double.NEGATIVE_INFINITY;
  private double peakStrain;

  /** Of a site that has damage, and so has loops. */
  SpotLoops(SiteHistory site, Service service) {
    LocalStrain method = service.localStrain().orElseThrow();
    for (int e = 0; e < service.events().size(); e++) {
      Loops loops = method.loops(site.history(e), service.events().get(e).splits());
      double[] damages = method.law().damages(loops, method.residue());
      List<Loop> found = new ArrayList<>(worst);
      double least = 0;
      for (int i = 0; i < loops.size(); i++) {
        amplitude = Math.max(amplitude, MICRO * loops.strainAmplitude(i));
        maxStress = Math.max(maxStress, loops.maxStress(i));
        peakStrain =
            Math.max(peakStrain, MICRO * Math.max(loops.maxStrain(i), -loops.minStrain(i)));
        double damage = service.events().get(e).repeats() * damages[i];
        if (damage > least) {
          found.add(new Loop(loops.minStrain(i), loops.minStress(i), loops.maxStress(i), damage));
          found.sort(Comparator.comparingDouble(loop -> -loop.damage()));
          if (found.size() > DRAWN) {
            least = found.remove(DRAWN).damage();
          }
        }
      }
      worst = found;
    }
  }

  /** Of the largest loop. */
  double strainAmplitude() {
    return amplitude;
  }

  /** The highest local stress of any loop, MPa. */
  double maxStress() {
    return maxStress;
  }

  /** The largest magnitude in any loop. */
  double peakStrain() {
    return peakStrain;
  }

  /** Each loop is drawn closed, as two Masing branches between its stresses. */
  Chart chart(String place, CyclicCurve curve) {
    List<Series> series = new ArrayList<>();
    for (Loop loop : worst) {
      double range = loop.maxStress() - loop.minStress();
      double[] strains = new double[2 * POINTS + 1];
      double[] stresses = new double[strains.length];
      IntStream.rangeClosed(0, POINTS)
          .forEach(
              i -> {
                double rise = range * i / POINTS;
                double stretch = 2 * curve.strain(rise / 2);
                strains[i] = MICRO * (loop.minStrain() + stretch);
                stresses[i] = loop.minStress() + rise;
                strains[POINTS + i] =
                    MICRO * (loop.minStrain() + 2 * curve.strain(range / 2) - stretch);
                stresses[POINTS + i] = loop.maxStress() - rise;
              });
      series.add(new Series("Loop " + (series.size() + 1), Style.LINE, strains, stresses));
    }
    return new Chart(
        "Most damaging loops at " + place,
        new Axis("Local strain", "microstrain"),
        new Axis("Local stress", "MPa"),
        series,
        List.of());
  }
}
