package org.repmodel.api.meta;

import java.util.List;
import org.repmodel.api.InputException;
import org.repmodel.api.shared.Names;

/**
 * A three-level model, estimated by maximum likelihood.
 *
 * @param within the variance of true effects within clusters, at level 2
 * @param between the variance between clusters, at level 3
 * @param minus2ll −2 times the log-likelihood
 */
public record ThreeLevelFit(
        int clusters, int effects, List<Coefficient> coefficients, Variance within, Variance between, double minus2ll) {
    public ThreeLevelFit {
        coefficients = List.copyOf(coefficients);
    }

    /**
     * A variance of true effects.
     *
     * @param se NaN if τ² is at its bound of zero
     */
    public record Variance(double tau2, double se) {}

    /**
     * Returns the coefficient of this name.
     *
     * @throws InputException if there is none
     */
    public Coefficient coefficient(String name) {
        List<String> names = coefficients.stream().map(Coefficient::name).toList();
        if (!names.contains(name)) {
            throw Names.unknown("coefficient", name, names);
        }
        return coefficients.get(names.indexOf(name));
    }
}
