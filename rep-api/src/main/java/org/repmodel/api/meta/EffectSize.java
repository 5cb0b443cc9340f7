package org.repmodel.api.meta;

import java.util.Map;
import java.util.Optional;

/**
 * One effect, one cluster's mean, or one study filled in by trim-and-fill.
 *
 * @param label the study's label, else the cluster's value
 * @param value on the scale on which effects are pooled, with the interval from its own variance
 * @param transformed the same under the analysis's transform, if it has one
 * @param weight its percentage of the weight in the baseline's pooled effect; NaN for a filled study
 * @param moderators its value of each moderator column that it has, as text; none for a mean or a filled study
 */
public record EffectSize(
        String label,
        String cluster,
        Interval value,
        double variance,
        Optional<Interval> transformed,
        double weight,
        Map<String, String> moderators) {
    public EffectSize {
        moderators = Map.copyOf(moderators);
    }

    public double se() {
        return Math.sqrt(variance);
    }
}
