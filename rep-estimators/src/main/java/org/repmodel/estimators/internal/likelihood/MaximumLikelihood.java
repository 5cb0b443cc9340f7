package org.repmodel.estimators.internal.likelihood;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.repmodel.api.InputException;
import org.repmodel.api.Setting;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.shared.Remedy;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.data.Units;
import org.repmodel.estimators.internal.inference.Assessment;
import org.repmodel.estimators.internal.inference.EngineFit;
import org.repmodel.estimators.internal.inference.ErrorKinds;
import org.repmodel.estimators.internal.inference.Identification;
import org.repmodel.estimators.internal.inference.Lazy;
import org.repmodel.estimators.internal.inference.Refit;
import org.repmodel.estimators.internal.inference.Resampling;
import org.repmodel.estimators.internal.inference.Scaling;
import org.repmodel.estimators.internal.inference.Solution;
import org.repmodel.estimators.internal.inference.Uncertainty;
import org.repmodel.estimators.internal.levels.TwoLevelFitter;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Covariance;
import org.repmodel.numerics.shared.Matrices;

/** Fits a table by maximising the normal likelihood, on complete rows or on all. */
public final class MaximumLikelihood {
    private final Estimator estimator;
    private final FitOptions options;
    private final StandardErrors kind;
    private final boolean wishart;
    private final Machinery machinery;
    private final CompiledModel model;
    private final ObservedData data;
    /** What the likelihood is of: the data, or under the Wishart likelihood their unbiased moments. */
    private final ObservedData fitted;

    private final Likelihood likelihood;
    private final double[] theta;
    private final List<Warning> notes;
    private final double logLikelihood;
    private final double[] values;
    private final Lazy<ArrowMatrix> hessian;
    private final Lazy<Influences> ofClusters;

    /** Finds the maximum. */
    public MaximumLikelihood(Estimator estimator, FitRequest request) {
        this.estimator = estimator;
        options = request.options();
        kind = ErrorKinds.of(options, StandardErrors.ROBUST);
        wishart = options.get(LikelihoodOptions.LIKELIHOOD) == LikelihoodOptions.Distribution.WISHART;
        if (wishart
                && (estimator.keepsIncompleteRows()
                        || kind == StandardErrors.ROBUST
                        || options.cluster().isPresent())) {
            throw new InputException(
                    "The Wishart likelihood is for complete, independent, normal rows. It cannot go with"
                            + " missing values, clusters or robust standard errors: leave it out.");
        }
        machinery = Machinery.of(request);
        model = new CompiledModel(request.table());
        data = ObservedData.of(model, request, estimator);
        fitted = wishart ? data.unbiased(1) : data;
        Maximiser maximiser = new Maximiser(model, fitted.moments(), machinery);
        likelihood = maximiser.likelihood();
        theta = maximiser.maximise();
        notes = maximiser.warnings();
        logLikelihood = likelihood.logLikelihood(theta);
        values = likelihood.rowValues();
        hessian = new Lazy<>(() -> information(true));
        ofClusters = new Lazy<>(this::clusterInfluences);
    }

    /** Fits the request. An estimator that keeps incomplete rows gets the observed information, else the expected. */
    public static Fit fit(Estimator estimator, FitRequest request) {
        return request.table().levelCount() > 1
                ? TwoLevelFitter.fit(estimator, request)
                : new MaximumLikelihood(estimator, request).infer();
    }

    public ObservedData data() {
        return data;
    }

    /** Returns the estimate of each row of the table. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the fit, with robust errors and a scaling that were found by other means than the rows' scores. */
    public Fit withRobustErrors(Covariance covariance, Scaling scaling) {
        return fit(Uncertainty.deltaMethod(covariance), new LikelihoodAssessment(data, values, logLikelihood, scaling));
    }

    private Fit infer() {
        // With clusters the χ² must be scaled, whatever gives the standard errors.
        DoubleSupplier trace =
                data.clusters().isPresent() ? () -> ofClusters.get().trace() : () -> Double.NaN;
        Uncertainty uncertainty = Uncertainty.none();
        if (kind == StandardErrors.STANDARD) {
            Setting<LikelihoodOptions.Information> setting = estimator.keepsIncompleteRows()
                    ? LikelihoodOptions.OBSERVED_BY_DEFAULT
                    : LikelihoodOptions.EXPECTED_BY_DEFAULT;
            uncertainty =
                    Uncertainty.deltaMethod(information(options.get(setting) == LikelihoodOptions.Information.OBSERVED)
                            .inverse());
        } else if (kind == StandardErrors.ROBUST) {
            requireRowsAndObservedInformation();
            if (data.clusters().isPresent()) {
                uncertainty = Uncertainty.deltaMethod(ofClusters.get().covariance());
            } else {
                ArrowMatrix scores = likelihood.scoreProducts(data.rows());
                trace = () -> scores.traceWith(hessian.get().inverse());
                uncertainty = Uncertainty.deltaMethod(hessian.get().sandwich(scores));
            }
        } else if (Resampling.serves(kind)) {
            ArrowMatrix factor = model.newInformation();
            likelihood.addHessian(factor);
            Optional<ArrowMatrix> curvature =
                    factor.factor(Identification.TOLERANCE) == factor.size() ? Optional.of(factor) : Optional.empty();
            uncertainty = Resampling.run(data, values, kind, options, () -> newRefit(curvature));
        }
        Assessment assessment = new LikelihoodAssessment(fitted, values, logLikelihood, trace);
        return fit(uncertainty, wishart ? new WishartAssessment(data, assessment, wishartLogLikelihood()) : assessment);
    }

    private Fit fit(Uncertainty uncertainty, Assessment assessment) {
        return new EngineFit(
                estimator,
                options,
                new Solution(model, model.withGradients(values), kind, uncertainty),
                assessment,
                notes);
    }

    private void requireRowsAndObservedInformation() {
        data.source("Robust standard errors");
        if (options.get(LikelihoodOptions.OBSERVED_BY_DEFAULT) != LikelihoodOptions.Information.OBSERVED) {
            throw new InputException("These robust standard errors use the observed information. For the expected, use "
                    + Remedy.call("FitOptions.withEstimator", "mlm") + ".");
        }
    }

    private Influences clusterInfluences() {
        Units clusters = data.clusters().orElseThrow();
        double[][] scores = likelihood.unitScores(data.rows(), clusters);
        for (int cluster = 0; cluster < scores.length; cluster++) {
            Matrices.addScaled(
                    scores[cluster], Math.sqrt(clusters.factor(cluster)) - 1, scores[cluster], scores[cluster].length);
        }
        return new Influences(scores, hessian.get());
    }

    private double wishartLogLikelihood() {
        ObservedData unbiased = data.unbiased(0);
        double joint = new Likelihood(model, unbiased.moments()).logLikelihood(theta);
        return -new LikelihoodAssessment(unbiased, values, joint, Double.NaN)
                        .deviance()
                        .value()
                / 2;
    }

    /** Returns the factored information. */
    private ArrowMatrix information(boolean observed) {
        ArrowMatrix information = model.newInformation();
        if (observed) {
            likelihood.addHessian(information);
        } else {
            likelihood.addExpectedInformation(information);
        }
        ArrowMatrix factor = information.copy();
        if (factor.factor(Identification.TOLERANCE / 100) == factor.size()) {
            return factor;
        }
        // On a bound the gradient is not zero, and the Hessian need not be positive definite.
        if (observed && options.nonNegativeVariances()) {
            return information(false);
        }
        throw Identification.notConverged(model, information);
    }

    private Refit newRefit(Optional<ArrowMatrix> curvature) {
        if (!wishart && data.source("Refits").preparation().isEmpty()) {
            return new WeightedRefit(data, theta, curvature, machinery);
        }
        return resample -> {
            ObservedData drawn = ObservedData.of(model, resample.observations(), estimator.keepsIncompleteRows());
            return new Maximiser(model, (wishart ? drawn.unbiased(1) : drawn).moments(), machinery.inParallel())
                    .near(curvature)
                    .refit(theta, resample);
        };
    }
}
