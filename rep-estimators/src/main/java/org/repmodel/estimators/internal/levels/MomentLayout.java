package org.repmodel.estimators.internal.levels;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.estimation.Moments;
import org.repmodel.numerics.shared.Matrices;

/**
 * The order of the moments in a vector φ: every variable's mean, then the lower triangle of Σ_W, then that of Σ_B. Rows
 * that are independent are clusters of their own, all of whose variables are between.
 */
public final class MomentLayout {
    /**
     * The covariances of one level.
     *
     * @param variables those that have a part at this level
     * @param offset where the triangle starts in φ
     * @param first with {@code second}, the two variables of each entry
     */
    public record Triangle(int[] variables, int offset, int[] first, int[] second) {
        static Triangle of(int[] variables, int offset) {
            int[] first = new int[variables.length * (variables.length + 1) / 2];
            int[] second = new int[first.length];
            int entry = 0;
            for (int i = 0; i < variables.length; i++) {
                for (int j = 0; j <= i; j++) {
                    first[entry] = variables[i];
                    second[entry++] = variables[j];
                }
            }
            return new Triangle(variables, offset, first, second);
        }

        public int size() {
            return first.length;
        }

        /** Returns how many cells of the matrix an entry stands for. */
        public int cells(int entry) {
            return first[entry] == second[entry] ? 1 : 2;
        }

        /** Adds to a vector the slopes of tr(GΣ) in these entries, for a symmetric G. */
        public void addSlopes(double[][] matrix, double[] vector) {
            for (int entry = 0; entry < first.length; entry++) {
                vector[offset + entry] += cells(entry) * matrix[first[entry]][second[entry]];
            }
        }
    }

    private final List<String> variables;
    private final Triangle within;
    private final Triangle between;
    private final int[][][] places;

    MomentLayout(List<String> variables, Collection<String> atFirst, Collection<String> atSecond) {
        this.variables = variables;
        within = Triangle.of(positions(atFirst), variables.size());
        between = Triangle.of(positions(atSecond), within.offset() + within.size());
        places = new int[2][variables.size()][variables.size()];
        for (int level = 1; level <= 2; level++) {
            Triangle triangle = level(level);
            for (int entry = 0; entry < triangle.size(); entry++) {
                places[level - 1][triangle.first()[entry]][triangle.second()[entry]] = triangle.offset() + entry;
                places[level - 1][triangle.second()[entry]][triangle.first()[entry]] = triangle.offset() + entry;
            }
        }
    }

    private int[] positions(Collection<String> names) {
        return IntStream.range(0, variables.size())
                .filter(i -> names.contains(variables.get(i)))
                .toArray();
    }

    /** Returns the layout of some of the variables, each at the levels that it has here. */
    public MomentLayout only(List<String> some) {
        return new MomentLayout(some, names(1), names(2));
    }

    public List<String> variables() {
        return variables;
    }

    public List<String> names(int level) {
        return Arrays.stream(level(level).variables()).mapToObj(variables::get).toList();
    }

    /** Returns the number of variables. */
    public int width() {
        return variables.size();
    }

    /** Returns the number of moments. */
    public int size() {
        return between.offset() + between.size();
    }

    public Triangle level(int level) {
        return level == 1 ? within : between;
    }

    public boolean has(int level, int variable) {
        return places[level - 1][variable][variable] > 0;
    }

    /** Returns whether a variable has a part at both levels. */
    public boolean isSplit(int variable) {
        return has(1, variable) && has(2, variable);
    }

    /** Returns where the covariance of two variables of a level is in φ. */
    public int place(int level, int i, int j) {
        return places[level - 1][i][j];
    }

    /** Returns where each moment of a layout of fewer variables is in this one. */
    public int[] placesOf(MomentLayout part) {
        int[] own = part.variables.stream().mapToInt(variables::indexOf).toArray();
        int[] found = Arrays.copyOf(own, part.size());
        for (int level = 1; level <= 2; level++) {
            Triangle triangle = part.level(level);
            for (int entry = 0; entry < triangle.size(); entry++) {
                found[triangle.offset() + entry] =
                        place(level, own[triangle.first()[entry]], own[triangle.second()[entry]]);
            }
        }
        return found;
    }

    /** Overwrites the cells of a matrix that a level has with their values in φ. */
    public void unpack(double[] moments, int level, double[][] matrix) {
        Triangle triangle = level(level);
        for (int entry = 0; entry < triangle.size(); entry++) {
            matrix[triangle.first()[entry]][triangle.second()[entry]] = moments[triangle.offset() + entry];
            matrix[triangle.second()[entry]][triangle.first()[entry]] = moments[triangle.offset() + entry];
        }
    }

    /** Writes to φ the cells of a matrix that a level has. */
    public void pack(double[][] matrix, int level, double[] moments) {
        Triangle triangle = level(level);
        for (int entry = 0; entry < triangle.size(); entry++) {
            moments[triangle.offset() + entry] = matrix[triangle.first()[entry]][triangle.second()[entry]];
        }
    }

    /** Returns the covariances of a level's own variables. */
    public double[][] covariances(double[] moments, int level) {
        double[][] matrix = new double[width()][width()];
        unpack(moments, level, matrix);
        return Matrices.submatrix(matrix, level(level).variables());
    }

    /** Returns the mean of a variable's part at a level. */
    public double mean(double[] moments, int level, int variable) {
        return level == 1 && isSplit(variable) ? 0 : moments[variable];
    }

    /** Returns a level's moments under its variables' names. */
    public Moments moments(double[] moments, int level, int n) {
        List<Double> means = Arrays.stream(level(level).variables())
                .mapToObj(i -> mean(moments, level, i))
                .toList();
        return new Moments(n, means, Matrix.square(names(level), covariances(moments, level)));
    }
}
