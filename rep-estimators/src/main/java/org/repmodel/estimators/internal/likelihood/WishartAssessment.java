package org.repmodel.estimators.internal.likelihood;

import java.util.List;
import java.util.Optional;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Deviance;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.result.FitMeasures;
import org.repmodel.api.result.ModificationIndex;
import org.repmodel.api.result.Sample;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.inference.Assessment;

/**
 * The fit under the Wishart likelihood. χ² and what follows from it have N − 1 for each group's N. The log-likelihood, AIC
 * and BIC are those of N rows with the unbiased covariances, as in lavaan.
 *
 * @param reduced the assessment of N − 1 rows with the unbiased covariances
 */
record WishartAssessment(ObservedData data, Assessment reduced, double logLikelihood) implements Assessment {
    @Override
    public Sample sample() {
        return data.sample();
    }

    @Override
    public Deviance deviance() {
        return reduced.deviance();
    }

    @Override
    public FitMeasures measures() {
        FitMeasures fit = reduced.measures();
        return new FitMeasures(
                fit.npar(),
                logLikelihood,
                fit.chisq(),
                fit.df(),
                fit.p(),
                fit.cfi(),
                fit.tli(),
                fit.rmsea(),
                fit.rmseaLower(),
                fit.rmseaUpper(),
                fit.srmr(),
                -2 * logLikelihood + 2.0 * fit.npar(),
                -2 * logLikelihood + Math.log(data.n()) * fit.npar(),
                fit.chisqScaled(),
                fit.pScaled());
    }

    @Override
    public Optional<Moments> unrestricted(int group) {
        return reduced.unrestricted(group)
                .map(moments -> new Moments(moments.n() + 1, moments.means(), moments.covariances()));
    }

    @Override
    public List<Warning> warnings() {
        return reduced.warnings();
    }

    @Override
    public List<ModificationIndex> modificationIndices(FitOptions options) {
        return reduced.modificationIndices(options);
    }
}
