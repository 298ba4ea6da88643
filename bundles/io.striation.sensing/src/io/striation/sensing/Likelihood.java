package io.striation.sensing;

/**
 * How likely a record is under a model, from the filter's innovations ν and their covariances S.
 *
 * @param squares Σ νᵀ S⁻¹ ν
 * @param logDeterminants Σ ln det S
 */
record Likelihood(double squares, double logDeterminants, long readings) {
  /** Looser than for estimates: it moves a likelihood far less than its own scatter. */
  private static final double CONVERGED = 1e-5;

  static Likelihood of(StateSpace system, double[][] samples) {
    var gains = new Gains(system, 0, CONVERGED);
    var track = new Track(system, gains);
    double squares = 0;
    double logs = 0;
    long readings = 0;
    double log = 0;
    int present = 0;
    for (double[] sample : samples) {
      boolean wasSteady = gains.isSteady();
      gains.step(sample);
      if (!wasSteady || !gains.isSteady()) {
        log = 0;
        present = 0;
        for (int j = 0; j < sample.length; j++) {
          if (gains.present[j]) {
            log += StrictMath.log(gains.variance[j]);
            present++;
          }
        }
      }
      squares += track.step(sample);
      logs += log;
      readings += present;
    }
    return new Likelihood(squares, logs, readings);
  }

  double log() {
    return -(squares + logDeterminants + readings * Math.log(2 * Math.PI)) / 2;
  }
}
