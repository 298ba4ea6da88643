package io.striation.core.internal;

/** How long the rest of a run will take, if it goes on at its pace so far. */
public final class TimeLeft {
  private TimeLeft() {}

  /** Such as {@code about 40 s left}; empty until three seconds and 1 % have passed. */
  public static String of(double fraction, long elapsedNanos) {
    if (fraction < 0.01 || elapsedNanos < 3e9) {
      return "";
    }
    double seconds = elapsedNanos / 1e9 * (1 - Math.min(1, fraction)) / fraction;
    return "about "
        + (seconds < 120 ? Math.round(seconds) + " s" : Math.round(seconds / 60) + " min")
        + " left";
  }
}
