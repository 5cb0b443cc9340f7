package org.repmodel.metaanalysis.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Objective;

class LikelihoodTest {
    private static final double STEP = 1e-6;

    @Property(seed = "1", tries = 30)
    void threeLevelDerivativesMatchDifferences(@ForAll long seed) {
        Effects effects = Fixtures.awkward(seed);
        double[] ones = SparseDesign.intercept(effects.size()).values()[0];
        int[] second = new int[ones.length];
        Arrays.fill(second, 1);
        SparseDesign design = new SparseDesign(
                2, new int[][] {new int[ones.length], second}, new double[][] {ones, effects.variances()});
        check(new ThreeLevelLikelihood(effects, design), new double[] {0.03, 0.05}, true);
        check(new ThreeLevelLikelihood(effects, design, true), new double[] {0.03, 0.05}, true);
    }

    @Property(seed = "1", tries = 30)
    void remlGradientMatchesDifferences(@ForAll long seed) {
        Effects effects = Fixtures.awkward(seed);
        check(new TwoLevelReml(effects.y(), effects.variances(), null), new double[] {0.04}, false);
        check(new TwoLevelReml(effects.y(), effects.variances(), effects.variances()), new double[] {0.04}, false);
    }

    @Test
    void poolingDerivativesMatchDifferences() {
        Studies studies = Studies.read(Fixtures.example("correlations.csv"));
        check(
                new PoolingLikelihood(studies, studies.unitCovariance()),
                new double[] {0.01, 0.02, 0.03, 0.02, 0.01, 0.04},
                true);
    }

    @Property(seed = "1", tries = 300)
    void noPointOfAGridBeatsTheEstimate(@ForAll long seed) {
        Effects effects = Fixtures.awkward(seed);
        ThreeLevelLikelihood likelihood = new ThreeLevelLikelihood(effects, SparseDesign.intercept(effects.size()));
        double found = likelihood.fit("the test").minus2ll();
        double[] grid = IntStream.range(0, 30)
                .mapToDouble(k -> k == 0 ? 0 : 1e-5 * Math.pow(1.6, k))
                .toArray();
        double least = Double.POSITIVE_INFINITY;
        for (double within : grid) {
            for (double between : grid) {
                least = Math.min(least, 2 * likelihood.value(new double[] {within, between}));
            }
        }
        assertThat(found).isLessThan(least + 1e-9);
    }

    private static void check(Objective objective, double[] at, boolean exactHessian) {
        int size = at.length;
        double[] gradient = new double[size];
        objective.value(at);
        objective.gradient(gradient);
        ArrowMatrix hessian = ArrowMatrix.dense(size);
        objective.addHessian(hessian);
        for (int k = 0; k < size; k++) {
            double[][] gradients = new double[2][size];
            double[] values = new double[2];
            for (int side = 0; side < 2; side++) {
                double[] moved = at.clone();
                moved[k] += side == 0 ? -STEP : STEP;
                values[side] = objective.value(moved);
                objective.gradient(gradients[side]);
            }
            assertThat(gradient[k])
                    .isCloseTo((values[1] - values[0]) / (2 * STEP), within(1e-5 * (1 + Math.abs(gradient[k]))));
            for (int l = 0; exactHessian && l < size; l++) {
                double difference = (gradients[1][l] - gradients[0][l]) / (2 * STEP);
                assertThat(hessian.get(k, l)).isCloseTo(difference, within(1e-5 * (1 + Math.abs(difference))));
            }
        }
    }
}
