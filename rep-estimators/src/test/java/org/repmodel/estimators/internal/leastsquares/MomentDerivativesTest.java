package org.repmodel.estimators.internal.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.ImpliedMoments;

/** Analytic gradients against finite differences. */
class MomentDerivativesTest {

    private static final double STEP = 1e-5;

    private static void assertGradient(MomentObjective objective, double[] theta) {
        double[] gradient = new double[theta.length];
        objective.value(theta);
        objective.gradient(gradient);
        for (int k = 0; k < theta.length; k++) {
            double[] up = theta.clone();
            double[] down = theta.clone();
            up[k] += STEP;
            down[k] -= STEP;
            double slope = (objective.value(up) - objective.value(down)) / (2 * STEP);
            assertThat(gradient[k]).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
        }
    }

    @Property(seed = "1", tries = 3)
    void ofWeightedLeastSquaresWithMeansOrPredictors(@ForAll long seed) {
        for (ParameterTable table : List.of(Examples.inGroups(), Examples.withPredictor())) {
            CompiledModel model = new CompiledModel(table);
            ObservedData data = ObservedData.of(model, Examples.rows(table), false);
            List<Loss> losses = IntStream.range(0, model.groupCount())
                    .<Loss>mapToObj(group -> QuadraticLoss.distributionFree(data, group))
                    .toList();
            assertGradient(
                    MomentObjective.of(model, losses),
                    new Random(seed).doubles(model.parameterCount(), 0.5, 1.5).toArray());
        }
    }

    @Property(seed = "2", tries = 5)
    void ofCorrelationsWhoseResidualVariancesFollowEvenInALoop(@ForAll long seed) {
        UnitVariances structure = new UnitVariances(ParameterTable.of(List.of(
                Parameter.loading("f", "y1"),
                Parameter.loading("f", "y2"),
                Parameter.regression("y3", "f"),
                Parameter.regression("y4", "y3"),
                Parameter.regression("f", "y4"),
                Parameter.covariance("y1", "y4"))));
        CompiledModel model = structure.model();
        double[] theta =
                new Random(seed).doubles(model.parameterCount(), -0.6, 0.6).toArray();
        Loss loss = new QuadraticLoss(SampleMoments.ofCorrelations(model, 100, identity(4)), 100, identity(6));
        MomentObjective objective = new MomentObjective(model, List.of(loss), structure::rows);
        assertGradient(objective, theta);

        ImpliedMoments implied = new ImpliedMoments(model, 0);
        implied.update(objective.rowValues());
        for (int variable = 0; variable < model.variableCount(); variable++) {
            assertThat(implied.covariance(variable, variable)).isCloseTo(1, within(1e-12));
        }
    }

    private static double[][] identity(int size) {
        return MatrixUtils.createRealIdentityMatrix(size).getData();
    }
}
