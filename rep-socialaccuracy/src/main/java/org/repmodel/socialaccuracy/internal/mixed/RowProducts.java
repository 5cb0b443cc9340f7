package org.repmodel.socialaccuracy.internal.mixed;

import java.util.Arrays;
import java.util.List;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/**
 * The products A′V⁻¹A of one row at a time, where V = I + Σ Z·D·Z′ over its triads and over the row as a whole. A has a
 * block of q columns for the row's terms, optionally one for each triad's, then the fixed effects, then the outcome.
 *
 * <p>Every block is a multiple of Z within a triad, so the triads' cross-products suffice. Each random part is absorbed
 * by Woodbury's identity, which with D = FF′ needs no inverse of D and so holds on the boundary.
 */
final class RowProducts {
    private final int terms;
    private final int fixed;
    private final double[][] triad;
    private final double[][] inner;
    private final double[][] loaded;
    private final double[][] products;
    private int units;

    RowProducts(MixedData data) {
        terms = data.terms();
        fixed = data.fixed();
        int mostTriads = data.groups().stream()
                .flatMap(List::stream)
                .mapToInt(row -> row.triads().size())
                .max()
                .orElse(0);
        int size = (1 + mostTriads) * terms + fixed + 1;
        triad = new double[terms + 1][terms + 1];
        inner = new double[terms][terms];
        loaded = new double[terms][size];
        products = new double[size][size];
    }

    /**
     * Sets the products of a row, and returns log|V|.
     *
     * @param factors F for the triads, and then for the rows if they vary
     */
    double set(RowData row, double[][][] factors, boolean eachTriad) {
        units = eachTriad ? 1 + row.triads().size() : 1;
        int size = outcome() + 1;
        for (int a = 0; a < size; a++) {
            Arrays.fill(products[a], 0, size, 0);
        }
        double logDeterminant = 0;
        double[] weights = new double[units + fixed / terms];
        for (int t = 0; t < row.triads().size(); t++) {
            Matrices.copy(row.triads().get(t).products(), triad);
            logDeterminant += absorb(triad, terms + 1, factors[0]);
            Arrays.fill(weights, 0);
            weights[weights.length - 1] = row.triads().get(t).moderator();
            weights[0] = 1;
            weights[eachTriad ? 1 + t : 0] = 1;
            weights[units] = 1;
            addTriad(weights);
        }
        return logDeterminant + (factors.length > 1 ? absorb(products, size, factors[1]) : 0);
    }

    private void addTriad(double[] weights) {
        int outcome = outcome();
        for (int first = 0; first < weights.length; first++) {
            for (int a = 0; weights[first] != 0 && a < terms; a++) {
                double[] target = products[first * terms + a];
                for (int second = 0; second < weights.length; second++) {
                    double weight = weights[first] * weights[second];
                    for (int b = 0; weight != 0 && b < terms; b++) {
                        target[second * terms + b] += weight * triad[a][b];
                    }
                }
                target[outcome] += weights[first] * triad[a][terms];
                products[outcome][first * terms + a] = target[outcome];
            }
        }
        products[outcome][outcome] += triad[terms][terms];
    }

    /** Takes G′(I + F′CF)⁻¹G from products whose leading block is C, where G is F′ times their first q rows. */
    private double absorb(double[][] matrix, int size, double[][] factor) {
        for (int k = 0; k < terms; k++) {
            Arrays.fill(loaded[k], 0, size, 0);
            for (int a = 0; a < terms; a++) {
                Matrices.addScaled(loaded[k], factor[a][k], matrix[a], size);
            }
        }
        Matrices.multiply(loaded, factor, terms, inner);
        for (int k = 0; k < terms; k++) {
            inner[k][k] += 1;
        }
        if (Cholesky.factor(inner, terms, 0) < terms) {
            return Double.NaN;
        }
        for (int k = 0; k < terms; k++) {
            double[] row = loaded[k];
            for (int l = 0; l < k; l++) {
                Matrices.addScaled(row, -inner[k][l], loaded[l], size);
            }
            for (int a = 0; a < size; a++) {
                row[a] /= inner[k][k];
            }
            for (int a = 0; a < size; a++) {
                Matrices.addScaled(matrix[a], -row[a], row, size);
            }
        }
        return Cholesky.logDeterminant(inner, terms);
    }

    double[][] products() {
        return products;
    }

    /** Returns the number of blocks before the fixed effects: the row's, and any of triads. */
    int units() {
        return units;
    }

    int firstFixed() {
        return units * terms;
    }

    int outcome() {
        return units * terms + fixed;
    }

    /** Returns a column's product with V⁻¹(y − Xβ). */
    double score(int column, double[] beta) {
        double score = products[column][outcome()];
        for (int k = 0; k < fixed; k++) {
            score -= products[column][firstFixed() + k] * beta[k];
        }
        return score;
    }
}
