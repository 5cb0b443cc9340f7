package org.repmodel.api.result;

import java.util.Optional;
import org.repmodel.api.model.EffectSpec;

/**
 * One of a model family's effects, estimated in one group.
 *
 * @param heldEqual whether its raw value was constrained to equal another group's
 * @param standardized a correlation, a standardized slope or Cohen's d, according to the effect's kind
 */
public record Effect(EffectSpec spec, Optional<String> group, boolean heldEqual, Estimate raw, Estimate standardized) {
    public String name() {
        return spec.name();
    }
}
