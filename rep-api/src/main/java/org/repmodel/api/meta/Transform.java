package org.repmodel.api.meta;

import java.util.Locale;

/** Takes effects from the scale on which they are pooled to the scale on which they are read. */
public enum Transform {
    /** From log odds ratios or log risk ratios to ratios. A difference becomes a ratio of ratios. */
    EXP,
    /** From Fisher's z to correlations. */
    TANH,
    /** From log odds to proportions. */
    LOGISTIC;

    /** Returns the name that users type. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double apply(double pooled) {
        return switch (this) {
            case EXP -> Math.exp(pooled);
            case TANH -> Math.tanh(pooled);
            case LOGISTIC -> 1 / (1 + Math.exp(-pooled));
        };
    }

    /** Returns the value on the pooled scale that {@link #apply} takes to this one, as for the ticks of an axis. */
    public double invert(double transformed) {
        return switch (this) {
            case EXP -> Math.log(transformed);
            case TANH -> (Math.log1p(transformed) - Math.log1p(-transformed)) / 2;
            case LOGISTIC -> Math.log(transformed) - Math.log1p(-transformed);
        };
    }
}
