package org.repmodel.testkit;

import org.assertj.core.api.AbstractAssert;
import org.repmodel.api.result.Estimate;

/** Assertions about an estimate. */
public final class EstimateAssert extends AbstractAssert<EstimateAssert, Estimate> {
    EstimateAssert(Estimate actual) {
        super(actual, EstimateAssert.class);
    }

    public EstimateAssert isCloseTo(double expected, double tolerance) {
        return require(Math.abs(actual.estimate() - expected) <= tolerance, "be " + expected + " ± " + tolerance);
    }

    public EstimateAssert hasStandardError(double expected, double tolerance) {
        return require(
                Math.abs(actual.se() - expected) <= tolerance,
                "have the standard error " + expected + " ± " + tolerance);
    }

    /** Checks that the confidence interval holds a value. */
    public EstimateAssert covers(double value) {
        return require(actual.lower() <= value && value <= actual.upper(), "have an interval that holds " + value);
    }

    public EstimateAssert isSignificantAt(double alpha) {
        return require(actual.p() < alpha, "have p < " + alpha);
    }

    private EstimateAssert require(boolean holds, String expectation) {
        if (!holds) {
            failWithMessage("Expected the estimate to %s, but it was %s", expectation, actual);
        }
        return this;
    }
}
