package org.repmodel.api.model;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * A parameter that is a function of others: lavaan's {@code :=}.
 *
 * @param label its label, which later definitions may use
 * @param name the effect that it stands for, the same in every group
 * @param group the position of the group that it describes, if it describes one
 * @param standardized its standardized value as a function of the raw parameters; without one, that is
 *     {@code expression} at the standardized parameters
 */
public record Definition(
        String label, String name, OptionalInt group, Expression expression, Optional<Expression> standardized) {

    public static Definition of(String label, Expression expression) {
        return new Definition(label, label, OptionalInt.empty(), expression, Optional.empty());
    }

    public Definition standardizedAs(Expression formula) {
        return new Definition(label, name, group, expression, Optional.of(formula));
    }
}
