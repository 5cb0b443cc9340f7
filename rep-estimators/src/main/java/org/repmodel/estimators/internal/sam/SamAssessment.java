package org.repmodel.estimators.internal.sam;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Deviance;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.result.FitMeasures;
import org.repmodel.api.result.Sample;
import org.repmodel.estimators.internal.inference.Assessment;

/**
 * What is said of a SAM fit. Its estimates maximise no one likelihood, so it has no deviance, and its measures describe
 * the fit and are no exact test.
 *
 * @param whole the whole model, judged at the SAM estimates
 */
record SamAssessment(Assessment whole, SamStages results, List<Warning> notes) implements Assessment {
    @Override
    public Sample sample() {
        return whole.sample();
    }

    @Override
    public Deviance deviance() {
        return new Deviance(Double.NaN, whole.deviance().freeParameters(), Double.NaN);
    }

    @Override
    public FitMeasures measures() {
        return results.options().approach() == SamOptions.Approach.GLOBAL
                ? whole.measures()
                : results.structural().measures();
    }

    @Override
    public Optional<Moments> unrestricted(int group) {
        return whole.unrestricted(group);
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(whole.warnings().stream(), notes.stream()).toList();
    }

    @Override
    public Optional<SamStages> stages() {
        return Optional.of(results);
    }
}
