package org.repmodel.numerics.shared;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.repmodel.api.result.Estimate;

/** The F and t distributions. */
public final class SmallSamples {
    private SmallSamples() {}

    /** Returns the upper tail of F. */
    public static double fP(double f, int df1, double df2) {
        return RegularizedBeta.value(df2 / (df2 + df1 * Math.max(f, 0)), df2 / 2.0, df1 / 2.0);
    }

    /** Returns the t for which ±t holds this share of Student's distribution. */
    public static double criticalT(double level, double df) {
        if (!(df > 0)) {
            return Double.NaN;
        }
        double most = 4;
        while (fP(most * most, 1, df) > 1 - level) {
            most *= 2;
        }
        return new BrentSolver(1e-14, 1e-14, 0).findRoot(t -> fP(t * t, 1, df) - (1 - level), 0, most);
    }

    /** Returns the estimate with a t test and a symmetric interval of {@code criticalT} standard errors. */
    public static Estimate estimate(double estimate, double se, double df, double criticalT) {
        double t = estimate / se;
        return new Estimate(estimate, se, t, fP(t * t, 1, df), estimate - criticalT * se, estimate + criticalT * se);
    }
}
