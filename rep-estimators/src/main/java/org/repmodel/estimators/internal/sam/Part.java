package org.repmodel.estimators.internal.sam;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.repmodel.api.model.Constraint;
import org.repmodel.api.model.Definition;
import org.repmodel.api.model.Expression;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;

/**
 * A table made from some rows of the whole model.
 *
 * @param origins for each of its rows, the position in the whole table, or {@link #ADDED}
 */
record Part(ParameterTable table, List<Integer> origins) {
    static final int ADDED = -1;

    /** Returns the part with these rows, and with the definitions and constraints that need no others. */
    static Part of(ParameterTable whole, List<Parameter> rows, List<Integer> origins) {
        Set<String> labels = rows.stream().map(Parameter::label).collect(Collectors.toCollection(HashSet::new));
        List<Definition> definitions = new ArrayList<>();
        for (Definition definition : whole.definitions()) {
            if (labels.containsAll(definition.expression().labels())
                    && labels.containsAll(
                            definition.standardized().map(Expression::labels).orElse(List.of()))) {
                definitions.add(definition);
                labels.add(definition.label());
            }
        }
        List<Constraint> constraints = whole.constraints().stream()
                .filter(constraint -> labels.containsAll(
                        constraint.left().minus(constraint.right()).labels()))
                .toList();
        return new Part(
                ParameterTable.of(rows, definitions, constraints, whole.groups())
                        .withExogenous(whole.exogenous()),
                origins);
    }
}
