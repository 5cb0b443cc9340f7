package org.repmodel.api.estimation;

import org.repmodel.api.result.ChiSquareTest;

/**
 * A test of one or more differences: a χ², or under the jackknife an F test.
 *
 * @since 1.1
 */
public interface WaldTest {
    /** Returns the Wald statistic d′V⁻¹d with the number of differences. In an F test, its p is that of {@link #f()}. */
    ChiSquareTest test();

    /** Returns F, whose numerator has the test's degrees of freedom, or NaN if the test is a χ². */
    double f();

    /** Returns F's denominator degrees of freedom, or NaN if the test is a χ². */
    double denominatorDf();
}
