package org.repmodel.metaanalysis.shared;

import java.util.Map;
import java.util.Optional;
import org.repmodel.api.meta.Coefficient;
import org.repmodel.api.meta.EffectSize;
import org.repmodel.api.meta.Interval;
import org.repmodel.api.meta.Transform;
import org.repmodel.api.result.Estimate;
import org.repmodel.numerics.shared.Statistics;

/** How estimates are presented: the width of their intervals, and their transform. */
record Scale(double criticalZ, Optional<Transform> transform) {
    Estimate estimate(double value, double variance) {
        return Statistics.wald(value, Math.sqrt(variance), criticalZ);
    }

    /** Only exp takes a difference to something with a meaning, a ratio. */
    Optional<Interval> transformed(Estimate estimate, Coefficient.Kind kind) {
        boolean isEffect = kind == Coefficient.Kind.INTERCEPT || kind == Coefficient.Kind.MEAN;
        return isEffect || transform.equals(Optional.of(Transform.EXP))
                ? transformed(new Interval(estimate.estimate(), estimate.lower(), estimate.upper()))
                : Optional.empty();
    }

    private Optional<Interval> transformed(Interval value) {
        return transform.map(
                to -> new Interval(to.apply(value.estimate()), to.apply(value.lower()), to.apply(value.upper())));
    }

    EffectSize effect(
            String label, String cluster, double y, double variance, double weight, Map<String, String> moderators) {
        double half = criticalZ * Math.sqrt(variance);
        Interval value = new Interval(y, y - half, y + half);
        return new EffectSize(label, cluster, value, variance, transformed(value), weight, moderators);
    }
}
