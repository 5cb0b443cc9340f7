package org.repmodel.estimators.internal.likelihood;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    private final int[] parameters;
    private final double[][] basis;

    Directions(CompiledModel model, int group) {
        observed = model.observedCount();
        constant = model.variableCount();
        Map<Integer, Integer> vectors = new LinkedHashMap<>();
        Map<Integer, Integer> locals = new LinkedHashMap<>();
        List<Term> found = new ArrayList<>();
        for (Entry entry : model.entries(group)) {
            Dual form = model.form(entry.row());
            for (int term = 0; term < form.terms(); term++) {
                int local = number(locals, form.parameterOf(term));
                int u = number(vectors, entry.to());
                int v = number(vectors, entry.path() ? -1 - entry.from() : entry.from());
                found.add(new Term(entry, local, u, v, form.slopeOf(term) * (entry.isVariance() ? 0.5 : 1)));
            }
        }
        terms = found.toArray(new Term[0]);
        sources = vectors.keySet().stream().mapToInt(Integer::intValue).toArray();
        parameters = locals.keySet().stream().mapToInt(Integer::intValue).toArray();
        basis = new double[sources.length][observed + 1];
    }

    private static int number(Map<Integer, Integer> numbers, int key) {
        Integer known = numbers.putIfAbsent(key, numbers.size());
        return known == null ? numbers.size() - 1 : known;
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

    Term[] terms() {
        return terms;
    }

    /** Returns the numbers in θ of the group's parameters. */
    int[] parameters() {
        return parameters;
    }
}
