package org.repmodel.estimators.shared.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.estimation.Moments;
import org.repmodel.numerics.shared.Matrices;

/**
 * The moments that a model implies for all of one group's variables. With T = (I − A)⁻¹, the covariances are TST′ and the
 * means are T's last column. It is a workspace for one thread: updating it allocates nothing.
 */
public final class ImpliedMoments {
    private final CompiledModel model;
    private final Entry[] entries;
    private final int size;
    /** The paths, each after all those into its source; null if they form a loop. */
    private final Entry @Nullable [] orderedPaths;

    private final double[][] total;
    private final double[][] residual;
    private final double[][] covariance;
    private final double[][] work;

    public ImpliedMoments(CompiledModel model, int group) {
        this.model = model;
        entries = model.entries(group);
        size = model.variableCount() + 1;
        orderedPaths = causalOrder(entries, size);
        total = new double[size][size];
        residual = new double[size][size];
        covariance = new double[size][size];
        work = new double[size][size];
    }

    private static Entry @Nullable [] causalOrder(Entry[] entries, int size) {
        List<Entry> waiting = new ArrayList<>();
        int[] incoming = new int[size];
        for (Entry entry : entries) {
            if (entry.path()) {
                waiting.add(entry);
                incoming[entry.to()]++;
            }
        }
        List<Entry> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            List<Entry> blocked = new ArrayList<>();
            for (Entry path : waiting) {
                if (incoming[path.from()] == 0) {
                    ordered.add(path);
                    incoming[path.to()]--;
                } else {
                    blocked.add(path);
                }
            }
            if (blocked.size() == waiting.size()) {
                return null;
            }
            waiting = blocked;
        }
        return ordered.toArray(new Entry[0]);
    }

    /** Computes the moments at these values of the table's rows. Where I − A is singular they are not finite. */
    public void update(double[] values) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(total[i], 0);
            total[i][i] = 1;
        }
        if (orderedPaths == null) {
            invertWithLoops(values);
        } else {
            for (Entry path : orderedPaths) {
                Matrices.addScaled(total[path.to()], values[path.row()], total[path.from()], size);
            }
        }
        for (Entry entry : entries) {
            if (!entry.path()) {
                residual[entry.to()][entry.from()] = values[entry.row()];
                residual[entry.from()][entry.to()] = values[entry.row()];
            }
        }
        Matrices.multiply(total, residual, size - 1, covariance);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                work[j][i] = covariance[i][j];
            }
        }
        Matrices.multiply(total, work, size - 1, covariance);
    }

    /** Gauss–Jordan elimination of I − A, with partial pivoting. */
    private void invertWithLoops(double[] values) {
        Matrices.copy(total, work);
        for (Entry entry : entries) {
            if (entry.path()) {
                work[entry.to()][entry.from()] = -values[entry.row()];
            }
        }
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int i = k + 1; i < size; i++) {
                pivot = Math.abs(work[i][k]) > Math.abs(work[pivot][k]) ? i : pivot;
            }
            swapRows(work, k, pivot);
            swapRows(total, k, pivot);
            double reciprocal = 1 / work[k][k];
            for (int j = 0; j < size; j++) {
                work[k][j] *= reciprocal;
                total[k][j] *= reciprocal;
            }
            for (int i = 0; i < size; i++) {
                double multiple = i == k ? 0 : -work[i][k];
                Matrices.addScaled(work[i], multiple, work[k], size);
                Matrices.addScaled(total[i], multiple, total[k], size);
            }
        }
    }

    private static void swapRows(double[][] matrix, int a, int b) {
        double[] row = matrix[a];
        matrix[a] = matrix[b];
        matrix[b] = row;
    }

    /** Returns T[to][from], the total effect. */
    public double total(int to, int from) {
        return total[to][from];
    }

    /** Returns S[i][j]. */
    public double residual(int i, int j) {
        return residual[i][j];
    }

    public double covariance(int i, int j) {
        return covariance[i][j];
    }

    /** Returns a variable's mean, which is 1 for the constant. */
    public double mean(int variable) {
        return total[variable][size - 1];
    }

    /** Returns the derivative of covariance (i, j) in one entry. */
    public double covarianceSlope(int i, int j, Entry entry) {
        int to = entry.to();
        int from = entry.from();
        if (entry.path()) {
            return total[i][to] * covariance[from][j] + total[j][to] * covariance[from][i];
        }
        return total[i][to] * total[j][from] + (to == from ? 0 : total[i][from] * total[j][to]);
    }

    /** Returns the observed variables' moments, as of n rows. */
    public Moments observed(int n, IntToDoubleFunction means) {
        int count = model.observedCount();
        double[][] covariances = new double[count][];
        Arrays.setAll(covariances, i -> Arrays.copyOf(covariance[i], count));
        List<Double> values =
                IntStream.range(0, count).mapToDouble(means).boxed().toList();
        return new Moments(n, values, Matrix.square(model.table().observed(), covariances));
    }
}
