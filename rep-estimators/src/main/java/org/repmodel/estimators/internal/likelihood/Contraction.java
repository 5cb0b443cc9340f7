package org.repmodel.estimators.internal.likelihood;

import org.repmodel.numerics.shared.Matrices;

/**
 * Adds tr(N<sub>k</sub>GN<sub>l</sub>Z) for every two parameters k and l, where G and Z are symmetric matrices in the
 * basis of {@link Directions}. Every information matrix of the normal likelihood is a sum of such traces.
 *
 * <p>The derivation: a row's −log L is (log|M| + y′Ky)/2, with M = E[yy′] and K = M⁻¹. As dK = −K·dM·K, its second
 * derivative along two changes Δ₁ and Δ₂ of M is tr(Δ₁KΔ₂(Kyy′K − K/2)). A parameter changes M by UNU′, where U is the
 * basis and N has w at (u, v) and at (v, u) for each of the parameter's terms. So with G = U′KU and Z = U′(Kyy′K − K/2)U,
 * the derivative is tr(N₁GN₂Z).
 *
 * <p>There are two ways to the same sum. Two terms (u, v) and (x, y) add G<sub>uy</sub>Z<sub>vx</sub> +
 * G<sub>ux</sub>Z<sub>vy</sub> + G<sub>vy</sub>Z<sub>ux</sub> + G<sub>vx</sub>Z<sub>uy</sub>, which suits a factor model,
 * where a parameter has one term. Exchangeable triads have a few parameters with hundreds of terms each. There it is far
 * quicker to form N<sub>k</sub>G and ZN<sub>l</sub>, and to sum the products of their entries.
 */
final class Contraction {
    /** A pair of terms costs about as much as this many multiplications along a row. */
    private static final double PAIR = 12;

    private final Directions.Term[] terms;
    private final int size;
    private final double[][] sums;
    private final double cost;
    private final boolean byParameter;
    private double[][][] timesG = {};
    private double[][] timesZ = {};
    private double[][] transposed = {};

    /** Creates the workspace, which adds to the lower triangle of {@code sums}. */
    Contraction(Directions directions, double[][] sums) {
        this.sums = sums;
        terms = directions.terms();
        size = directions.basis().length;
        double ofPairs = PAIR * terms.length * terms.length / 2;
        double ofParameters = (4.0 * terms.length + (sums.length + 6.0) * sums.length * size / 2) * (size + PAIR);
        byParameter = ofParameters < ofPairs;
        cost = Math.min(ofPairs, ofParameters);
    }

    /** Returns what one call costs, in multiplications. */
    double cost() {
        return cost;
    }

    void add(double[][] g, double[][] z, double scale) {
        if (byParameter) {
            addByParameter(g, z, scale);
        } else {
            addByPairs(g, z, scale);
        }
    }

    /** The terms are in order of their parameters, so a later term's parameter is the row. */
    private void addByPairs(double[][] g, double[][] z, double scale) {
        for (int a = 0; a < terms.length; a++) {
            Directions.Term term = terms[a];
            double[] gu = g[term.u()];
            double[] gv = g[term.v()];
            double[] zu = z[term.u()];
            double[] zv = z[term.v()];
            double[] target = sums[term.local()];
            double weight = scale * term.weight();
            for (int b = 0; b < terms.length && terms[b].local() <= term.local(); b++) {
                Directions.Term other = terms[b];
                int x = other.u();
                int y = other.v();
                target[other.local()] +=
                        weight * other.weight() * (gu[y] * zv[x] + gu[x] * zv[y] + gv[y] * zu[x] + gv[x] * zu[y]);
            }
        }
    }

    private void addByParameter(double[][] g, double[][] z, double scale) {
        if (timesG.length == 0) {
            timesG = new double[sums.length][size][size];
            timesZ = new double[size][size];
            transposed = new double[size][size];
        }
        int next = 0;
        for (int k = 0; k < sums.length; k++) {
            Matrices.clear(timesG[k]);
            Matrices.clear(timesZ);
            for (; next < terms.length && terms[next].local() == k; next++) {
                addTerm(terms[next], g, timesG[k]);
                addTerm(terms[next], z, timesZ);
            }
            Matrices.transpose(timesZ, transposed);
            for (int l = 0; l <= k; l++) {
                double trace = 0;
                for (int u = 0; u < size; u++) {
                    trace += Matrices.dot(timesG[l][u], transposed[u], size);
                }
                sums[k][l] += scale * trace;
            }
        }
    }

    private void addTerm(Directions.Term term, double[][] matrix, double[][] product) {
        Matrices.addScaled(product[term.u()], term.weight(), matrix[term.v()], size);
        Matrices.addScaled(product[term.v()], term.weight(), matrix[term.u()], size);
    }
}
