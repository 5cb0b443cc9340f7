package org.repmodel.api.profile;

import java.util.List;
import java.util.Optional;
import org.repmodel.api.Warning;
import org.repmodel.api.result.Provenance;
import org.repmodel.api.result.Result;

/**
 * A moderated profile analysis.
 *
 * @param stage1 the regression on the predictors, the groups and their products
 * @param exactTest whether the groups' patterns differ. Lead with it: it holds its level for any number of predictors.
 * @param stage2 present if there are two groups and some slope differs between them at p &lt; .05
 * @param groups the reference group first
 * @param anova stage 1's R², split in the order of {@link Source}
 */
public record ProfileAnalysis(
        ProfileRequest request,
        String outcome,
        List<String> predictors,
        int n,
        Regression stage1,
        FTest exactTest,
        Optional<StageTwo> stage2,
        List<GroupProfile> groups,
        List<Share> anova,
        List<Warning> warnings,
        Provenance provenance)
        implements Result {
    public ProfileAnalysis {
        predictors = List.copyOf(predictors);
        groups = List.copyOf(groups);
        anova = List.copyOf(anova);
        warnings = List.copyOf(warnings);
    }

    /**
     * Davison and Davenport's regression on level and pattern scores.
     *
     * @param fTest of {@code pattern_diff}, with corrected degrees of freedom. With more than two predictors it
     *     rejects too often.
     */
    public record StageTwo(Regression regression, FTest fTest) {}

    /** A source of variance in the outcome. */
    public enum Source {
        /** The groups' means. */
        GROUP,
        /** The level, with one slope for all groups. */
        LEVEL,
        /** One pattern for all groups. */
        PATTERN,
        /** The groups' differences in the effect of level. */
        LEVEL_DIFFERENCE,
        /** The groups' differences in pattern. Its test is the exact test. */
        PATTERN_DIFFERENCE
    }

    /** What a source adds to those before it, tested against the residual variance of stage 1. */
    public record Share(Source source, double sumOfSquares, double r2, FTest test) {}
}
