package org.repmodel.api.profile;

import java.util.List;
import org.repmodel.api.result.Estimate;

/**
 * One group's regression of the outcome on the predictors. Standard errors and tests use the residual variance of
 * stage 1, which is pooled over the groups.
 *
 * @param r2 the share of the outcome's variance in this group that the predictors explain
 * @param levelEffect the change in the outcome when every predictor rises by 1: the sum of the slopes
 * @param levelR2 the part of {@code r2} that the level, each row's mean of the predictors, explains alone
 * @param patternR2 the rest of {@code r2}, which the pattern adds
 * @param patternTest whether the slopes differ from one another
 */
public record GroupProfile(
        String name,
        int n,
        double r2,
        Estimate levelEffect,
        double levelR2,
        double patternR2,
        FTest patternTest,
        List<Weight> weights) {
    public GroupProfile {
        weights = List.copyOf(weights);
    }

    /**
     * One predictor's place in the pattern.
     *
     * @param pattern k·(b − mean b), where b is the slope
     */
    public record Weight(String predictor, Estimate slope, Estimate pattern) {}
}
