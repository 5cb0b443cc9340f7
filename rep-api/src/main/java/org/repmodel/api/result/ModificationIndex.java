package org.repmodel.api.result;

import java.util.Optional;
import org.repmodel.api.model.Operator;

/**
 * The score test of freeing one parameter.
 *
 * @param index the expected fall in χ²
 * @param expectedChange the expected change in the parameter
 */
public record ModificationIndex(
        String lhs, Operator operator, String rhs, Optional<String> group, double index, double expectedChange) {}
