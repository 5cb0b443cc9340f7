package org.repmodel.estimators.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.numerics.shared.Matrices;

/**
 * The expected information of entries that are no parameters, with themselves and with a group's parameters. A candidate
 * (u, v) has (Σn·GN<sub>k</sub>G)<sub>uv</sub> with parameter k, summed over the patterns, each with its own G. As in
 * {@link MissingInformation}, that is one contraction with Z = nG/2 − U′K(ΣnC)KU, plus U′K(Σn·CA<sub>k</sub>C)KU. Once
 * made, it serves any number of threads.
 */
final class CandidateInformation {
    private final PatternMoments moments;
    private final Directions.Term[] terms;
    private final int parameters;
    /** U′K. */
    private final double[][] weighted;

    private final double[][] columns;
    private final double[][] g;
    private final double[][] z;
    private final List<Gap> gaps = new ArrayList<>();

    /** A pattern with missing values: its count, what it lacks, and CK<sub>m·</sub>U. */
    private record Gap(double count, int[] missing, double[][] conditioned) {}

    CandidateInformation(GroupLikelihood likelihood) {
        moments = likelihood.moments();
        terms = likelihood.directions().terms();
        parameters = likelihood.directions().parameters().length;
        Projection projection = new Projection(likelihood);
        projection.update();
        weighted = likelihood.weighted();
        columns = projection.columns();
        g = projection.complete();
        double[][] sums = new double[moments.width()][g.length];
        for (int pattern = 0; pattern < moments.patterns().count(); pattern++) {
            int[] missing = moments.missing(pattern);
            if (missing.length > 0) {
                projection.select(pattern);
                double[][] conditioned = new double[missing.length][g.length];
                for (int a = 0; a < missing.length; a++) {
                    projection.condition(a, conditioned[a]);
                    Matrices.addScaled(sums[missing[a]], -moments.count(pattern), conditioned[a], g.length);
                }
                gaps.add(new Gap(moments.count(pattern), missing, conditioned));
            }
        }
        z = gaps.isEmpty() ? new double[g.length][g.length] : Matrices.multiply(weighted, sums);
        for (int u = 0; u < g.length; u++) {
            Matrices.addScaled(z[u], moments.n() / 2, g[u], g.length);
        }
    }

    /** Returns each candidate's information with itself, w²Σn(G<sub>uu</sub>G<sub>vv</sub> + G<sub>uv</sub>²). */
    double[] own(Directions.Term[] candidates) {
        double[] own = new double[candidates.length];
        for (int c = 0; c < own.length; c++) {
            int u = candidates[c].u();
            int v = candidates[c].v();
            own[c] = g[u][u] * z[v][v] + z[u][u] * g[v][v] + 2 * g[u][v] * z[u][v];
        }
        double[] diagonal = new double[g.length];
        for (Gap gap : gaps) {
            Arrays.setAll(diagonal, u -> lost(gap, u, u));
            for (int c = 0; c < own.length; c++) {
                double across = lost(gap, candidates[c].u(), candidates[c].v());
                own[c] += gap.count() * (diagonal[candidates[c].u()] * diagonal[candidates[c].v()] + across * across);
            }
        }
        Arrays.setAll(own, c -> own[c] * candidates[c].weight() * candidates[c].weight());
        return own;
    }

    /** Returns by how much a pattern's G<sub>uv</sub> is below that of a complete row. */
    private double lost(Gap gap, int u, int v) {
        double sum = 0;
        for (int a = 0; a < gap.missing().length; a++) {
            sum += columns[gap.missing()[a]][u] * gap.conditioned()[a][v];
        }
        return sum;
    }

    /** Returns, for each parameter, its information with each candidate. */
    double[][] withParameters(Directions.Term[] candidates) {
        double[][] information = new double[parameters][candidates.length];
        double[][] inner = new double[gaps.isEmpty() ? 0 : moments.width()][moments.width()];
        for (int t = 0; t < terms.length; t++) {
            Directions.Term term = terms[t];
            addContraction(term, candidates, information[term.local()]);
            addToInner(term, inner);
            if (!gaps.isEmpty() && (t + 1 == terms.length || terms[t + 1].local() != term.local())) {
                addInner(inner, candidates, information[term.local()]);
                Matrices.clear(inner);
            }
        }
        return information;
    }

    private void addContraction(Directions.Term term, Directions.Term[] candidates, double[] target) {
        double[] gx = g[term.u()];
        double[] gy = g[term.v()];
        double[] zx = z[term.u()];
        double[] zy = z[term.v()];
        for (int c = 0; c < candidates.length; c++) {
            int u = candidates[c].u();
            int v = candidates[c].v();
            target[c] += term.weight()
                    * candidates[c].weight()
                    * (gx[u] * zy[v] + gy[u] * zx[v] + zx[u] * gy[v] + zy[u] * gx[v]);
        }
    }

    /** Adds a term's part of Σn·CAC. */
    private void addToInner(Directions.Term term, double[][] inner) {
        for (Gap gap : gaps) {
            double[][] conditioned = gap.conditioned();
            for (int a = 0; a < conditioned.length; a++) {
                double[] target = inner[gap.missing()[a]];
                double atU = gap.count() * term.weight() * conditioned[a][term.u()];
                double atV = gap.count() * term.weight() * conditioned[a][term.v()];
                for (int b = 0; b < conditioned.length; b++) {
                    target[gap.missing()[b]] += atU * conditioned[b][term.v()] + atV * conditioned[b][term.u()];
                }
            }
        }
    }

    private void addInner(double[][] inner, Directions.Term[] candidates, double[] target) {
        double[][] left = new double[g.length][];
        for (int c = 0; c < candidates.length; c++) {
            int u = candidates[c].u();
            if (left[u] == null) {
                left[u] = new double[inner.length];
                Matrices.addCombination(left[u], weighted[u], inner, inner.length, inner.length);
            }
            target[c] += candidates[c].weight() * Matrices.dot(left[u], weighted[candidates[c].v()], inner.length);
        }
    }
}
