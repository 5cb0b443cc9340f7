package org.repmodel.estimators.internal.sam;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.EstimationException;
import org.repmodel.api.Message;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.option.EstimationOptions;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.inference.Lazy;
import org.repmodel.estimators.internal.levels.ClusterDensity;
import org.repmodel.estimators.internal.levels.ClusterMoments;
import org.repmodel.estimators.internal.levels.MomentLayout;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/** How one group's estimated moments φ vary from sample to sample. With I their information, they have covariance I⁻¹. */
final class MomentSampling {
    private final MomentLayout layout;
    private final double[] moments;
    private final Lazy<ClusterMoments> clusters;
    private final Lazy<ClusterDensity> density;

    /** The size of each level's sample, if the levels are complete and independent, so that I has a closed form. */
    private final int @Nullable [] sizes;

    private final boolean observed;
    private final Lazy<double[][]> covariances;
    private final Lazy<double[][]> precisions;
    private final Lazy<double[][]> information;
    private final Lazy<double[][]> factor;

    /** {@code observed} asks for the observed information, which values that are missing at random call for. */
    MomentSampling(
            MomentLayout layout,
            double[] moments,
            int @Nullable [] sizes,
            boolean observed,
            Supplier<ClusterMoments> clusters) {
        this.layout = layout;
        this.moments = moments;
        this.sizes = sizes;
        this.observed = observed;
        this.clusters = new Lazy<>(clusters);
        density = new Lazy<>(() -> densityAt(moments));
        covariances = new Lazy<>(this::covariances);
        precisions = new Lazy<>(() -> Cholesky.inverse(covariances.get()).orElseThrow(MomentSampling::singular));
        information = new Lazy<>(this::information);
        factor = new Lazy<>(this::factor);
    }

    /** Returns the sampling of complete, normal samples, one for each level, of which only the moments are known. */
    static MomentSampling ofMoments(MomentLayout layout, double[] moments, int[] sizes) {
        return new MomentSampling(layout, moments, sizes, false, () -> {
            throw ObservedData.noRows("Robust standard errors");
        });
    }

    MomentSampling only(MomentLayout part) {
        double[] some = Arrays.stream(layout.placesOf(part))
                .mapToDouble(place -> moments[place])
                .toArray();
        return new MomentSampling(
                part, some, sizes, observed, () -> clusters.get().only(part));
    }

    double[] moments() {
        return moments;
    }

    /** Returns the size of a level's sample, where {@link #isComplete()}. */
    int size(int level) {
        return Objects.requireNonNull(sizes)[level - 1];
    }

    /** Returns the expected information, where it has no closed form. */
    double[][] expectedInformation() {
        return density.get().information(false);
    }

    /** Returns the likelihood of the same rows at other moments. */
    ClusterDensity densityAt(double[] others) {
        ClusterDensity evaluated = new ClusterDensity(clusters.get());
        if (Double.isNaN(evaluated.evaluate(others))) {
            throw singular();
        }
        return evaluated;
    }

    private double[][] covariances() {
        double[][] matrix = new double[layout.width()][layout.width()];
        layout.unpack(moments, 1, matrix);
        layout.unpack(moments, 2, matrix);
        return matrix;
    }

    private double[][] information() {
        double[][] matrix = density.get().information(observed);
        boolean usable = !observed || Cholesky.factor(Matrices.copy(matrix), matrix.length, 0) == matrix.length;
        return usable ? matrix : density.get().information(false);
    }

    private double[][] factor() {
        double[][] lower = Matrices.copy(information.get());
        if (Cholesky.factor(lower, lower.length, 0) < lower.length) {
            throw singular();
        }
        return lower;
    }

    static EstimationException singular() {
        return new EstimationException(
                Message.of(
                        "SAM's standard errors cannot be computed for this model and these data. Use ",
                        EstimationOptions.SE.set(StandardErrors.BOOTSTRAP),
                        ", or a simpler model."),
                List.of());
    }

    /** Returns I·d for each direction d. For a covariance matrix's direction X, the closed form is n·KXK/2. */
    double[][] weigh(double[][] directions) {
        return sizes == null
                ? Matrices.multiply(directions, information.get())
                : Arrays.stream(directions)
                        .map(direction -> transformed(direction, true))
                        .toArray(double[][]::new);
    }

    /** Returns I⁻¹·f for a linear function f of the moments. For tr(BΣ), the closed form is 2ΣBΣ/n. */
    double[] solve(double[] function) {
        if (sizes != null) {
            return transformed(function, false);
        }
        double[] solution = function.clone();
        Cholesky.solve(factor.get(), solution.length, solution);
        return solution;
    }

    private double[] transformed(double[] vector, boolean weighing) {
        double[][] outer = (weighing ? precisions : covariances).get();
        double[][] inner = new double[layout.width()][layout.width()];
        layout.unpack(vector, 1, inner);
        layout.unpack(vector, 2, inner);
        for (int i = 0; i < inner.length && !weighing; i++) {
            inner[i][i] *= 2;
        }
        double[][] product = Matrices.multiply(Matrices.transpose(Matrices.multiply(inner, outer)), outer);
        double[] result = new double[vector.length];
        for (int level = 1; level <= 2; level++) {
            MomentLayout.Triangle triangle = layout.level(level);
            double n = size(level);
            for (int i : triangle.variables()) {
                result[i] = (weighing ? n : 1 / n) * Matrices.dot(outer[i], vector, outer.length);
            }
            for (int entry = 0; entry < triangle.size(); entry++) {
                result[triangle.offset() + entry] = (weighing ? n * triangle.cells(entry) / 2 : 1 / n)
                        * product[triangle.first()[entry]][triangle.second()[entry]];
            }
        }
        return result;
    }

    /** Returns whether I has a closed form, in which case every part's estimates are those of the whole. */
    boolean isComplete() {
        return sizes != null;
    }

    /** Returns the number of independent rows, or of clusters in two levels. */
    int count() {
        return clusters.get().clusters().size();
    }

    /** Returns the gradient in φ of one of them. */
    double[] score(int member) {
        return density.get().score(member);
    }
}
