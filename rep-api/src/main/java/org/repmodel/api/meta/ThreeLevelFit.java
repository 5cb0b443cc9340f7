package org.repmodel.api.meta;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.WaldTest;
import org.repmodel.api.shared.Names;

/**
 * A three-level model, estimated by maximum likelihood or REML.
 *
 * @param within the variance of true effects within clusters, at level 2
 * @param between the variance between clusters, at level 3
 * @param minus2ll −2 times the log-likelihood, or under REML the restricted one
 */
public record ThreeLevelFit(
        int clusters, int effects, List<Coefficient> coefficients, Variance within, Variance between, double minus2ll) {
    public ThreeLevelFit {
        coefficients = coefficients instanceof TestedCoefficients ? coefficients : List.copyOf(coefficients);
    }

    /**
     * Returns this fit with what {@link #df} and {@link #waldTest} give.
     *
     * @since 1.1
     */
    public ThreeLevelFit withTests(Map<Coefficient, Double> df, Optional<WaldTest> test) {
        return new ThreeLevelFit(
                clusters, effects, new TestedCoefficients(coefficients, df, test), within, between, minus2ll);
    }

    /**
     * Returns the degrees of freedom of the t of a coefficient or a level's mean under the jackknife, else NaN.
     *
     * @since 1.1
     */
    public double df(Coefficient coefficient) {
        return coefficients instanceof TestedCoefficients tested
                ? tested.df.getOrDefault(coefficient, Double.NaN)
                : Double.NaN;
    }

    /**
     * Returns the test that all effects have one mean, for a moderator model under REML or the jackknife.
     *
     * @since 1.1
     */
    public Optional<WaldTest> waldTest() {
        return coefficients instanceof TestedCoefficients tested ? tested.test : Optional.empty();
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
