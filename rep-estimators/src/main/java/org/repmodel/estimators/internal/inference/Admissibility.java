package org.repmodel.estimators.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.repmodel.api.Warning;
import org.repmodel.api.shared.Names;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.numerics.shared.Cholesky;

/** Finds estimates that no real variables could have. */
final class Admissibility {
    private static final double ROUNDING = 1e-8;

    private Admissibility() {}

    static Optional<Warning> check(CompiledModel model, Quantities quantities) {
        List<String> faults = new ArrayList<>();
        for (int group = 0; group < model.groupCount(); group++) {
            int before = faults.size();
            ImpliedMoments implied = quantities.implied(group);
            for (Entry entry : model.entries(group)) {
                double value = implied.residual(entry.to(), entry.from());
                double product =
                        implied.residual(entry.to(), entry.to()) * implied.residual(entry.from(), entry.from());
                if (entry.isVariance() && value < 0) {
                    faults.add("the variance " + model.describe(entry.row()) + " is negative");
                } else if (!entry.path() && product > 0 && value * value > product * (1 + ROUNDING)) {
                    faults.add("the correlation " + model.describe(entry.row()) + " is beyond ±1");
                }
            }
            if (faults.size() == before && !isSemiDefinite(implied, model.variableCount())) {
                faults.add("the latent and residual correlations" + model.inGroup(group) + " cannot all hold together");
            }
        }
        return faults.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "inadmissible",
                        "The solution is not admissible: " + Names.list(faults)
                                + ". The model may be wrong, or the sample too small for it."));
    }

    private static boolean isSemiDefinite(ImpliedMoments implied, int size) {
        double[][] residual = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                residual[i][j] = implied.residual(i, j);
            }
            residual[i][i] = implied.residual(i, i) + ROUNDING * Math.abs(implied.covariance(i, i)) + Double.MIN_NORMAL;
        }
        return Cholesky.factor(residual, size, 0) == size;
    }
}
