package org.repmodel.numerics.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** The expected values come from Commons Math's dense algebra. */
class ArrowMatrixTest {
    private static final int[] BLOCKS = {3, 0, 2, 4};

    private static ArrowMatrix random(Random random, int shared) {
        ArrowMatrix matrix = new ArrowMatrix(BLOCKS, shared);
        int start = 0;
        for (int size : BLOCKS) {
            int[] members = IntStream.concat(IntStream.range(start, start + size), IntStream.range(9, 9 + shared))
                    .toArray();
            for (int draw = 0; draw < 12; draw++) {
                double[] x = DoubleStream.generate(random::nextGaussian)
                        .limit(members.length)
                        .toArray();
                for (int a = 0; a < x.length; a++) {
                    for (int b = 0; b <= a; b++) {
                        matrix.add(members[a], members[b], x[a] * x[b]);
                    }
                }
            }
            start += size;
        }
        return matrix;
    }

    private static RealMatrix dense(Covariance matrix, int size) {
        double[][] values = new double[size][];
        Arrays.setAll(
                values,
                i -> IntStream.range(0, size).mapToDouble(j -> matrix.get(i, j)).toArray());
        return MatrixUtils.createRealMatrix(values);
    }

    @Property(seed = "1", tries = 40)
    void agreesWithDenseAlgebra(@ForAll long seed, @ForAll @IntRange(max = 3) int shared) {
        Random random = new Random(seed);
        ArrowMatrix a = random(random, shared);
        ArrowMatrix b = random(random, shared);
        int size = a.size();
        RealMatrix inverse = MatrixUtils.inverse(dense(a::get, size));
        RealMatrix filling = dense(b::get, size);
        double[] x = random.doubles(size).toArray();
        double[] solved = inverse.operate(x);

        assertThat(a.factor(1e-12)).isEqualTo(size);
        a.solve(x);
        assertThat(x).containsExactly(solved, within(1e-11));
        assertThat(dense(a.inverse(), size).subtract(inverse).getNorm()).isLessThan(1e-11);
        assertThat(dense(a.sandwich(b), size)
                        .subtract(inverse.multiply(filling).multiply(inverse))
                        .getNorm())
                .isLessThan(1e-10);
        assertThat(b.traceWith(a.inverse())).isCloseTo(filling.multiply(inverse).getTrace(), within(1e-10));
    }

    @Test
    void namesTheRowThatRepeatsOthers() {
        ArrowMatrix matrix = new ArrowMatrix(new int[] {1}, 1);
        matrix.add(0, 0, 4);
        matrix.add(0, 1, 2);
        matrix.add(1, 1, 1 + 1e-14);
        assertThat(matrix.factor(1e-10)).isEqualTo(1);
    }
}
