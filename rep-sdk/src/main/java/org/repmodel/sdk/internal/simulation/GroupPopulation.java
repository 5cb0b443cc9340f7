package org.repmodel.sdk.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.Moderation;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.shared.Names;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/**
 * The true values of one group's rows, and random rows from them. Residuals are normal. A product column is the product
 * of its factors, so its moments follow from theirs and not from its own rows.
 */
final class GroupPopulation {
    private static final int MOST_SWEEPS = 200;

    private final CompiledModel model;
    private final Entry[] entries;
    private final ImpliedMoments implied;
    private final double[] values;
    private final int size;
    /** Each product's variable, then those of its two factors. */
    private final List<int[]> products = new ArrayList<>();

    private final BitSet isProduct = new BitSet();
    private final double[][] root;

    /** Creates the population; both maps give a value by its parameter's name. */
    GroupPopulation(Model family, Map<String, Double> pilot, Map<String, Double> stated) {
        model = new CompiledModel(family.table());
        entries = model.entries(0);
        implied = new ImpliedMoments(model, 0);
        size = model.variableCount();
        family.moderation().ifPresent(this::findProducts);
        values = new double[model.rowCount()];
        Map<String, Set<String>> labels = new HashMap<>();
        for (Parameter row : family.table().rows()) {
            labels.computeIfAbsent(row.name(), name -> new HashSet<>()).add(row.label());
        }
        for (Entry entry : entries) {
            Parameter row = row(entry);
            boolean oneParameter = labels.getOrDefault(row.name(), Set.of()).size() == 1
                    && !row.label().isEmpty();
            values[entry.row()] =
                    row.status() == Parameter.Status.FIXED ? row.value() : given(row, oneParameter, pilot);
        }
        setProductMoments();
        implied.update(values);
        if (!stated.isEmpty()) {
            state(stated);
        }
        root = residualRoot(stated.keySet());
    }

    /** A name stands for its rows only if they are one parameter. A factor with loadings of 0 would not be measured. */
    private static double given(Parameter row, boolean oneParameter, Map<String, Double> pilot) {
        Double named = pilot.get(row.name());
        Double own = pilot.get((row.lhs() + " " + row.operator().symbol() + " " + row.rhs()).strip());
        Double value = named != null && (oneParameter || own == null) ? named : own;
        if (value == null) {
            return row.isVariance() || row.operator() == Operator.LOADING ? 1 : 0;
        }
        if (row.isVariance() && value < 0) {
            throw new InputException(
                    "The pilot's variance of " + row.lhs() + " is negative, which no population's can be. Use a pilot"
                            + " with admissible estimates, or state the effects.");
        }
        return value;
    }

    private Parameter row(Entry entry) {
        return model.table().rows().get(entry.row());
    }

    private void findProducts(Moderation moderation) {
        List<String> observed = model.table().observed();
        for (int i = 0; i < moderation.products().size(); i++) {
            products.add(new int[] {
                observed.indexOf(moderation.products().get(i)),
                observed.indexOf(moderation.predictors().get(i)),
                observed.indexOf(
                        moderation.moderators().get(i % moderation.moderators().size()))
            });
            isProduct.set(products.get(i)[0]);
        }
    }

    /** Sets the stated effects, keeping every total variance; each depends on the others, so this sweeps until they settle. */
    private void state(Map<String, Double> stated) {
        double[] totals = new double[size];
        Arrays.setAll(totals, i -> implied.covariance(i, i));
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double[] before = values.clone();
            products.forEach(product -> totals[product[0]] = implied.covariance(product[0], product[0]));
            for (Entry entry : entries) {
                Double effect = stated.get(row(entry).name());
                if (effect != null) {
                    values[entry.row()] = effect * unit(entry, totals);
                }
            }
            setProductMoments();
            implied.update(values);
            for (Entry entry : entries) {
                if (entry.isVariance() && row(entry).status() == Parameter.Status.FIXED) {
                    totals[entry.to()] = implied.covariance(entry.to(), entry.to()); // it has no residual to give way
                } else if (entry.isVariance() && !isProduct.get(entry.to())) {
                    values[entry.row()] += totals[entry.to()] - implied.covariance(entry.to(), entry.to());
                }
            }
            implied.update(values);
            if (IntStream.range(0, values.length)
                    .allMatch(i -> Math.abs(values[i] - before[i]) <= 1e-13 * Math.abs(values[i]))) {
                return;
            }
        }
    }

    /** Returns the raw value at which a row is 1 when standardized. */
    private double unit(Entry entry, double[] totals) {
        boolean ofProduct = isProduct.get(entry.to()) || (!entry.path() && isProduct.get(entry.from()));
        boolean centred =
                entry.from() == size && products.stream().anyMatch(p -> p[1] == entry.to() || p[2] == entry.to());
        if (entry.isVariance() || ofProduct || centred) {
            throw new InputException(
                    "'" + row(entry).name() + "' cannot be stated: effects are standardized, predictors"
                            + " of a moderator model are centred, and a product's moments follow from its factors.");
        }
        if (!entry.path()) {
            return Math.sqrt(
                    Math.abs(implied.residual(entry.to(), entry.to()) * implied.residual(entry.from(), entry.from())));
        }
        return Math.sqrt(totals[entry.to()] / (entry.from() == size ? 1 : totals[entry.from()]));
    }

    private void setProductMoments() {
        implied.update(values);
        for (Entry entry : entries) {
            if (entry.path() && entry.from() == size && isProduct.get(entry.to())) {
                int[] p = factors(entry.to());
                values[entry.row()] = implied.mean(p[1]) * implied.mean(p[2]) + implied.covariance(p[1], p[2]);
            } else if (!entry.path() && (isProduct.get(entry.to()) || isProduct.get(entry.from()))) {
                values[entry.row()] = covariance(entry.to(), entry.from());
            }
        }
    }

    private int[] factors(int product) {
        return products.stream().filter(p -> p[0] == product).findFirst().orElseThrow();
    }

    /** The covariances of products of normal variables (Bohrnstedt and Goldberger). */
    private double covariance(int a, int b) {
        if (!isProduct.get(a)) {
            return isProduct.get(b) ? covariance(b, a) : implied.covariance(a, b);
        }
        int[] p = factors(a);
        double linear = implied.mean(p[1]) * covariance(p[2], b) + implied.mean(p[2]) * covariance(p[1], b);
        if (!isProduct.get(b)) {
            return linear;
        }
        int[] q = factors(b);
        return linear
                + covariance(p[1], q[1]) * covariance(p[2], q[2])
                + covariance(p[1], q[2]) * covariance(p[2], q[1]);
    }

    private double[][] residualRoot(Set<String> stated) {
        double[][] factor = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                factor[i][j] = isProduct.get(i) || isProduct.get(j) ? 0 : implied.residual(i, j);
            }
            factor[i][i] = isProduct.get(i) || factor[i][i] == 0 ? Double.MIN_NORMAL : factor[i][i];
        }
        int failed = Cholesky.factor(factor, size, 1e-9);
        if (failed == size) {
            return factor;
        }
        Set<String> involved = new LinkedHashSet<>();
        for (Entry entry : entries) {
            boolean within = entry.path() ? entry.to() == failed : Math.max(entry.to(), entry.from()) <= failed;
            if (within && !entry.isVariance() && entry.from() != size && values[entry.row()] != 0) {
                involved.add(
                        row(entry).name().isEmpty()
                                ? row(entry).formula()
                                : row(entry).name());
            }
        }
        throw new InputException("The effects " + Names.list(involved) + " cannot hold together, with the others at "
                + (stated.isEmpty() ? "their values" : "0 or the pilot's values")
                + ": they would explain all the variance"
                + " of " + model.variable(failed) + " or more, so the correlation matrix is not positive definite. Make"
                + " them smaller, or state the correlations that they imply.");
    }

    List<String> variables() {
        return model.table().observed();
    }

    Moments moments(int n) {
        return implied.observed(n, implied::mean);
    }

    /** Writes one random row into each observed variable's column. Products are made from the complete factors. */
    void draw(DoubleSupplier normal, double[][] columns, int row) {
        double[] standard = new double[size];
        Arrays.setAll(standard, i -> normal.getAsDouble());
        double[] residuals = new double[size];
        Arrays.setAll(residuals, i -> Matrices.dot(root[i], standard, i + 1));
        for (int[] p : products) {
            residuals[p[0]] = value(p[1], residuals) * value(p[2], residuals) - implied.mean(p[0]);
        }
        for (int i = 0; i < columns.length; i++) {
            columns[i][row] = value(i, residuals);
        }
    }

    private double value(int variable, double[] residuals) {
        double value = implied.mean(variable);
        for (int j = 0; j < size; j++) {
            value += implied.total(variable, j) * residuals[j];
        }
        return value;
    }

    /** Deletes values at random. A product is missing just where one of its factors is. */
    void delete(double rate, UniformRandomProvider random, double[][] columns, int row) {
        for (int i = 0; i < columns.length; i++) {
            if (!isProduct.get(i) && random.nextDouble() < rate) {
                columns[i][row] = Double.NaN;
            }
        }
        for (int[] p : products) {
            if (Double.isNaN(columns[p[1]][row] + columns[p[2]][row])) {
                columns[p[0]][row] = Double.NaN;
            }
        }
    }
}
