package org.repmodel.api.shared;

import org.jspecify.annotations.Nullable;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;

/**
 * The place of a parameter in the model's matrices. Two rows are the same parameter if their cells are equal:
 * {@code a ~~ b} is {@code b ~~ a}, and {@code f =~ x} is {@code x ~ f}.
 */
public record Cell(int group, Operator operator, String first, String second) {

    public static Cell of(Parameter row) {
        boolean swap = row.operator() == Operator.LOADING
                || (row.operator() == Operator.COVARIANCE && row.lhs().compareTo(row.rhs()) > 0);
        Operator operator = row.operator() == Operator.LOADING ? Operator.REGRESSION : row.operator();
        return new Cell(row.group(), operator, swap ? row.rhs() : row.lhs(), swap ? row.lhs() : row.rhs());
    }

    // Written out because a record's generated equals and hashCode take tens of milliseconds to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell
                && group == cell.group
                && operator == cell.operator
                && first.equals(cell.first)
                && second.equals(cell.second);
    }

    @Override
    public int hashCode() {
        return ((group * 31 + operator.symbol().hashCode()) * 8191 + first.hashCode()) * 524_287 + second.hashCode();
    }
}
