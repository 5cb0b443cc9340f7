package org.repmodel.estimators.internal.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.repmodel.estimators.internal.levels.MomentLayout.Triangle;
import org.repmodel.numerics.shared.Matrices;

/**
 * Sums the second derivatives of −log L in φ.
 *
 * <p>For a cluster with covariance matrix V and e = V⁻¹(y − μ), moments a and b have the expected information
 * tr(V⁻¹VₐV⁻¹V_b)/2 + μₐ′V⁻¹μ_b. The observed one is (Vₐe + μₐ)′V⁻¹(V_b·e + μ_b) less that trace term. In the terms of
 * {@link ShapeAlgebra}, the block of V⁻¹ for rows i and j is δᵢⱼKᵢ − KᵢQKⱼ, so that every term for two covariances, with
 * directions X and Y, has the form tr(X·A·Y·B′) for some small A and B.
 */
final class ClusterInformation {
    private final Triangle within;
    private final Triangle between;
    private final int width;
    private final boolean observed;
    private final double traceWeight;

    /** Filled on and below the diagonal blocks. */
    private final double[][] matrix;

    /** The other factor, B, of the term at hand. */
    private final double[][] partner;

    ClusterInformation(MomentLayout layout, boolean observed) {
        within = layout.level(1);
        between = layout.level(2);
        width = layout.width();
        this.observed = observed;
        traceWeight = observed ? -0.5 : 0.5;
        matrix = new double[layout.size()][layout.size()];
        partner = new double[width][width];
    }

    /** One root's g, each cell's e, and the root's constant. */
    private record Root(double[] pull, double[][] errors, double one) {}

    double[][] matrix() {
        Matrices.mirrorLower(matrix, matrix.length);
        return matrix;
    }

    /** Adds the terms of each row with itself. */
    void addPattern(int rows, double[][] precision, double[][] uncertainty, double[][] products) {
        startPartner(-2 * traceWeight, uncertainty);
        ClusterDensity.add(partner, observed ? 1 : 0, products);
        startPartner(1, Matrices.sandwich(precision, partner));
        ClusterDensity.add(partner, traceWeight * rows, precision);
        addTerm(within, within, precision);
    }

    void addShape(ShapeAlgebra algebra, double[] mean) {
        List<Root> roots = observed ? roots(algebra, mean) : List.of();
        int clusters = algebra.shape.clusters();
        for (int i = 0; i < width; i++) {
            Matrices.addScaled(matrix[i], clusters, algebra.inverse[i], width);
        }
        startPartner(traceWeight * clusters, algebra.inverse);
        double[] total = new double[width];
        for (Root root : roots) {
            ClusterDensity.addOuter(partner, 1, root.pull(), root.pull());
            Matrices.addScaled(total, root.one(), root.pull(), width);
        }
        addTerm(between, between, algebra.inverse);
        addWithMeans(between, total, algebra.inverse);
        int cells = algebra.precisions.length;
        for (int cell = 0; cell < cells; cell++) {
            addAcrossLevels(algebra, cell, roots);
        }
        // Visiting the pairs of cells takes cells² steps for each entry, and multiplying sums takes one for each
        // moment.
        if (4 * (cells * cells - 1) < within.size()) {
            addPairsOfCells(algebra, roots);
        } else {
            addSumsOverCells(algebra, roots);
        }
    }

    private List<Root> roots(ShapeAlgebra algebra, double[] mean) {
        List<Root> roots = new ArrayList<>();
        double[][] residuals = new double[algebra.precisions.length][width];
        double[][] work = new double[2][width];
        for (double[] summary : algebra.shape.roots()) {
            Root root = new Root(new double[width], new double[residuals.length][width], summary[summary.length - 1]);
            algebra.split(summary, mean, root.pull(), residuals, work);
            for (int cell = 0; cell < residuals.length; cell++) {
                for (int i = 0; i < width; i++) {
                    root.errors()[cell][i] = Matrices.dot(algebra.precisions[cell][i], residuals[cell], width);
                }
            }
            roots.add(root);
        }
        return roots;
    }

    private void addAcrossLevels(ShapeAlgebra algebra, int cell, List<Root> roots) {
        int rows = algebra.shape.sizes()[cell];
        double[][] link = Matrices.multiply(algebra.precisions[cell], algebra.gain);
        double[][] reversed = Matrices.transpose(link);
        startPartner(traceWeight * algebra.shape.clusters() * rows, reversed);
        double[] total = new double[width];
        for (Root root : roots) {
            ClusterDensity.addOuter(partner, rows, root.pull(), root.errors()[cell]);
            Matrices.addScaled(total, rows * root.one(), root.errors()[cell], width);
        }
        addTerm(between, within, reversed);
        addWithMeans(within, total, link);
    }

    /** Adds the terms that join two rows through KQK. */
    private void addPairsOfCells(ShapeAlgebra algebra, List<Root> roots) {
        for (int k = 0; k < algebra.precisions.length; k++) {
            double[][] left = Matrices.multiply(algebra.precisions[k], algebra.posterior);
            for (int l = 0; l < algebra.precisions.length; l++) {
                double pairs = (double) algebra.shape.sizes()[k] * algebra.shape.sizes()[l];
                double[][] link = Matrices.multiply(left, algebra.precisions[l]);
                startPartner(traceWeight * algebra.shape.clusters() * pairs, link);
                for (Root root : roots) {
                    ClusterDensity.addOuter(partner, -pairs, root.errors()[k], root.errors()[l]);
                }
                addTerm(within, within, link);
            }
        }
    }

    /** The same terms, as tr(D(X)·Q·D(Y)·Q) with D(X) = ΣKXK, and as s(X)′Q·s(Y) with s(X) = ΣKXe. */
    private void addSumsOverCells(ShapeAlgebra algebra, List<Root> roots) {
        int size = within.size();
        double[][] sums = new double[size][size];
        for (int cell = 0; cell < algebra.precisions.length; cell++) {
            startPartner(algebra.shape.sizes()[cell], algebra.precisions[cell]);
            addTraces(within, within, algebra.precisions[cell], sums, within.offset(), true);
        }
        for (double[] row : sums) {
            Arrays.setAll(row, entry -> row[entry] / within.cells(entry));
        }
        double[][] middle = new double[size][size];
        startPartner(traceWeight * algebra.shape.clusters(), algebra.posterior);
        addTraces(within, within, algebra.posterior, middle, within.offset(), true);
        addWithin(1, Matrices.sandwich(sums, middle));
        for (Root root : roots) {
            double[][] shifts = new double[size][width];
            for (int cell = 0; cell < algebra.precisions.length; cell++) {
                for (int entry = 0; entry < size; entry++) {
                    addDirected(
                            within,
                            entry,
                            algebra.shape.sizes()[cell],
                            root.errors()[cell],
                            algebra.precisions[cell],
                            shifts[entry]);
                }
            }
            addWithin(-1, Matrices.sandwich(shifts, algebra.posterior));
        }
    }

    private void addWithin(double weight, double[][] block) {
        for (int a = 0; a < block.length; a++) {
            for (int b = 0; b <= a; b++) {
                matrix[within.offset() + a][within.offset() + b] += weight * block[a][b];
            }
        }
    }

    /** Adds v′X·A, for each covariance's direction X, to its entries with the means. */
    private void addWithMeans(Triangle level, double[] vector, double[][] link) {
        for (int entry = 0; entry < level.size() && observed; entry++) {
            addDirected(level, entry, 1, vector, link, matrix[level.offset() + entry]);
        }
    }

    private void addDirected(
            Triangle level, int entry, double weight, double[] vector, double[][] link, double[] target) {
        int i = level.first()[entry];
        int j = level.second()[entry];
        Matrices.addScaled(target, weight * vector[i], link[j], width);
        Matrices.addScaled(target, i == j ? 0 : weight * vector[j], link[i], width);
    }

    private void startPartner(double weight, double[][] start) {
        Matrices.clear(partner);
        ClusterDensity.add(partner, weight, start);
    }

    private void addTerm(Triangle rows, Triangle columns, double[][] link) {
        addTraces(rows, columns, link, matrix, 0, rows.offset() != columns.offset());
    }

    /** Adds tr(X·A·Y·B′), with A the link and B the partner, to a matrix whose first entry is moment {@code origin}. */
    private void addTraces(
            Triangle rows, Triangle columns, double[][] link, double[][] target, int origin, boolean whole) {
        int[] first = columns.first();
        int[] second = columns.second();
        int start = columns.offset() - origin;
        for (int a = 0; a < rows.size(); a++) {
            double[] ai = link[rows.first()[a]];
            double[] aj = link[rows.second()[a]];
            double[] bi = partner[rows.first()[a]];
            double[] bj = partner[rows.second()[a]];
            double[] sums = target[rows.offset() - origin + a];
            double weight = rows.cells(a) / 2.0;
            for (int b = 0; b < (whole ? first.length : a + 1); b++) {
                int k = first[b];
                int l = second[b];
                sums[start + b] += (k == l ? weight / 2 : weight)
                        * (aj[k] * bi[l] + aj[l] * bi[k] + ai[k] * bj[l] + ai[l] * bj[k]);
            }
        }
    }
}
