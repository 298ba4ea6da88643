package io.striation.fatigue.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.Progress;
import io.striation.fatigue.Residue;
import io.striation.fatigue.strain.CyclicCurve;
import io.striation.fatigue.strain.DamageLaw;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.EsdConstants;
import io.striation.fatigue.strain.LocalResponse;
import io.striation.fatigue.strain.StrainLifeCurve;
import io.striation.fatigue.strain.StrainMaterial;
import io.striation.fe.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Strain-life at many sites, against one pass over each site's whole history. */
class LocalStrainTest {
  /** Man-Ten, with invented constants for effective strain damage. */
  private static final StrainMaterial STEEL =
      new StrainMaterial(
          new StrainLifeCurve(203_000, 915, -0.095, 0.26, -0.47),
          new CyclicCurve(203_000, 1200.6, 0.2),
          Optional.of(new EsdConstants(0.75, 0.1, 400, 0.002, 119_000, -0.5, 50)));

  private static final LocalResponse NEUBER = LocalResponse.neuber(STEEL.cyclic());

  private static SiteDamage at(Service service, double[] site) {
    return DamageField.of(service, new double[][] {site}, 0, 1, Progress.NONE).get(0).orElseThrow();
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  /** The rounded channel has plateaus; gaps lie at a tile's edge and round a single sample. */
  @Test
  void everyModelEqualsOnePassAndFailsAtItsFactorOfSafety() {
    double[][] one = {Arrays.stream(Plain.noise(1, 2500, 1)[0]).map(Math::rint).toArray()};
    List<Event> events =
        List.of(
            Plain.event(Plain.noise(2, 2500, 2), 3, 50, 700, 701, 1024),
            Event.superposed(
                List.of(new Event.Channel(one[0], new double[] {1, 0, 0})),
                new double[3],
                new int[] {2000},
                20));
    double[][] sites = Plain.sites(4, 3, 3);
    for (DamageModel model : DamageModel.values()) {
      DamageLaw law = DamageLaw.of(model, STEEL);
      for (Residue residue : Residue.values()) {
        var method = new LocalStrain(NEUBER.scaled(5), law, residue);
        var service = new Service(events, Criterion.SIGNED_VON_MISES, method);
        var field = DamageField.of(service, sites, 0, 2, Progress.NONE);
        for (int i = 0; i < sites.length; i++) {
          var site = new SiteHistory(service, sites[i], Progress.NONE);
          double expected =
              50 * method.damage(site.history(0), events.get(0).splits())
                  + 20 * method.damage(site.history(1), events.get(1).splits());
          SiteDamage found = field.get(i).orElseThrow();
          assertTrue(expected > 0);
          assertEquals(expected, found.damage(), 1e-9 * expected, model + " " + residue);
          assertEquals(1, at(service, times(found.safety(), sites[i])).damage(), 1e-5);
        }
      }
    }
  }

  @Test
  void noPlaneHasMoreDamageThanTheCriticalOne() {
    var method =
        new LocalStrain(NEUBER.scaled(5), DamageLaw.of(DamageModel.SWT, STEEL), Residue.HALF);
    Event event = Plain.event(Plain.noise(2, 300, 4), 3, 1);
    var random = new Random(5);
    for (double[] site : Plain.sites(8, 3, 6)) {
      double found =
          at(new Service(List.of(event), Criterion.CRITICAL_PLANE, method), site).damage();
      double most = 0;
      for (int plane = 0; plane < 1000; plane++) {
        Vector3 n =
            new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        most =
            Math.max(
                most,
                method.damage(
                    event.history(event.coefficients(site, Tensors.weights(n, n))), new int[0]));
      }
      assertTrue(most < 1.001 * found && most > 0.9 * found, most + " against " + found);
    }
  }
}
