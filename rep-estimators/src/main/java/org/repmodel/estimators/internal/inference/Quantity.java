package org.repmodel.estimators.internal.inference;

import java.util.List;
import org.repmodel.estimators.shared.model.Dual;

/**
 * Something to infer: a weighted sum of rows and definitions, raw or standardized.
 *
 * @param dual its value, with its gradient
 * @param onFisherZ whether it is a correlation whose test and interval are to be on Fisher's z
 */
public record Quantity(List<Part> parts, Dual dual, boolean onFisherZ) {
    /** One term of the sum, by its position in {@link Quantities}. */
    public record Part(int position, boolean standardized, double weight) {}

    public double value() {
        return dual.value();
    }
}
