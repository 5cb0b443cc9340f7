package org.repmodel.estimators.internal.sam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.shared.Cell;

/** The tables of SAM's steps. */
final class Stages {
    private final ParameterTable table;
    private final Measurement measurement;
    private final Map<Cell, Parameter> rows = new HashMap<>();

    Stages(ParameterTable table, Measurement measurement) {
        this.table = table;
        this.measurement = measurement;
        table.rows().forEach(row -> rows.put(Cell.of(row), row));
    }

    /** Returns a block's measurement rows, with its factors freely correlated. */
    Part block(List<String> factors) {
        List<Parameter> kept = new ArrayList<>();
        List<Integer> origins = new ArrayList<>();
        for (int position = 0; position < table.rows().size(); position++) {
            Parameter row = table.rows().get(position);
            if (measurement.contains(row) && factors.containsAll(measurement.factorsOf(row))) {
                kept.add(row);
                origins.add(position);
            }
        }
        for (int group = 0; group < table.groupCount(); group++) {
            for (int i = 0; i < factors.size(); i++) {
                String factor = factors.get(i);
                for (int j = 0; j < i; j++) {
                    kept.add(Parameter.covariance(factors.get(j), factor).inGroup(group));
                }
                Parameter variance = Parameter.covariance(factor, factor).inGroup(group);
                kept.add(setsScale(written(variance)) ? written(variance).named("") : variance);
                if (table.hasMeans()) {
                    kept.add(written(Parameter.intercept(factor).inGroup(group)).named(""));
                }
            }
        }
        origins.addAll(Collections.nCopies(kept.size() - origins.size(), Part.ADDED));
        return Part.of(table, kept, origins);
    }

    private Parameter written(Parameter row) {
        return rows.getOrDefault(Cell.of(row), row.fixedAt(0));
    }

    /** Returns whether a factor's variance is fixed in place of a loading. */
    private boolean setsScale(Parameter variance) {
        return variance.isVariance()
                && !variance.isFree()
                && table.rows().stream()
                        .noneMatch(row -> row.operator() == Operator.LOADING
                                && row.group() == variance.group()
                                && row.lhs().equals(variance.lhs())
                                && measurement.contains(row)
                                && !row.isFree()
                                && row.value() != 0);
    }

    /**
     * Returns the whole model as SAM estimates it. A block sets a factor's total variance and mean, so where the table
     * identified a predicted factor by its residual variance or its intercept, that row must now be free.
     */
    ParameterTable whole() {
        List<String> factors = measurement.factors();
        Set<String> predicted = new HashSet<>();
        boolean hasLevels = measurement.structuralVariables().size() > factors.size();
        for (Parameter row : table.rows()) {
            if (!measurement.contains(row)) {
                Cell cell = Cell.of(row);
                predicted.add(cell.operator() == Operator.REGRESSION ? cell.first() : "");
                hasLevels |= row.operator() == Operator.INTERCEPT && (row.isFree() || row.value() != 0);
            }
        }
        List<Parameter> freed = new ArrayList<>();
        for (Parameter row : table.rows()) {
            boolean ofPredictedFactor = factors.contains(row.lhs()) && predicted.contains(row.lhs()) && !row.isFree();
            boolean identifies =
                    ofPredictedFactor && (setsScale(row) || (hasLevels && row.operator() == Operator.INTERCEPT));
            freed.add(identifies ? row.startingAt(Double.NaN) : row);
        }
        return table.withRows(freed);
    }

    /** Returns the structural rows of the whole model, in which the factors are observed variables. */
    Part local(ParameterTable whole) {
        List<Parameter> kept = new ArrayList<>();
        List<Integer> origins = new ArrayList<>();
        for (int position = 0; position < whole.rows().size(); position++) {
            Parameter row = whole.rows().get(position);
            if (!measurement.contains(row)) {
                boolean path = row.operator() == Operator.LOADING
                        && measurement.factors().contains(row.lhs());
                kept.add(
                        path
                                ? new Parameter(
                                        row.rhs(),
                                        Operator.REGRESSION,
                                        row.lhs(),
                                        row.group(),
                                        row.label(),
                                        row.name(),
                                        row.status(),
                                        row.value())
                                : row);
                origins.add(position);
            }
        }
        return Part.of(whole, kept, origins);
    }

    /** Returns the whole model with its measurement rows fixed at these values. */
    Part global(ParameterTable whole, double[] values) {
        List<Parameter> fixed = new ArrayList<>();
        for (Parameter row : whole.rows()) {
            fixed.add(measurement.contains(row) ? row.named("").fixedAt(values[fixed.size()]) : row);
        }
        return Part.of(whole, fixed, IntStream.range(0, fixed.size()).boxed().toList());
    }
}
