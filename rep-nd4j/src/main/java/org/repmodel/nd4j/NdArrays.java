package org.repmodel.nd4j;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.Moments;

/** Converts between RepModel's values and Nd4j's arrays. Every result is a copy, in double precision. */
public final class NdArrays {
    private NdArrays() {}

    /**
     * Returns a matrix with one column for each name as a data set. NaN is missing.
     *
     * @throws InputException if the array has another shape, or is not numeric
     */
    public static Dataset dataset(INDArray rows, List<String> names) {
        if (rows.rank() != 2
                || rows.size(1) != names.size()
                || rows.isEmpty()
                || !rows.dataType().isNumerical()) {
            throw new InputException("The data must be a numeric matrix with rows, and a column for each of the "
                    + names.size() + " names, but the array is " + rows.dataType() + " of shape "
                    + Arrays.toString(rows.shape()) + ".");
        }
        double[] values = rows.dup('f').data().asDouble();
        int count = rows.rows();
        return Dataset.of(IntStream.range(0, names.size())
                .mapToObj(j -> Column.numeric(names.get(j), Arrays.copyOfRange(values, j * count, (j + 1) * count)))
                .toList());
    }

    /** Returns the raw estimate of each of {@code fit.table().rows()}, fixed ones included. */
    public static INDArray estimates(Fit fit) {
        return Nd4j.createFromArray(fit.parameters().stream()
                .limit(fit.table().rows().size())
                .mapToDouble(row -> row.raw().estimate())
                .toArray());
    }

    /** Returns the sampling covariances of {@link #estimates}. Rows with one label repeat each other, and fixed ones are 0. */
    public static INDArray covariance(Fit fit) {
        int size = fit.table().rows().size();
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = fit.covariance(i, j);
                covariance[j][i] = covariance[i][j];
            }
        }
        return Nd4j.createFromArray(covariance);
    }

    /** Returns the means of moments such as {@code fit.implied(0)}, in the order of their variables. */
    public static INDArray means(Moments moments) {
        return Nd4j.createFromArray(
                moments.means().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Returns the covariances of moments such as {@code fit.implied(0)}, in the order of their variables. */
    public static INDArray covariances(Moments moments) {
        return Nd4j.createFromArray(moments.covariances().toArray());
    }
}
