package org.repmodel.api.meta;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.repmodel.api.estimation.WaldTest;

/** A fit's coefficients, with their tests. The list carries these because a released record cannot gain a component. */
final class TestedCoefficients extends AbstractList<Coefficient> {
    final Map<Coefficient, Double> df;
    final Optional<WaldTest> test;
    private final List<Coefficient> coefficients;

    TestedCoefficients(List<Coefficient> coefficients, Map<Coefficient, Double> df, Optional<WaldTest> test) {
        this.coefficients = List.copyOf(coefficients);
        this.df = Map.copyOf(df);
        this.test = test;
    }

    @Override
    public Coefficient get(int index) {
        return coefficients.get(index);
    }

    @Override
    public int size() {
        return coefficients.size();
    }
}
