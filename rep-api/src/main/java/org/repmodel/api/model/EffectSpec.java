package org.repmodel.api.model;

import java.util.List;

/**
 * A quantity that a model family reports.
 *
 * @param name the name of the table's rows or definition that hold it, such as {@code hc}
 * @param title its full name in lower case, such as "hearsay consensus"
 * @param main whether it is one of the family's main effects
 * @param roles the role of a mean or variance, or the two of any other effect; a path has its outcome first
 */
public record EffectSpec(String name, String title, Kind kind, boolean main, List<String> roles) {
    public EffectSpec {
        roles = List.copyOf(roles);
    }

    /** What sort of quantity an effect is. */
    public enum Kind {
        /** A covariance within a triad; standardized, a correlation. */
        WITHIN,
        /** A covariance between triads, or between the informants of one target; standardized, a correlation. */
        BETWEEN,
        /** A regression slope. */
        PATH,
        /** A difference of means; standardized, Cohen's d. */
        ELEVATION,
        /** A role's mean, or its intercept if a path predicts it. */
        MEAN,
        /** A role's variance, or its residual variance if a path predicts it. */
        VARIANCE
    }
}
