package org.repmodel.estimators.internal.likelihood;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.repmodel.api.estimation.Accelerator;
import org.repmodel.estimators.internal.data.GroupRows;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Matrices;

/**
 * One group's information matrices, at the point where its likelihood was last evaluated.
 *
 * <p>For a pattern with n rows, let G = U′K<sub>oo</sub>U in the basis U of {@link Directions}, and z = U′K<sub>oo</sub>y
 * for each row. Entries with derivatives (u, v) and (x, y) then have the second derivative
 * G<sub>uy</sub>Z<sub>vx</sub> + G<sub>ux</sub>Z<sub>vy</sub> + G<sub>vy</sub>Z<sub>ux</sub> + G<sub>vx</sub>Z<sub>uy</sub>,
 * with Z = Σzz′ − nG/2, whose expectation is nG/2. A row's score is z<sub>u</sub>z<sub>v</sub> − G<sub>uv</sub>.
 */
final class GroupInformation {
    private final GroupLikelihood likelihood;
    private final PatternMoments moments;
    private final Directions.Term[] terms;
    private final int size;
    /** G of a complete row. */
    private final double[][] complete;

    private final double[][] g;
    private final double[][] z;
    private final double[] projected;
    private final double[] conditioned;
    /** A matrix H in the group's own parameters, such that H + H′ is the result. */
    private final double[][] half;

    private final Optional<Accelerator> accelerator;
    private final Contraction contraction;

    GroupInformation(GroupLikelihood likelihood, Optional<Accelerator> accelerator) {
        this.accelerator = accelerator;
        this.likelihood = likelihood;
        moments = likelihood.moments();
        terms = likelihood.directions().terms();
        size = likelihood.weighted().length;
        complete = new double[size][size];
        g = new double[size][size];
        z = new double[size][size];
        projected = new double[size];
        conditioned = new double[size];
        int parameters = likelihood.directions().parameters().length;
        half = new double[parameters][parameters];
        contraction =
                new Contraction(likelihood.directions(), moments.patterns().count(), accelerator, half);
    }

    /** Adds the information that the rows would have if they were complete. */
    void addComplete(ArrowMatrix matrix) {
        begin();
        contraction.add(complete, complete, moments.n() / 2);
        finish(matrix);
    }

    /** Adds the expected information. */
    void addExpected(ArrowMatrix matrix) {
        begin();
        for (int pattern = 0; pattern < moments.patterns().count(); pattern++) {
            if (moments.count(pattern) > 0) {
                select(pattern);
                contraction.addPattern(g, g, moments.count(pattern) / 2);
            }
        }
        finish(matrix);
    }

    /** Adds the Hessian of −log L. */
    void addObserved(ArrowMatrix matrix) {
        begin();
        for (int pattern = 0; pattern < moments.patterns().count(); pattern++) {
            if (moments.count(pattern) == 0) {
                continue;
            }
            select(pattern);
            for (int u = 0; u < size; u++) {
                for (int v = 0; v <= u; v++) {
                    z[u][v] = -moments.count(pattern) / 2 * g[u][v];
                }
            }
            for (int k = 0; k < moments.rank(pattern); k++) {
                project(pattern, moments.root(pattern, k));
                for (int u = 0; u < size; u++) {
                    Matrices.addScaled(z[u], projected[u], projected, u + 1);
                }
            }
            Matrices.mirrorLower(z, size);
            contraction.addPattern(g, z, 1);
        }
        addCurvatureOfMoments();
        finish(matrix);
    }

    /** Adds the sum of the rows' score products. */
    void addScoreProducts(GroupRows rows, ArrowMatrix matrix) {
        OuterProducts products = new OuterProducts(
                half.length,
                rows.size(),
                accelerator,
                (sums, a) -> Matrices.addScaled(half[a], 0.5, sums, sums.length));
        forEachScore(rows, (score, row) -> {
            System.arraycopy(score, 0, products.left(), 0, score.length);
            System.arraycopy(score, 0, products.right(), 0, score.length);
            products.add();
        });
        products.flush();
        finish(matrix);
    }

    /** Hands on each row's score in the group's own parameters, with the row's number. The array is reused. */
    void forEachScore(GroupRows rows, ObjIntConsumer<double[]> sink) {
        begin();
        double[] row = new double[moments.width()];
        double[] score = new double[half.length];
        int selected = -1;
        for (long key : byPattern(rows)) {
            int i = (int) key;
            if (rows.patternOf(i) != selected) {
                selected = rows.patternOf(i);
                select(selected);
            }
            rows.read(i, row);
            project(selected, row);

            Arrays.fill(score, 0);
            for (Directions.Term term : terms) {
                score[term.local()] +=
                        term.weight() * (projected[term.u()] * projected[term.v()] - g[term.u()][term.v()]);
            }
            sink.accept(score, i);
        }
    }

    /** Returns the rows in order of pattern, each in the low half of a long. */
    private static long[] byPattern(GroupRows rows) {
        long[] keys = new long[rows.size()];
        Arrays.setAll(keys, i -> ((long) rows.patternOf(i) << Integer.SIZE) | i);
        Arrays.sort(keys);
        return keys;
    }

    private void begin() {
        likelihood.differentiate();
        double[][] basis = likelihood.directions().basis();
        for (int u = 0; u < size; u++) {
            for (int v = 0; v <= u; v++) {
                complete[u][v] = Matrices.dot(likelihood.weighted()[u], basis[v], moments.width());
            }
        }
        Matrices.mirrorLower(complete, size);
        Matrices.clear(half);
    }

    /** Sets G for a pattern, by K<sub>oo</sub> = K − K<sub>·m</sub>K<sub>mm</sub>⁻¹K<sub>m·</sub>. */
    private void select(int pattern) {
        int[] missing = moments.missing(pattern);
        likelihood.density().condition(pattern);
        double[][] conditional = likelihood.density().conditional();
        double[][] weighted = likelihood.weighted();
        Matrices.copy(complete, g);
        for (int a = 0; a < missing.length; a++) {
            for (int u = 0; u < size; u++) {
                conditioned[u] = 0;
                for (int b = 0; b < missing.length; b++) {
                    conditioned[u] += conditional[a][b] * weighted[u][missing[b]];
                }
            }
            for (int u = 0; u < size; u++) {
                Matrices.addScaled(g[u], -weighted[u][missing[a]], conditioned, size);
            }
        }
    }

    /** Sets z for a row of the selected pattern: K<sub>oo</sub>y is K times the row with its gaps imputed. */
    private void project(int pattern, double[] row) {
        int[] missing = moments.missing(pattern);
        double[] imputed = likelihood.density().impute(missing, row);
        for (int u = 0; u < size; u++) {
            double[] weights = likelihood.weighted()[u];
            projected[u] = Matrices.dot(weights, row, row.length);
            for (int a = 0; a < missing.length; a++) {
                projected[u] += weights[missing[a]] * imputed[a];
            }
        }
    }

    /** Adds the misfit times the second derivatives of the moments, which are zero between two entries of S. */
    private void addCurvatureOfMoments() {
        for (int u = 0; u < size; u++) {
            for (int v = 0; v <= u; v++) {
                z[u][v] = likelihood.slope(u, v);
            }
        }
        Matrices.mirrorLower(z, size);
        for (Directions.Term path : terms) {
            if (path.entry().path()) {
                for (Directions.Term other : terms) {
                    half[path.local()][other.local()] += path.weight() * other.weight() * curvature(path, other);
                }
            }
        }
    }

    /** The derivative of t<sub>i</sub>′Wc<sub>j</sub> in another entry, W held fixed; halved if that is a path too. */
    private double curvature(Directions.Term path, Directions.Term other) {
        ImpliedMoments implied = likelihood.implied();
        int i = path.entry().to();
        int j = path.entry().from();
        int k = other.entry().to();
        int l = other.entry().from();
        double throughTarget = implied.total(j, k) * z[path.u()][other.v()];
        if (!other.entry().path()) {
            return throughTarget + implied.total(j, l) * z[path.u()][other.u()];
        }
        double product = implied.covariance(l, j) + implied.mean(l) * implied.mean(j);
        return (throughTarget + implied.total(l, i) * z[other.u()][path.v()] + product * z[path.u()][other.u()]) / 2;
    }

    private void finish(ArrowMatrix matrix) {
        contraction.flush();
        int[] parameters = likelihood.directions().parameters();
        for (int a = 0; a < parameters.length; a++) {
            for (int b = 0; b <= a; b++) {
                matrix.add(parameters[a], parameters[b], half[a][b] + half[b][a]);
            }
        }
    }
}
