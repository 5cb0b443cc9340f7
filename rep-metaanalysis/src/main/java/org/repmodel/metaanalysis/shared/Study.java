package org.repmodel.metaanalysis.shared;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/**
 * One study's correlations.
 *
 * @param correlations over all the variables of the analysis, with NaN where the study reports none
 */
record Study(String name, double n, double[][] correlations) {
    /** Returns variables that the study correlates fully, and whose matrix is not positive definite; else none. */
    int[] indefiniteVariables() {
        Set<BitSet> checked = new HashSet<>();
        for (int i = 0; i < correlations.length; i++) {
            for (int j = 0; j < i; j++) {
                BitSet block = Double.isNaN(correlations[i][j]) ? new BitSet() : completeBlock(i, j);
                if (checked.add(block)) {
                    int[] variables = block.stream().toArray();
                    int failed = Cholesky.factor(Matrices.submatrix(correlations, variables), variables.length, 1e-10);
                    if (failed < variables.length) {
                        return Arrays.copyOf(variables, failed + 1);
                    }
                }
            }
        }
        return new int[0];
    }

    /** Grows a pair into a block of variables that has no missing correlation. */
    private BitSet completeBlock(int first, int second) {
        BitSet block = new BitSet();
        block.set(first);
        block.set(second);
        for (int k = 0; k < correlations.length; k++) {
            double[] row = correlations[k];
            if (block.stream().noneMatch(member -> Double.isNaN(row[member]))) {
                block.set(k);
            }
        }
        return block;
    }
}
