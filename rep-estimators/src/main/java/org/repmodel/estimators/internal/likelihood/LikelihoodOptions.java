package org.repmodel.estimators.internal.likelihood;

import org.repmodel.api.Setting;

/** The settings of the estimators that maximise the normal likelihood. They have lavaan's names. */
public final class LikelihoodOptions {
    /** The matrix that is inverted for standard errors. */
    public enum Information {
        EXPECTED,
        OBSERVED
    }

    /** What a group's covariances are taken to be. */
    public enum Distribution {
        /** Those of N normal rows, divided by N. */
        NORMAL,
        /** A Wishart matrix with N − 1 degrees of freedom, divided by N − 1. */
        WISHART
    }

    private static final String HELP = "The information matrix behind the standard errors.";

    public static final Setting<Information> EXPECTED_BY_DEFAULT =
            Setting.choice("information", Information.EXPECTED, HELP);
    public static final Setting<Information> OBSERVED_BY_DEFAULT =
            Setting.choice("information", Information.OBSERVED, HELP);
    public static final Setting<Distribution> LIKELIHOOD = Setting.choice(
            "likelihood", Distribution.NORMAL, "With wishart, covariances and χ² use N - 1 in place of N.");

    private LikelihoodOptions() {}
}
