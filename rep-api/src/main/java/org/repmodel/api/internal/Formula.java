package org.repmodel.api.internal;

import java.util.List;
import java.util.Optional;

/**
 * A parsed model formula.
 *
 * @param terms each a product of distinct columns; single columns first, then pairs, and so on
 */
public record Formula(Optional<String> outcome, boolean intercept, List<List<String>> terms) {
    public Formula {
        terms = terms.stream().map(List::copyOf).toList();
    }

    /** Returns the columns of the terms, in order of first appearance. */
    public List<String> columns() {
        return terms.stream().flatMap(List::stream).distinct().toList();
    }
}
