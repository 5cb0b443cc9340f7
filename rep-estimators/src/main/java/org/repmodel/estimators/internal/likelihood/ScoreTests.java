package org.repmodel.estimators.internal.likelihood;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.result.ModificationIndex;
import org.repmodel.api.shared.Cell;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Dual;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Covariance;

/**
 * Modification indices: for a parameter that is fixed or absent, g²/(I<sub>cc</sub> − I<sub>cθ</sub>I<sub>θθ</sub>⁻¹
 * I<sub>θc</sub>), with g its gradient and I the expected information.
 */
final class ScoreTests {
    /** Candidates are freed this many at a time, since the information between two of them is never needed. */
    private static final int BATCH = 150;
    /** A candidate with less than this share of its information left would not be identified. */
    private static final double REDUNDANT = 1e-8;

    private final ObservedData data;
    private final CompiledModel model;
    private final double[] values;
    private final Covariance inverse;
    private final List<ModificationIndex> indices = new ArrayList<>();

    private ScoreTests(ObservedData data, double[] values, Covariance inverse) {
        this.data = data;
        this.model = data.model();
        this.values = values;
        this.inverse = inverse;
    }

    static List<ModificationIndex> of(ObservedData data, double[] values) {
        CompiledModel model = data.model();
        Likelihood likelihood = new Likelihood(model, data.moments());
        likelihood.value(model.parameters(values));
        ArrowMatrix information = model.newInformation();
        likelihood.addExpectedInformation(information);
        if (information.factor(0) < information.size()) {
            return List.of();
        }
        ScoreTests tests = new ScoreTests(data, values, information.inverse());
        for (int group = 0; group < model.groupCount(); group++) {
            List<Parameter> absent = absentRows(model, group);
            for (int first = 0; first == 0 || first < absent.size(); first += BATCH) {
                tests.test(group, absent.subList(first, Math.min(first + BATCH, absent.size())), first == 0);
            }
        }
        tests.indices.sort(Comparator.comparingDouble(ModificationIndex::index).reversed());
        return List.copyOf(tests.indices);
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

    /** Evaluates a model of one group in which each of its rows, and each candidate, is a parameter of its own. */
    private void test(int group, List<Parameter> candidates, boolean withFixedRows) {
        Entry[] entries = model.entries(group);
        // The observed variances come first, so that the variables keep the order of the moments.
        List<Parameter> rows = new ArrayList<>();
        model.table()
                .observed()
                .forEach(name -> rows.add(Parameter.covariance(name, name).fixedAt(0)));
        double[] point = new double[rows.size() + entries.length + model.variableCount() + candidates.size()];
        int[] positions = new int[entries.length];
        for (int k = 0; k < entries.length; k++) {
            Entry entry = entries[k];
            Parameter freed =
                    model.table().rows().get(entry.row()).inGroup(0).named("").startingAt(Double.NaN);
            positions[k] = entry.isVariance() && entry.to() < model.observedCount() ? entry.to() : rows.size();
            if (positions[k] < rows.size()) {
                rows.set(positions[k], freed);
            } else {
                rows.add(freed);
            }
            point[positions[k]] = values[entry.row()];
        }
        model.table().rows().stream() // these rows keep phantom factors latent
                .filter(row -> row.group() == group
                        && row.operator() == Operator.LOADING
                        && row.lhs().equals(row.rhs()))
                .forEach(row -> rows.add(row.inGroup(0).named("")));
        int firstCandidate = rows.size();
        rows.addAll(candidates);

        CompiledModel freed = new CompiledModel(ParameterTable.of(rows));
        Likelihood likelihood = new Likelihood(freed, List.of(data.moments().get(group)));
        likelihood.value(freed.parameters(point));
        double[] gradient = new double[freed.parameterCount()];
        likelihood.gradient(gradient);
        ArrowMatrix information = freed.newInformation();
        likelihood.addExpectedInformation(information);

        IntStream fixed = IntStream.range(0, withFixedRows ? entries.length : 0)
                .filter(k -> model.table().rows().get(entries[k].row()).status() == Parameter.Status.FIXED)
                .map(k -> positions[k]);
        for (int position : IntStream.concat(fixed, IntStream.range(firstCandidate, rows.size()))
                .toArray()) {
            int candidate = freed.form(position).parameterOf(0);
            Dual overlap = Dual.constant(0);
            for (int k = 0; k < entries.length; k++) {
                double shared =
                        information.get(candidate, freed.form(positions[k]).parameterOf(0));
                overlap = overlap.plus(shared, model.form(entries[k].row()));
            }
            double left = information.get(candidate, candidate) - overlap.covariance(overlap, inverse);
            if (left > REDUNDANT * information.get(candidate, candidate)) {
                Parameter row = rows.get(position);
                double change = -gradient[candidate] / left;
                indices.add(new ModificationIndex(
                        row.lhs(), row.operator(), row.rhs(), model.groupName(group), change * change * left, change));
            }
        }
    }
}
