package org.repmodel.estimators.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.result.ModificationIndex;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Covariance;
import org.repmodel.numerics.shared.Draws;
import org.repmodel.numerics.shared.Matrices;

/**
 * Modification indices: for a parameter that is fixed or absent, g²/(I<sub>cc</sub> − I<sub>cθ</sub>I<sub>θθ</sub>⁻¹
 * I<sub>θc</sub>), with g its gradient and I the expected information.
 */
final class ScoreTests {
    /** A thread takes as many candidates at a time as have about this many numbers in I<sub>θc</sub>. */
    private static final int BATCH_SIZE = 1_000_000;
    /** The quadratic form takes so many of them at a time, to stay in the cache. */
    private static final int BLOCK = 128;
    /** A candidate with less than this share of its information left would not be identified. */
    private static final double REDUNDANT = 1e-8;

    private ScoreTests() {}

    static List<ModificationIndex> of(ObservedData data, double[] values, FitOptions options) {
        CompiledModel model = data.model();
        Likelihood likelihood = new Likelihood(model, data.moments());
        likelihood.value(model.parameters(values));
        ArrowMatrix information = model.newInformation();
        likelihood.addExpectedInformation(information);
        if (information.factor(0) < information.size()) {
            return List.of();
        }
        Covariance inverse = information.inverse();
        List<ModificationIndex> indices = new ArrayList<>();
        for (int group = 0; group < model.groupCount(); group++) {
            indices.addAll(ofGroup(data, group, values, inverse, options));
        }
        indices.sort(Comparator.comparingDouble(ModificationIndex::index).reversed());
        return List.copyOf(indices);
    }

    private static List<ModificationIndex> ofGroup(
            ObservedData data, int group, double[] values, Covariance inverse, FitOptions options) {
        CompiledModel model = data.model();
        List<Parameter> rows = Candidates.of(model, group);
        GroupLikelihood likelihood =
                new GroupLikelihood(model, group, data.moments().get(group), List.of(model.entriesOf(rows)));
        likelihood.evaluate(values);
        CandidateInformation information = new CandidateInformation(likelihood);
        Directions.Term[] candidates = likelihood.directions().candidates();
        double[][] root = upperRoot(inverse, likelihood.directions().parameters());
        int size = Math.max(BLOCK, BATCH_SIZE / Math.max(1, root.length));
        @Nullable ModificationIndex[] indices = new ModificationIndex[rows.size()];
        Draws.run((candidates.length + size - 1) / size, 1, "Modification indices", options, () -> batch -> {
            Directions.Term[] some =
                    Arrays.copyOfRange(candidates, batch * size, Math.min(candidates.length, (batch + 1) * size));
            double[] own = information.own(some);
            double[] explained = squaredLengths(root, information.withParameters(some), some.length);
            for (int c = 0; c < some.length; c++) {
                double left = own[c] - explained[c];
                if (left > REDUNDANT * own[c]) {
                    Parameter row = rows.get(some[c].local());
                    double change = -some[c].weight() * likelihood.slope(some[c].u(), some[c].v()) / left;
                    indices[some[c].local()] = new ModificationIndex(
                            row.lhs(),
                            row.operator(),
                            row.rhs(),
                            model.groupName(group),
                            change * change * left,
                            change);
                }
            }
        });
        return Arrays.stream(indices).filter(Objects::nonNull).toList();
    }

    /** Returns R with R′R equal to these parameters' covariance matrix. */
    private static double[][] upperRoot(Covariance covariance, int[] parameters) {
        double[][] lower = new double[parameters.length][parameters.length];
        for (int a = 0; a < lower.length; a++) {
            for (int b = 0; b <= a; b++) {
                lower[a][b] = covariance.get(parameters[a], parameters[b]);
            }
        }
        Cholesky.factor(lower, lower.length, 0);
        return Matrices.transpose(lower);
    }

    /** Returns |Rx|² for each column x. */
    private static double[] squaredLengths(double[][] root, double[][] columns, int count) {
        double[] squares = new double[count];
        double[][] block = new double[root.length][BLOCK];
        double[] product = new double[BLOCK];
        for (int first = 0; first < count; first += BLOCK) {
            int width = Math.min(BLOCK, count - first);
            for (int k = 0; k < block.length; k++) {
                System.arraycopy(columns[k], first, block[k], 0, width);
            }
            for (double[] row : root) {
                Arrays.fill(product, 0);
                Matrices.addCombination(product, row, block, block.length, width);
                for (int c = 0; c < width; c++) {
                    squares[first + c] += product[c] * product[c];
                }
            }
        }
        return squares;
    }
}
