package org.repmodel.estimators.shared;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.repmodel.api.Plugin;
import org.repmodel.api.estimation.Accelerator;
import org.repmodel.api.estimation.Discrepancy;
import org.repmodel.api.estimation.Engine;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.shared.Names;
import org.repmodel.estimators.internal.leastsquares.MinimumDiscrepancy;

/** The engine, with the estimators and the accelerator that were found. */
public final class DefaultEngine implements Engine {
    private final Map<String, Estimator> estimators = new LinkedHashMap<>();
    private final Optional<Accelerator> accelerator;

    public DefaultEngine(List<Estimator> estimators, Optional<Accelerator> accelerator) {
        estimators.forEach(estimator -> this.estimators.put(estimator.id(), estimator));
        this.accelerator = accelerator;
    }

    @Override
    public Estimator estimator(String id) {
        Estimator estimator = estimators.get(id);
        if (estimator == null) {
            throw Names.unknown("estimator", id, estimators.keySet());
        }
        return estimator;
    }

    @Override
    public Fit minimise(FitRequest request, Discrepancy discrepancy) {
        Plugin running =
                request.options().estimator().<Plugin>map(estimators::get).orElse(new Unnamed());
        return MinimumDiscrepancy.fit(running, request, discrepancy);
    }

    @Override
    public Optional<Accelerator> accelerator() {
        return accelerator;
    }

    /** Stands for a discrepancy that was given to the engine directly, and not by an installed estimator. */
    private static final class Unnamed implements Plugin {
        @Override
        public String id() {
            return "discrepancy";
        }

        @Override
        public String description() {
            return "minimum discrepancy";
        }
    }
}
