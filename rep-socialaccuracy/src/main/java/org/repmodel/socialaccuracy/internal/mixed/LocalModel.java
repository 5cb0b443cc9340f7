package org.repmodel.socialaccuracy.internal.mixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.repmodel.api.EstimationException;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/**
 * The deviance's gradient and Hessian near one point, in unbounded coordinates θ. Each D is written ULL′U′, where U holds
 * its eigenvectors from the largest eigenvalue down, and θ is the change in the lower triangle of L from diag √λ.
 *
 * <p>A Cholesky factor in a fixed order loses directions whenever an early pivot nears 0, and a search then stops at a
 * false maximum. Here the pivots that vanish are always the last, so every way along or off the boundary stays open.
 */
final class LocalModel {
    final Derivatives derivatives;
    final double[] gradient;
    final double[][] hessian;

    /** For each coordinate, the change in the entries of D. */
    final double[][] changes;

    private record Coordinate(int level, int row, int column) {}

    private final List<Eigen> axes;
    private final List<Coordinate> coordinates = new ArrayList<>();

    LocalModel(MixedData data, RowProducts work, Evaluation at) {
        derivatives = new Derivatives(data, work, at);
        axes = Arrays.stream(at.factors()).map(Eigen::ofSquare).toList();
        for (int level = 0; level < axes.size(); level++) {
            for (int column = 0; column < data.terms(); column++) {
                for (int row = column; row < data.terms(); row++) {
                    coordinates.add(new Coordinate(level, row, column));
                }
            }
        }
        changes = coordinates.stream().map(this::change).toArray(double[][]::new);
        gradient = Arrays.stream(changes)
                .mapToDouble(change -> Matrices.dot(change, derivatives.gradient, change.length))
                .toArray();
        hessian = Matrices.sandwich(changes, derivatives.hessian);
        addBending();
    }

    /** Entry (i, j) of L changes D by √λⱼ(uᵢuⱼ′ + uⱼuᵢ′). */
    private double[] change(Coordinate coordinate) {
        Eigen eigen = axes.get(coordinate.level());
        double[] first = eigen.vectors()[coordinate.row()];
        double[] second = eigen.vectors()[coordinate.column()];
        int terms = first.length;
        double[] change = new double[derivatives.gradient.length];
        for (int a = 0; a < terms; a++) {
            for (int b = 0; b < terms; b++) {
                change[(coordinate.level() * terms + a) * terms + b] =
                        eigen.root(coordinate.column()) * (first[a] * second[b] + second[a] * first[b]);
            }
        }
        return change;
    }

    /** D is quadratic in L, which adds 2uᵢ′Guₖ for entries i and k of one column, where G is the gradient in D. */
    private void addBending() {
        List<double[][]> turned = IntStream.range(0, axes.size())
                .mapToObj(level -> Matrices.sandwich(axes.get(level).vectors(), derivatives.gradient(level)))
                .toList();
        for (int k = 0; k < hessian.length; k++) {
            Coordinate first = coordinates.get(k);
            for (int l = 0; l < hessian.length; l++) {
                Coordinate second = coordinates.get(l);
                if (first.level() == second.level() && first.column() == second.column()) {
                    hessian[k][l] += 2 * turned.get(first.level())[first.row()][second.row()];
                }
            }
        }
    }

    /** Returns the factors at length·θ. */
    double[][][] moved(double[] theta, double length) {
        double[][][] factors = axes.stream().map(Eigen::factor).toArray(double[][][]::new);
        for (int k = 0; k < theta.length; k++) {
            Coordinate coordinate = coordinates.get(k);
            double[] axis = axes.get(coordinate.level()).vectors()[coordinate.row()];
            for (int a = 0; a < axis.length; a++) {
                factors[coordinate.level()][a][coordinate.column()] += length * theta[k] * axis[a];
            }
        }
        return factors;
    }

    /** Returns the Cholesky factor of the Hessian, with as small a ridge as makes it safely positive definite. */
    double[][] curvatureRoot() {
        double scale = IntStream.range(0, hessian.length)
                        .mapToDouble(k -> Math.abs(hessian[k][k]))
                        .max()
                        .orElseThrow()
                + 1;
        for (double ridge = 0; ridge < 1e6 * scale; ridge = Math.max(1e-9 * scale, 3 * ridge)) {
            if (root(ridge).isPresent()) {
                return root(2 * ridge).orElseThrow();
            }
        }
        throw new EstimationException(
                "The likelihood has no finite curvature. Look for ratings that are far from the rest.", List.of());
    }

    private Optional<double[][]> root(double ridge) {
        double[][] root = Matrices.copy(hessian);
        for (int k = 0; k < root.length; k++) {
            root[k][k] += ridge;
        }
        return Cholesky.factor(root, root.length, 1e-12) == root.length ? Optional.of(root) : Optional.empty();
    }
}
