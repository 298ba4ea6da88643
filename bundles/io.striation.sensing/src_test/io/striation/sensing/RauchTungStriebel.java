package io.striation.sensing;

import static org.apache.commons.math3.linear.MatrixUtils.createRealMatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The textbook filter and smoother, with full covariances and another library's matrices. */
final class RauchTungStriebel {
  record Belief(RealVector mean, RealMatrix covariance) {}

  private final List<Belief> predicted = new ArrayList<>();
  private final List<Belief> filtered = new ArrayList<>();
  private final List<RealMatrix> gains = new ArrayList<>();
  private double logLikelihood;

  RauchTungStriebel(StateSpace system, double[][] readings) {
    RealMatrix a = createRealMatrix(system.transition);
    RealMatrix g = createRealMatrix(system.disturbances).transpose();
    RealMatrix root = createRealMatrix(system.prior);
    var belief = new Belief(new ArrayRealVector(system.size), root.multiply(root.transpose()));
    for (double[] sample : readings) {
      predicted.add(belief);
      belief = update(system, belief, sample);
      filtered.add(belief);
      RealMatrix cross = belief.covariance.multiply(a.transpose());
      belief = new Belief(a.operate(belief.mean), a.multiply(cross).add(g.multiply(g.transpose())));
      gains.add(cross.multiply(MatrixUtils.inverse(belief.covariance)));
    }
  }

  private Belief update(StateSpace system, Belief belief, double[] sample) {
    int[] present =
        IntStream.range(0, sample.length).filter(j -> !Double.isNaN(sample[j])).toArray();
    if (present.length == 0) {
      return belief;
    }
    RealMatrix h =
        createRealMatrix(
            Arrays.stream(present).mapToObj(j -> system.sensors[j]).toArray(double[][]::new));
    RealMatrix r =
        MatrixUtils.createRealDiagonalMatrix(
            Arrays.stream(present).mapToDouble(j -> system.noise[j] * system.noise[j]).toArray());
    RealMatrix s = h.multiply(belief.covariance).multiply(h.transpose()).add(r);
    RealMatrix k = belief.covariance.multiply(h.transpose()).multiply(MatrixUtils.inverse(s));
    RealVector innovation =
        new ArrayRealVector(Arrays.stream(present).mapToDouble(j -> sample[j]).toArray())
            .subtract(h.operate(belief.mean));
    double determinant = new LUDecomposition(s.scalarMultiply(2 * Math.PI)).getDeterminant();
    logLikelihood -=
        (innovation.dotProduct(MatrixUtils.inverse(s).operate(innovation)) + Math.log(determinant))
            / 2;
    RealMatrix kept = MatrixUtils.createRealIdentityMatrix(system.size).subtract(k.multiply(h));
    return new Belief(
        belief.mean.add(k.operate(innovation)),
        kept.multiply(belief.covariance)
            .multiply(kept.transpose())
            .add(k.multiply(r).multiply(k.transpose())));
  }

  double logLikelihood() {
    return logLikelihood;
  }

  /** The state at one sample, given the readings up to a later one. */
  Belief smoothed(int sample, int last) {
    Belief belief = filtered.get(last);
    for (int k = last - 1; k >= sample; k--) {
      belief = before(k, belief);
    }
    return belief;
  }

  /** The smoothed state at a sample, from that at the next. */
  Belief before(int sample, Belief next) {
    RealMatrix c = gains.get(sample);
    Belief forecast = predicted.get(sample + 1);
    return new Belief(
        filtered.get(sample).mean.add(c.operate(next.mean.subtract(forecast.mean))),
        filtered
            .get(sample)
            .covariance
            .add(
                c.multiply(next.covariance.subtract(forecast.covariance)).multiply(c.transpose())));
  }

  /** Of the states at two samples, given the readings up to a third. */
  RealMatrix covariance(int earlier, int later, int last) {
    RealMatrix product = smoothed(later, last).covariance;
    for (int k = later - 1; k >= earlier; k--) {
      product = gains.get(k).multiply(product);
    }
    return product;
  }
}
