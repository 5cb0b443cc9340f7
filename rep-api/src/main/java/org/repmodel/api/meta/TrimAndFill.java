package org.repmodel.api.meta;

import java.util.List;
import java.util.Optional;
import org.repmodel.api.result.Estimate;

/**
 * Duval and Tweedie's trim-and-fill, with the L0 estimator, on a two-level model fitted by REML.
 *
 * @param side where studies seem to be missing
 * @param filled the mirror images that were added
 * @param unadjusted the two-level estimate without them
 * @param adjusted the estimate with them
 * @param transformed the adjusted estimate under the analysis's transform, if it has one
 * @param tau2 the variance of true effects, with the filled studies
 */
public record TrimAndFill(
        Side side,
        List<EffectSize> filled,
        Estimate unadjusted,
        Estimate adjusted,
        Optional<Interval> transformed,
        double tau2) {
    public TrimAndFill {
        filled = List.copyOf(filled);
    }

    /** A side of the funnel plot. */
    public enum Side {
        LEFT,
        RIGHT
    }
}
