package org.repmodel.estimators.internal.sam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.shared.Cell;
import org.repmodel.estimators.internal.levels.Flattening;

/** The tables of SAM's steps. */
final class Stages {
    private final ParameterTable table;
    private final Measurement measurement;
    private final Flattening names;
    private final Map<Cell, Parameter> rows = new HashMap<>();

    Stages(Flattening names, Measurement measurement) {
        this.names = names;
        table = names.flat();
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
        List<String> otherParts = otherParts(kept);
        for (int group = 0; group < table.groupCount(); group++) {
            List<String> correlated =
                    Stream.concat(factors.stream(), otherParts.stream()).toList();
            for (int i = 0; i < correlated.size(); i++) {
                String factor = correlated.get(i);
                for (int j = 0; j < i; j++) {
                    if (names.level(correlated.get(j)) == names.level(factor)) {
                        kept.add(Parameter.covariance(correlated.get(j), factor).inGroup(group));
                    }
                }
                Parameter variance = Parameter.covariance(factor, factor).inGroup(group);
                kept.add(setsScale(written(variance)) ? written(variance).named("") : variance);
                if (table.hasMeans()) {
                    Parameter mean = Parameter.intercept(factor).inGroup(group);
                    kept.add(
                            i < factors.size() || names.lacksMean(factor)
                                    ? written(mean).named("")
                                    : mean);
                }
            }
        }
        origins.addAll(Collections.nCopies(kept.size() - origins.size(), Part.ADDED));
        return Part.of(table, kept, origins);
    }

    /** Returns the parts of a block's items, at their other level, that measure nothing. The block leaves them free. */
    private List<String> otherParts(List<Parameter> block) {
        Set<String> items = block.stream()
                .filter(row -> row.operator() == Operator.LOADING)
                .map(row -> names.ownName(row.rhs()))
                .collect(Collectors.toSet());
        return table.observed().stream()
                .filter(name -> !measurement.isItem(name) && items.contains(names.ownName(name)))
                .toList();
    }

    /** Returns whether some factor has its variance fixed in place of a loading. */
    boolean scalesByVariance() {
        return table.rows().stream().anyMatch(this::setsScale);
    }

    /**
     * Returns whether a fixed intercept only sets a variable's origin. It says more if the items do that already, by an
     * intercept that is fixed, or is that of an earlier group.
     */
    private boolean setsOrigin(Parameter intercept) {
        if (intercept.operator() != Operator.INTERCEPT
                || intercept.status() != Parameter.Status.FIXED
                || measurement.contains(intercept)) {
            return false;
        }
        return names.lacksMean(intercept.lhs())
                || (measurement.factors().contains(intercept.lhs())
                        && loadings(intercept)
                                .filter(row -> !names.lacksMean(row.rhs()))
                                .map(row ->
                                        written(Parameter.intercept(row.rhs()).inGroup(row.group())))
                                .allMatch(row -> row.isFree() && !isInherited(row)));
    }

    private Stream<Parameter> loadings(Parameter ofFactor) {
        return table.rows().stream()
                .filter(row -> row.operator() == Operator.LOADING
                        && row.group() == ofFactor.group()
                        && row.lhs().equals(ofFactor.lhs())
                        && measurement.contains(row));
    }

    private boolean isInherited(Parameter row) {
        return !row.label().isEmpty()
                && IntStream.range(0, row.group())
                        .anyMatch(group ->
                                written(row.named("").inGroup(group)).label().equals(row.label()));
    }

    private Parameter written(Parameter row) {
        return rows.getOrDefault(Cell.of(row), row.fixedAt(0));
    }

    /** Returns whether a factor's variance is fixed in place of a loading. */
    private boolean setsScale(Parameter variance) {
        return variance.isVariance()
                && !variance.isFree()
                && measurement.factors().contains(variance.lhs())
                && loadings(variance).noneMatch(row -> !row.isFree() && row.value() != 0);
    }

    /**
     * Returns the whole model as SAM estimates it. A block sets a factor's total variance and mean, so where the table
     * identified a predicted factor by its residual variance or its intercept, that row must now be free.
     *
     * @param keepsScale whether the second step finds each factor's variance as its block set it
     */
    ParameterTable whole(boolean keepsScale) {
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
            boolean locates = hasLevels && row.operator() == Operator.INTERCEPT && names.level(row.lhs()) == 2;
            boolean identifies =
                    (ofPredictedFactor && locates) || ((ofPredictedFactor || !keepsScale) && setsScale(row));
            freed.add(identifies ? row.startingAt(Double.NaN) : row);
        }
        return table.withRows(freed);
    }

    /**
     * Returns the structural rows of the whole model, in which the factors are observed variables. A mean or a variance
     * that a block has set is no evidence for the model, so the row that sets it is free here, and counts for no df.
     */
    Part local(ParameterTable whole) {
        List<Parameter> kept = new ArrayList<>();
        List<Integer> origins = new ArrayList<>();
        for (int position = 0; position < whole.rows().size(); position++) {
            Parameter row = whole.rows().get(position);
            if (setsOrigin(row) || (setsScale(row) && loadings(row).noneMatch(this::isInherited))) {
                kept.add(row.startingAt(Double.NaN));
                origins.add(Part.ADDED);
            } else if (!measurement.contains(row)) {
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
