package org.repmodel.estimators.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Dual;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.ImpliedMoments;

/**
 * The derivatives of one group's implied moments E[yy′], in the rescaled variables with a constant appended.
 *
 * <p>Every entry's derivative has rank two: uv′ + vu′. For S[i][j], u and v are t<sub>i</sub> and t<sub>j</sub>, the
 * total effects of i and j on the observed variables (halved for a variance). For A[i][j] they are t<sub>i</sub> and
 * c<sub>j</sub> = E[y·v<sub>j</sub>]. So all derivatives of the likelihood are sums of products of entries of small
 * matrices in the basis of these vectors, and no Jacobian is ever formed.
 */
final class Directions {
    /**
     * An entry's dependence on one parameter.
     *
     * @param local the parameter's position among the group's
     * @param u with {@code v}, positions in the basis
     * @param weight the entry's slope in the parameter, halved for a variance
     */
    record Term(Entry entry, int local, int u, int v, double weight) {}

    private final int observed;
    private final int constant;
    /** For each vector, its variable i if it is t_i, or −1 − j if it is c_j. */
    private final int[] sources;

    private final Term[] terms;
    private final Term[] candidates;
    private final int[] parameters;
    private final double[][] basis;

    /** Finds the terms of a group, and those that some other entries would have if each were a parameter. */
    Directions(CompiledModel model, int group, List<Entry> others) {
        observed = model.observedCount();
        constant = model.variableCount();
        // Both number their keys in order of first use. A vector's key is its source, plus the number of variables and
        // one.
        Numbering vectors = new Numbering(2 * constant + 2);
        Numbering locals = new Numbering(model.parameterCount());
        List<Term> found = new ArrayList<>();
        for (Entry entry : model.entries(group)) {
            Dual form = model.form(entry.row());
            for (int term = 0; term < form.terms(); term++) {
                found.add(term(entry, locals.of(form.parameterOf(term)), form.slopeOf(term), vectors));
            }
        }
        found.sort((a, b) -> Integer.compare(a.local(), b.local()));
        terms = found.toArray(new Term[0]);
        candidates = new Term[others.size()];
        Arrays.setAll(candidates, k -> term(others.get(k), k, 1, vectors));
        sources = vectors.keys();
        Arrays.setAll(sources, b -> sources[b] - constant - 1);
        parameters = locals.keys();
        basis = new double[sources.length][observed + 1];
    }

    private Term term(Entry entry, int local, double slope, Numbering vectors) {
        int u = vectors.of(constant + 1 + entry.to());
        int v = vectors.of(constant + 1 + (entry.path() ? -1 - entry.from() : entry.from()));
        return new Term(entry, local, u, v, slope * (entry.isVariance() ? 0.5 : 1));
    }

    private static final class Numbering {
        private final int[] numbersPlusOne;
        private final int[] keys;
        private int count;

        Numbering(int possibleKeys) {
            numbersPlusOne = new int[possibleKeys];
            keys = new int[possibleKeys];
        }

        int of(int key) {
            if (numbersPlusOne[key] == 0) {
                keys[count++] = key;
                numbersPlusOne[key] = count;
            }
            return numbersPlusOne[key] - 1;
        }

        int[] keys() {
            return Arrays.copyOf(keys, count);
        }
    }

    /** Computes the basis at the implied moments; {@code mean} is the rescaled mean of the observed variables. */
    void update(ImpliedMoments implied, double[] mean, double[] scale) {
        for (int b = 0; b < sources.length; b++) {
            double[] vector = basis[b];
            if (sources[b] >= 0) {
                for (int i = 0; i < observed; i++) {
                    vector[i] = implied.total(i, sources[b]) / scale[i];
                }
                continue;
            }
            int variable = -1 - sources[b];
            double level = implied.mean(variable);
            for (int i = 0; i < observed; i++) {
                vector[i] = (variable == constant ? 0 : implied.covariance(i, variable) / scale[i]) + level * mean[i];
            }
            vector[observed] = level;
        }
    }

    /** Returns the vectors, as rows. */
    double[][] basis() {
        return basis;
    }

    /** Returns the terms of the other entries, in their order. */
    Term[] candidates() {
        return candidates;
    }

    /** Returns the terms, in order of their parameters. */
    Term[] terms() {
        return terms;
    }

    /** Returns the numbers in θ of the group's parameters. */
    int[] parameters() {
        return parameters;
    }
}
