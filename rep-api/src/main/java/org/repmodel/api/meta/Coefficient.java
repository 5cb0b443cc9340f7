package org.repmodel.api.meta;

import java.util.Optional;
import org.repmodel.api.result.Estimate;

/**
 * A coefficient of a three-level model, or the mean of one level of a factor.
 *
 * @param name such as {@code intercept}, {@code months} or {@code informant=parent}
 * @param term the term of the formula, such as {@code informant} or {@code informant:months}; empty for the intercept
 * @param level the levels of the term's factors; for the intercept, the reference levels that it stands for
 * @param reference the reference levels that it is a difference from, if it is one
 * @param clusters the number of clusters with an effect at that level, or all of them if there is no level
 * @param effects likewise, the number of effects
 * @param transformed under the analysis's transform, where that has a meaning: always for a mean or an intercept, and
 *     for other kinds only under {@link Transform#EXP}, which makes them ratios
 */
public record Coefficient(
        String name,
        Kind kind,
        String term,
        Optional<String> level,
        Optional<String> reference,
        int clusters,
        int effects,
        Estimate estimate,
        Optional<Interval> transformed) {
    /** How to read a coefficient. */
    public enum Kind {
        /** The effect where every factor is at its reference level and every number is 0. */
        INTERCEPT,
        /** The effect at a level, where any other moderator is at its reference level or 0. */
        MEAN,
        /** A level's difference from the reference level. */
        DIFFERENCE,
        /** The change for each unit of a number; within the level, if there is one. */
        SLOPE,
        /** How a difference or a slope changes with another moderator. */
        INTERACTION
    }
}
