package org.repmodel.api.profile;

import java.util.List;
import org.repmodel.api.result.Estimate;

/**
 * A least-squares fit.
 *
 * @param residualDf the degrees of freedom of the coefficients' t tests
 */
public record Regression(List<Term> coefficients, double r2, int residualDf) {
    public Regression {
        coefficients = List.copyOf(coefficients);
    }

    /** A coefficient, such as {@code intercept}, {@code maths} or {@code maths:track=science}. */
    public record Term(String name, Estimate estimate) {}
}
