package org.repmodel.numerics.shared;

import org.repmodel.api.result.ChiSquareTest;
import org.repmodel.api.result.Estimate;

/** Makes estimates and tests from their numbers, in the one way that every analysis uses. */
public final class Statistics {
    private Statistics() {}

    /** Returns the estimate with a normal test and a symmetric interval of {@code criticalZ} standard errors. */
    public static Estimate wald(double estimate, double se, double criticalZ) {
        if (se == 0) {
            return Estimate.fixed(estimate);
        }
        double z = estimate / se;
        return new Estimate(
                estimate, se, z, Distributions.normalP(z), estimate - criticalZ * se, estimate + criticalZ * se);
    }

    /** Returns a correlation with its test and interval on Fisher's z, whose standard error is se/(1 − r²). */
    public static Estimate fisher(double r, double se, double criticalZ) {
        if (se == 0) {
            return Estimate.fixed(r);
        }
        return fromFisherZ(r, se, wald(fisherZ(r), se / (1 - r * r), criticalZ));
    }

    /** Returns Fisher's z of a correlation, or NaN beyond ±1. */
    public static double fisherZ(double r) {
        return Math.abs(r) < 1 ? Math.log1p(2 * r / (1 - r)) / 2 : Double.NaN;
    }

    /** Returns the estimate with a t test and a symmetric interval at this level. */
    public static Estimate student(double estimate, double se, double df, double level) {
        return se == 0
                ? Estimate.fixed(estimate)
                : SmallSamples.estimate(estimate, se, df, SmallSamples.criticalT(level, df));
    }

    /** Returns a correlation with a t test and an interval on Fisher's z, given the standard error of that z. */
    public static Estimate fisherStudent(double r, double seOfZ, double df, double level) {
        return fromFisherZ(r, seOfZ * (1 - r * r), student(fisherZ(r), seOfZ, df, level));
    }

    private static Estimate fromFisherZ(double r, double se, Estimate onZ) {
        return new Estimate(r, se, onZ.z(), onZ.p(), Math.tanh(onZ.lower()), Math.tanh(onZ.upper()));
    }

    /** Returns the test of a χ². A statistic that rounding has made negative is 0. */
    public static ChiSquareTest chiSquare(double chisq, int df) {
        return new ChiSquareTest(Math.max(chisq, 0), df, Distributions.chiSquareP(chisq, df), false);
    }

    /** Returns the test of χ²/c, where c = traceGap/df. It has no statistic unless c is positive. */
    public static ChiSquareTest scaledChiSquare(double chisq, int df, double traceGap) {
        if (df == 0) {
            return new ChiSquareTest(Math.max(chisq, 0), 0, Double.NaN, true);
        }
        double scaled = traceGap > 0 ? Math.max(chisq, 0) * df / traceGap : Double.NaN;
        return new ChiSquareTest(scaled, df, Distributions.chiSquareP(scaled, df), true);
    }
}
