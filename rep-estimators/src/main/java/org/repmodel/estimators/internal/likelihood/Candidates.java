package org.repmodel.estimators.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.shared.Cell;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;

/** The parameters that a model fixes or omits, and that could be freed. */
final class Candidates {
    private Candidates() {}

    /** Returns a group's fixed rows, and then the absent ones. */
    static List<Parameter> of(CompiledModel model, int group) {
        Stream<Parameter> fixed = Arrays.stream(model.entries(group))
                .map(entry -> model.table().rows().get(entry.row()))
                .filter(row -> row.status() == Parameter.Status.FIXED);
        return Stream.concat(fixed, absentRows(model, group).stream()).toList();
    }

    /** Cross-loadings, covariances among observed and among latent variables, and paths within the structural part. */
    private static List<Parameter> absentRows(CompiledModel model, int group) {
        ParameterTable table = model.table();
        Set<Cell> taken = new HashSet<>();
        Set<String> indicators = new LinkedHashSet<>();
        Set<String> structural = new LinkedHashSet<>();
        for (Entry entry : model.entries(group)) {
            Parameter row = table.rows().get(entry.row()).inGroup(0);
            taken.add(Cell.of(row));
            if (row.operator() == Operator.LOADING && !table.latent().contains(row.rhs())) {
                indicators.add(row.rhs());
            } else if (row.operator() == Operator.REGRESSION) {
                structural.addAll(List.of(row.lhs(), row.rhs()));
            }
        }
        List<String> endogenous = new ArrayList<>(table.observed());
        endogenous.removeAll(table.exogenous());
        Set<String> outcomes = new LinkedHashSet<>(structural);
        table.exogenous().forEach(outcomes::remove);
        return Stream.of(
                        pairs(table.latent(), indicators, Parameter::loading),
                        pairs(endogenous, endogenous, Parameter::covariance),
                        pairs(table.latent(), table.latent(), Parameter::covariance),
                        pairs(outcomes, structural, Parameter::regression))
                .flatMap(List::stream)
                .filter(row -> taken.add(Cell.of(row)))
                .toList();
    }

    private static List<Parameter> pairs(
            Collection<String> lefts, Collection<String> rights, BiFunction<String, String, Parameter> row) {
        return lefts.stream()
                .flatMap(left ->
                        rights.stream().filter(right -> !right.equals(left)).map(right -> row.apply(left, right)))
                .toList();
    }
}
