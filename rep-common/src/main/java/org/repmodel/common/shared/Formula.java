package org.repmodel.common.shared;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A parsed model formula.
 *
 * @param terms each a product of distinct columns; single columns first, then pairs, and so on
 * @param factors the columns that were written as {@code factor(column)}
 */
public record Formula(Optional<String> outcome, boolean intercept, List<List<String>> terms, Set<String> factors) {
    public Formula {
        terms = terms.stream().map(List::copyOf).toList();
        factors = Set.copyOf(factors);
    }

    /** Returns the columns of the terms, in order of first appearance. */
    public List<String> columns() {
        return terms.stream().flatMap(List::stream).distinct().toList();
    }
}
