package org.repmodel.testkit;

import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Estimate;

/** The entry points of the assertions, for a static import beside AssertJ's own. */
public final class RepAssertions {
    private RepAssertions() {}

    public static AnalysisAssert assertThat(Analysis actual) {
        return new AnalysisAssert(actual);
    }

    public static EstimateAssert assertThat(Estimate actual) {
        return new EstimateAssert(actual);
    }
}
