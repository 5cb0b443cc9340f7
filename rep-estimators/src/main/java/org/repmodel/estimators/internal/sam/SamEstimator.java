package org.repmodel.estimators.internal.sam;

import java.util.Optional;
import java.util.stream.Stream;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.SamOptions;

/** Estimates the measurement part first and the structural part after it, each with another estimator. */
public final class SamEstimator implements Estimator {
    @Override
    public String id() {
        return "sam";
    }

    @Override
    public String description() {
        return "structural-after-measurement estimation";
    }

    @Override
    public Fit fit(FitRequest request) {
        SamOptions options = request.options().sam();
        if (Stream.of(options.measurement(), options.structural())
                .anyMatch(step -> step.estimator().equals(Optional.of(id())))) {
            throw new InputException("Each step of SAM needs another estimator, such as ml or fiml.");
        }
        return new SamFitter(request).fit(this);
    }
}
