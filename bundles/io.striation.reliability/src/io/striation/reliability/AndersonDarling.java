package io.striation.reliability;

/**
 * The Anderson-Darling test of a fit whose two parameters come from the same independent values.
 *
 * @param statistic A², without a correction for the sample's size
 * @param critical the A² above which the fit is rejected at 5 %
 * @param p from 3999 seeded samples: at least 0.00025, and near 0.05 good to about 0.004
 */
public record AndersonDarling(double statistic, double critical, double p) {
  /** Whether the sample contradicts the family at 5 %. */
  public boolean rejected() {
    return statistic > critical;
  }
}
