package io.striation.fatigue.strain;

import io.striation.core.Progress;
import io.striation.fatigue.Residue;
import java.util.Arrays;
import java.util.Optional;

/**
 * A damage model with a material's constants. Its curve is tabulated, which takes milliseconds, so
 * make one and share it. Immutable.
 */
public abstract class DamageLaw {
  private DamageLaw() {}

  /** The law of a model that the material {@link StrainMaterial#allows}. */
  public static DamageLaw of(DamageModel model, StrainMaterial material) {
    return switch (model) {
      case COFFIN_MANSON -> new Unordered(LoopLaw.coffinManson(material.life()));
      case MORROW -> new Unordered(LoopLaw.morrow(material.life()));
      case SWT -> new Unordered(LoopLaw.swt(material.life()));
      case ESD -> new Ordered(material.esd().orElseThrow(), material.life().modulus());
    };
  }

  /**
   * A sink for a tracker with this residue rule. That of ESD keeps the loops; the others do not.
   */
  public abstract DamageSum newSum(Residue residue);

  /** The damage of each of these sorted loops; a half loop does half of its loop's. */
  public abstract double[] damages(Loops loops, Residue residue);

  /** The damage of each loop of a batch. For ESD the batch must come with opening stresses. */
  public abstract double[] damages(OrderedLoops.Batch batch);

  /** The damage of a whole record, without keeping its loops. */
  public abstract double damage(Playback record, Progress progress);

  /**
   * ESD's opening stress in MPa at each of these sorted loops, after the loop has changed it. It
   * starts at the first loop's steady value or, in a repeated record, where the last pass left it.
   */
  static double[] openingStresses(EsdConstants esd, Loops loops, Residue residue) {
    return openingStresses(esd, loops, startingOpening(esd, loops, residue));
  }

  /** The same, from the opening stress before these loops. */
  static double[] openingStresses(EsdConstants esd, Loops loops, double before) {
    double[] stresses = new double[loops.size()];
    double opening = before;
    for (int i = 0; i < stresses.length; i++) {
      opening = next(esd, opening, loops, i);
      stresses[i] = opening;
    }
    return stresses;
  }

  /** One pass reaches the steady state: its lowest steady value wipes out all that went before. */
  private static double startingOpening(EsdConstants esd, Loops loops, Residue residue) {
    double opening = Double.POSITIVE_INFINITY;
    for (int i = 0; residue == Residue.REPEAT && i < loops.size(); i++) {
      opening = next(esd, opening, loops, i);
    }
    return opening;
  }

  private static double next(EsdConstants esd, double opening, Loops loops, int i) {
    double steady = esd.steadyOpeningStress(loops.maxStress(i), loops.minStress(i));
    return esd.openingStress(opening, steady, loops.count(i));
  }

  private static final class Unordered extends DamageLaw {
    private final LoopLaw law;

    Unordered(LoopLaw law) {
      this.law = law;
    }

    @Override
    public DamageSum newSum(Residue residue) {
      return new RunningSum(law);
    }

    @Override
    public double damage(Playback record, Progress progress) {
      var sum = new RunningSum(law);
      record.track(sum, block -> {}, progress);
      return sum.damage();
    }

    @Override
    public double[] damages(OrderedLoops.Batch batch) {
      return damages(batch.loops());
    }

    @Override
    public double[] damages(Loops loops, Residue residue) {
      return damages(loops);
    }

    private double[] damages(Loops loops) {
      double[] damages = new double[loops.size()];
      Arrays.setAll(
          damages,
          i ->
              loops.count(i)
                  * law.damage(loops.strainAmplitude(i), loops.minStress(i), loops.maxStress(i)));
      return damages;
    }
  }

  private static final class Ordered extends DamageLaw {
    private final EsdConstants esd;
    private final double modulus;

    Ordered(EsdConstants esd, double modulus) {
      this.esd = esd;
      this.modulus = modulus;
    }

    @Override
    public DamageSum newSum(Residue residue) {
      return new KeptSum(this, residue);
    }

    @Override
    public double[] damages(Loops loops, Residue residue) {
      return damages(new OrderedLoops.Batch(loops, openingStresses(esd, loops, residue)));
    }

    @Override
    public double[] damages(OrderedLoops.Batch batch) {
      double[] damages = new double[batch.loops().size()];
      Arrays.setAll(damages, i -> damage(batch.loops(), i, batch.openingStresses()[i]));
      return damages;
    }

    @Override
    public double damage(Playback record, Progress progress) {
      double[] sum = {0};
      new OrderedLoops(record, Optional.of(esd), progress.part(0, 0.5))
          .forEach(batch -> sum[0] += Arrays.stream(damages(batch)).sum(), progress.part(0.5, 1));
      return sum[0];
    }

    double sum(Loops loops, Residue residue) {
      double opening = startingOpening(esd, loops, residue);
      double sum = 0;
      for (int i = 0; i < loops.size(); i++) {
        opening = next(esd, opening, loops, i);
        sum += damage(loops, i, opening);
      }
      return sum;
    }

    private double damage(Loops loops, int i, double opening) {
      double range = 2 * modulus * loops.strainAmplitude(i);
      return loops.count(i)
          * esd.damage(EsdConstants.effectiveRange(range, loops.minStress(i), opening));
    }
  }

  private static final class RunningSum implements DamageSum {
    private final LoopLaw law;
    private double sum;

    RunningSum(LoopLaw law) {
      this.law = law;
    }

    @Override
    public void loop(double e1, double s1, double e2, double s2, double count, long from, long to) {
      sum += count * law.damage(Math.abs(e2 - e1) / 2, Math.min(s1, s2), Math.max(s1, s2));
    }

    @Override
    public double damage() {
      return sum;
    }

    @Override
    public void restart() {
      sum = 0;
    }
  }

  private static final class KeptSum implements DamageSum {
    private final Ordered law;
    private final Residue residue;
    private final Loops loops = new Loops();

    KeptSum(Ordered law, Residue residue) {
      this.law = law;
      this.residue = residue;
    }

    @Override
    public void loop(double e1, double s1, double e2, double s2, double count, long from, long to) {
      loops.loop(e1, s1, e2, s2, count, from, to);
    }

    @Override
    public double damage() {
      loops.sort();
      return law.sum(loops, residue);
    }

    @Override
    public void restart() {
      loops.clear();
    }
  }
}
