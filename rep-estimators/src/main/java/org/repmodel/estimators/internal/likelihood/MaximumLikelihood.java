package org.repmodel.estimators.internal.likelihood;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.Accelerator;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.inference.Bootstrap;
import org.repmodel.estimators.internal.inference.EngineFit;
import org.repmodel.estimators.internal.inference.Identification;
import org.repmodel.estimators.internal.inference.Resample;
import org.repmodel.estimators.internal.inference.Solution;
import org.repmodel.estimators.internal.inference.Uncertainty;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.numerics.shared.ArrowMatrix;

/** Fits a table by maximising the normal likelihood, on complete rows or on all. */
public final class MaximumLikelihood {
    private final Estimator estimator;
    private final FitOptions options;
    private final Optional<Accelerator> accelerator;
    private final CompiledModel model;
    private final ObservedData data;
    private final Likelihood likelihood;
    private final double[] theta;

    private MaximumLikelihood(Estimator estimator, FitRequest request) {
        this.estimator = estimator;
        options = request.options();
        accelerator = request.engine().accelerator();
        model = new CompiledModel(request.table());
        if (estimator.keepsIncompleteRows() && !model.hasMeans()) {
            throw new InputException("The estimator " + estimator.id() + " needs a model with means. Add intercepts.");
        }
        data = ObservedData.of(model, request.observations(), estimator.keepsIncompleteRows());
        Maximiser maximiser = new Maximiser(model, data.moments(), options.nonNegativeVariances(), accelerator);
        likelihood = maximiser.likelihood();
        theta = maximiser.maximise();
    }

    /** Fits the request. An estimator that keeps incomplete rows gets the observed information, else the expected. */
    public static Fit fit(Estimator estimator, FitRequest request) {
        StandardErrors kind = request.options().standardErrors().orElse(StandardErrors.STANDARD);
        if (kind == StandardErrors.TWOSTEP) {
            throw new InputException("--se twostep is only for SAM. Choose from: standard, robust, bootstrap, none.");
        }
        return new MaximumLikelihood(estimator, request).infer(kind);
    }

    private Fit infer(StandardErrors kind) {
        double logLikelihood = likelihood.logLikelihood(theta);
        double[] values = likelihood.rowValues();
        double robustTrace = Double.NaN;
        Uncertainty uncertainty = Uncertainty.none();
        if (kind == StandardErrors.STANDARD) {
            uncertainty = Uncertainty.deltaMethod(
                    information(estimator.keepsIncompleteRows()).inverse());
        } else if (kind == StandardErrors.ROBUST) {
            data.source("Robust standard errors");
            ArrowMatrix hessian = information(true);
            ArrowMatrix scores = likelihood.scoreProducts(data.rows());
            robustTrace = scores.traceWith(hessian.inverse());
            uncertainty = Uncertainty.deltaMethod(hessian.sandwich(scores));
        } else if (kind == StandardErrors.BOOTSTRAP) {
            boolean prepared =
                    data.source("Bootstrap standard errors").preparation().isPresent();
            uncertainty = Bootstrap.run(
                    data,
                    options,
                    () -> prepared ? this::refitPrepared : new WeightedRefit(data, theta, options, accelerator));
        }
        return new EngineFit(
                estimator,
                options,
                new Solution(model, model.withGradients(values), kind, uncertainty),
                new LikelihoodAssessment(data, values, logLikelihood, robustTrace));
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

    private double @Nullable [] refitPrepared(Resample resample) {
        ObservedData drawn = ObservedData.of(model, resample.observations(), estimator.keepsIncompleteRows());
        return new Maximiser(model, drawn.moments(), options.nonNegativeVariances()).refit(theta);
    }
}
