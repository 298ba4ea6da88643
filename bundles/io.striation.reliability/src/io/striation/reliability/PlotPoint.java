package io.striation.reliability;

/**
 * A point of a probability plot.
 *
 * @param value from the sample
 * @param probability its median rank, (i - 0.3) / (n + 0.4)
 * @param reduced the reduced variate of that probability, against which the fit is straight
 * @param fitted the fitted quantile at that probability
 * @param lower the pointwise 95 % limit on that quantile
 * @param upper likewise
 */
public record PlotPoint(
    double value, double probability, double reduced, double fitted, double lower, double upper) {}
