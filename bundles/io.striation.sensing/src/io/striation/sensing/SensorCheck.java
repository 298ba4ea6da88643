package io.striation.sensing;

/**
 * How well the filter forecasts one sensor, from its innovations over their predicted deviations.
 *
 * @param samples readings that were there
 * @param nis the mean normalised innovation squared; 1 if model and tuning are right
 * @param bias the mean normalised innovation; then 0
 * @param correlation the autocorrelation that is largest in size, over 1 to 20 samples; then near 0
 * @param whiteness the p-value of the Box-Pierce test on those 20. A long record fails it for the
 *     smallest model error, so judge by {@code correlation}.
 */
public record SensorCheck(
    String name,
    long samples,
    long missing,
    double nis,
    double bias,
    double correlation,
    double whiteness) {}
