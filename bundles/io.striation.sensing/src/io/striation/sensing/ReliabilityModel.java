package io.striation.sensing;

/** How the scatter of the S-N curve becomes a reliability. */
public enum ReliabilityModel {
  /**
   * A part that is weak at one stress is as weak at all, and its damage is log-normal. This is
   * exact for a {@link ProbabilisticCurve}, and the default.
   */
  LOG_NORMAL,
  /** The same mean and variance in Eq. 28 of Tatsis et al., which takes damage as normal. */
  NORMAL,
  /** Eq. 25 and 28 as printed: bins of stress range scatter independently. */
  INDEPENDENT_BINS
}
