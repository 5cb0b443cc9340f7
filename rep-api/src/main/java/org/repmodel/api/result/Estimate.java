package org.repmodel.api.result;

/**
 * An estimate with its standard error, its two-sided test against zero, and its confidence interval.
 *
 * @param z the test statistic; for a correlation, on Fisher's z, and for least squares, t
 */
public record Estimate(double estimate, double se, double z, double p, double lower, double upper) {
    /** Returns a value that was not estimated: its standard error is 0, and it has no test. */
    public static Estimate fixed(double value) {
        return new Estimate(value, 0, Double.NaN, Double.NaN, value, value);
    }
}
