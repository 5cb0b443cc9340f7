package org.repmodel.api.result;

import java.util.Optional;
import org.repmodel.api.model.Operator;

/**
 * The estimate of one row of a parameter table, or of a definition.
 *
 * @param rhs empty for an intercept, and the formula for a definition
 * @param group the group's value, if the row belongs to one
 * @param label empty for none
 * @param standardized with every variable at unit variance: lavaan's {@code std.all}
 */
public record ParameterEstimate(
        String lhs,
        Operator operator,
        String rhs,
        Optional<String> group,
        String label,
        boolean free,
        Estimate raw,
        Estimate standardized) {}
