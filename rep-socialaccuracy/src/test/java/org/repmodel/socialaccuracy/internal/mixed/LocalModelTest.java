package org.repmodel.socialaccuracy.internal.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.repmodel.api.InputException;
import org.repmodel.numerics.shared.Matrices;

class LocalModelTest {
    private static final int TERMS = 3;
    private static final double STEP = 1e-4;

    /** Two groups of rows with one to three triads, a moderator, and an outcome that varies only by chance. */
    private static MixedData data(Random random) {
        List<List<RowData>> groups = Stream.generate(() -> IntStream.range(0, 8)
                        .mapToObj(row -> new RowData(
                                row,
                                IntStream.rangeClosed(0, row % 3)
                                        .mapToObj(place -> triad(place, random))
                                        .toList()))
                        .toList())
                .limit(2)
                .toList();
        return new MixedData(groups, TERMS, true, term -> new InputException("collinear"));
    }

    private static RowData.TriadData triad(int place, Random random) {
        int ratings = random.nextInt(2, 12);
        double[][] products = new double[TERMS + 1][TERMS + 1];
        for (int rating = 0; rating < ratings; rating++) {
            double[] x = {1, random.nextGaussian(), 2 * random.nextGaussian(), random.nextGaussian()};
            for (int a = 0; a < x.length; a++) {
                Matrices.addScaled(products[a], x[a], x, x.length);
            }
        }
        return new RowData.TriadData(place, random.nextGaussian(), ratings, products);
    }

    private static double[][][] factors(Random random) {
        double[][][] factors = new double[2][TERMS][];
        for (double[][] factor : factors) {
            Arrays.setAll(factor, row -> random.doubles(TERMS, -0.5, 0.5).toArray());
        }
        return factors;
    }

    @Property(seed = "1", tries = 10)
    void theDerivativesAreThoseOfFiniteDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        MixedData data = data(random);
        RowProducts work = new RowProducts(data);
        LocalModel local = new LocalModel(data, work, Evaluation.at(data, work, factors(random)));
        double[] direction = random.doubles(local.gradient.length, -1, 1).toArray();
        DoubleUnaryOperator along = length ->
                Evaluation.at(data, work, local.moved(direction, length)).deviance();
        double ahead = along.applyAsDouble(STEP);
        double behind = along.applyAsDouble(-STEP);

        assertThat(Matrices.dot(local.gradient, direction, direction.length))
                .isCloseTo((ahead - behind) / (2 * STEP), within(1e-3));
        assertThat(Matrices.sandwich(new double[][] {direction}, local.hessian)[0][0])
                .isCloseTo((ahead - 2 * along.applyAsDouble(0) + behind) / (STEP * STEP), within(1e-2));
    }

    /** Over the semi-definite matrices, a minimum's gradient is semi-definite too, and is zero wherever D is not. */
    @Property(seed = "1", tries = 20)
    void theSearchEndsAtAMinimumOnTheBoundary(@ForAll long seed) {
        MixedData data = data(new Random(seed));
        RowProducts work = new RowProducts(data);
        Evaluation best = new Search(data, work).best().orElseThrow();
        Derivatives derivatives = new Derivatives(data, work, best);

        for (int level = 0; level < 2; level++) {
            double[][] gradient = derivatives.gradient(level);
            assertThat(Eigen.of(gradient).values()[TERMS - 1]).isGreaterThan(-1e-2);
            for (double[] row : Matrices.multiply(gradient, best.factors()[level])) {
                assertThat(row).containsExactly(new double[TERMS], within(1e-3));
            }
        }
    }
}
