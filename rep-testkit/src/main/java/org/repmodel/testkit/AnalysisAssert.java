package org.repmodel.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.api.AbstractAssert;
import org.repmodel.api.Warning;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Effect;

/** Assertions about a fitted reputation model. */
public final class AnalysisAssert extends AbstractAssert<AnalysisAssert, Analysis> {
    AnalysisAssert(Analysis actual) {
        super(actual, AnalysisAssert.class);
    }

    /** Checks the number of rows used. */
    public AnalysisAssert usesRows(int n) {
        assertThat(actual.fit().sample().n()).as("the rows used").isEqualTo(n);
        return this;
    }

    public AnalysisAssert hasLogLikelihood(double expected, double tolerance) {
        assertThat(actual.fit().measures().loglik()).as("the log-likelihood").isCloseTo(expected, within(tolerance));
        return this;
    }

    public AnalysisAssert hasWarning(String code) {
        assertThat(actual.warnings())
                .extracting(Warning::code)
                .as("the warnings")
                .contains(code);
        return this;
    }

    public AnalysisAssert hasNoWarnings() {
        assertThat(actual.warnings()).as("the warnings").isEmpty();
        return this;
    }

    /** Checks that another analysis has the same effects, with the same standardized values and standard errors. */
    public AnalysisAssert hasSameStandardizedEffectsAs(Analysis other, double tolerance) {
        assertThat(actual.effects()).as("the effects").hasSameSizeAs(other.effects());
        for (Effect effect : actual.effects()) {
            Effect twin = effect.group()
                    .map(group -> other.effect(effect.name(), group))
                    .orElseGet(() -> other.effect(effect.name()));
            new EstimateAssert(effect.standardized())
                    .as("standardized %s", effect.name())
                    .isCloseTo(twin.standardized().estimate(), tolerance)
                    .hasStandardError(twin.standardized().se(), tolerance);
        }
        return this;
    }

    /** Goes on to an effect's raw estimate. */
    public EstimateAssert raw(String effect) {
        return new EstimateAssert(actual.effect(effect).raw()).as("raw %s", effect);
    }

    /** Goes on to an effect's standardized estimate. */
    public EstimateAssert standardized(String effect) {
        return new EstimateAssert(actual.effect(effect).standardized()).as("standardized %s", effect);
    }
}
