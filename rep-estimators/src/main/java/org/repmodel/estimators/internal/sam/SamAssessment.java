package org.repmodel.estimators.internal.sam;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Deviance;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.result.ChiSquareTest;
import org.repmodel.api.result.FitMeasures;
import org.repmodel.api.result.Sample;
import org.repmodel.estimators.internal.data.Units;
import org.repmodel.estimators.internal.inference.Assessment;
import org.repmodel.estimators.internal.inference.Lazy;
import org.repmodel.numerics.shared.Statistics;

/**
 * What is said of a SAM fit. Its estimates maximise no one likelihood, so it has no deviance, and its measures describe
 * the fit. Only the scaled χ² is a test.
 *
 * @param whole the whole model, judged at the SAM estimates
 * @param expectedChiSquare what the χ² is on average if the model is true, or NaN
 */
record SamAssessment(Assessment whole, SamStages results, List<Warning> notes, Lazy<Double> expectedChiSquare)
        implements Assessment {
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
        FitMeasures fit = results.options().approach() == SamOptions.Approach.GLOBAL
                ? whole.measures()
                : results.structural().measures();
        double expected = fit.df() > 0 ? expectedChiSquare.get() : Double.NaN;
        ChiSquareTest scaled =
                Statistics.chiSquare(expected > 0 ? fit.chisq() * fit.df() / expected : Double.NaN, fit.df());
        return new FitMeasures(
                fit.npar(),
                fit.loglik(),
                fit.chisq(),
                fit.df(),
                fit.p(),
                fit.cfi(),
                fit.tli(),
                fit.rmsea(),
                fit.rmseaLower(),
                fit.rmseaUpper(),
                fit.srmr(),
                fit.aic(),
                fit.bic(),
                scaled.chisq(),
                scaled.p());
    }

    @Override
    public Optional<Units> clusters() {
        return whole.clusters();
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
