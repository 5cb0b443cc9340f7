package org.repmodel.estimators.internal.data;

/**
 * How one group's variables are measured: their patterns of missing values, and the centre and scale that the engine
 * takes out so that its matrices are well conditioned in any units.
 *
 * @param missing for each pattern, the variables that it lacks
 * @param sizes for each pattern, its number of rows
 */
public record Patterns(int[][] missing, int[] sizes, double[] centre, double[] scale) {
    public int variableCount() {
        return centre.length;
    }

    public int count() {
        return sizes.length;
    }
}
