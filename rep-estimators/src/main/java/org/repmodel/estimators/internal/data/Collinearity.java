package org.repmodel.estimators.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.shared.Names;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/** Finds columns of which one is a weighted sum of the others, as a total score is of its items. */
public final class Collinearity {
    /** The share of a column's variance that the others may leave when only the computer has rounded. */
    static final double EXACT = 1e-11;
    /** The same when the column was saved with few decimals. */
    public static final double ROUNDED = 1e-4;

    /** Ratings on a short scale can be collinear by chance, unless there are this many more rows than columns. */
    private static final int SPARE_ROWS = 10;

    private static final double INVOLVED = 0.01;

    private Collinearity() {}

    /**
     * Refuses collinear columns.
     *
     * @throws InputException naming them
     */
    public static void refuse(CompiledModel model, List<PatternMoments> moments, double tolerance) {
        for (int group = 0; group < moments.size(); group++) {
            int[] involved = find(moments.get(group), tolerance);
            if (involved.length > 1) {
                List<String> names = Arrays.stream(involved)
                        .mapToObj(j -> "'" + model.variable(j) + "'")
                        .toList();
                throw new InputException("The columns " + Names.list(names) + " are collinear" + model.inGroup(group)
                        + ": each is a weighted sum of the rest, as a total is of its items or a copy of its original."
                        + " Leave one of them out.");
            }
        }
    }

    /** The complete rows suggest a dependency, and all rows that have its columns must then bear it out. */
    private static int[] find(PatternMoments moments, double tolerance) {
        int width = moments.width();
        int complete = IntStream.range(0, moments.patterns().count())
                .filter(pattern -> moments.missing(pattern).length == 0)
                .findFirst()
                .orElse(-1);
        if (complete < 0 || moments.count(complete) < width + SPARE_ROWS) {
            return new int[0];
        }
        // The constant goes first, so that a column is judged against its variance.
        double[][] products = new double[width][width];
        double[] row = new double[width];
        for (int k = 0; k < moments.rank(complete); k++) {
            row[0] = moments.root(complete, k)[width - 1];
            System.arraycopy(moments.root(complete, k), 0, row, 1, width - 1);
            for (int i = 0; i < width; i++) {
                Matrices.addScaled(products[i], row[i], row, i + 1);
            }
        }
        int dependent = Cholesky.factor(products, width, tolerance);
        if (dependent == width) {
            return new int[0];
        }
        double[] slopes = products[dependent];
        Cholesky.backward(products, dependent, slopes);
        double[] weights = new double[width];
        System.arraycopy(slopes, 1, weights, 0, dependent - 1);
        weights[dependent - 1] = -1;
        weights[width - 1] = slopes[0];
        int[] involved = IntStream.range(0, dependent)
                .filter(j -> Math.abs(weights[j]) > INVOLVED)
                .toArray();
        return holds(moments, weights, involved, tolerance) ? involved : new int[0];
    }

    private static boolean holds(PatternMoments moments, double[] weights, int[] involved, double tolerance) {
        double squares = 0;
        double rows = 0;
        for (int pattern = 0; pattern < moments.patterns().count(); pattern++) {
            if (Arrays.stream(moments.missing(pattern)).allMatch(j -> Arrays.binarySearch(involved, j) < 0)) {
                rows += moments.count(pattern);
                for (int k = 0; k < moments.rank(pattern); k++) {
                    squares += Math.pow(Matrices.dot(weights, moments.root(pattern, k), weights.length), 2);
                }
            }
        }
        return squares < 10 * tolerance * rows;
    }
}
