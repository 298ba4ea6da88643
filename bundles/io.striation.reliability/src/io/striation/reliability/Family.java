package io.striation.reliability;

/** Families of life distributions. Each has a location and a scale, in x or in ln x. */
public enum Family {
  /** R = exp(-exp(z)) with z = (x - location) / scale. */
  GUMBEL_MINIMA("Gumbel (minima)", Standard.MINIMA, false),
  /** F = exp(-exp(-z)). */
  GUMBEL_MAXIMA("Gumbel (maxima)", Standard.MAXIMA, false),
  /** Location and scale are mean and standard deviation. */
  NORMAL("Normal", Standard.NORMAL, false),
  /** ln x is normal. */
  LOG_NORMAL("Log-normal", Standard.NORMAL, true),
  /** ln x is Gumbel of minima: shape 1 / scale, characteristic life exp(location). */
  WEIBULL("Weibull", Standard.MINIMA, true);

  private final String label;
  private final Standard standard;
  private final boolean logarithmic;

  Family(String label, Standard standard, boolean logarithmic) {
    this.label = label;
    this.standard = standard;
    this.logarithmic = logarithmic;
  }

  /** The name for users. */
  public String label() {
    return label;
  }

  /** Whether location and scale are those of ln x, so that probability paper has a log axis. */
  public boolean logarithmic() {
    return logarithmic;
  }

  /** The reduced variate z of a probability in (0, 1): the other axis of probability paper. */
  public double reduced(double probability) {
    if (!(probability > 0 && probability < 1)) {
      throw new IllegalArgumentException("Not between 0 and 1: " + probability);
    }
    return standard.quantile(probability);
  }

  Standard standard() {
    return standard;
  }

  double transform(double x) {
    return logarithmic ? Math.log(x) : x;
  }

  double restore(double y) {
    return logarithmic ? Math.exp(y) : y;
  }
}
