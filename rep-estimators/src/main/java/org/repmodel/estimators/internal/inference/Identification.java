package org.repmodel.estimators.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.repmodel.api.EstimationException;
import org.repmodel.api.shared.Names;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.numerics.shared.ArrowMatrix;

/** Finds the parameters that the data cannot tell apart: those in the null space of the information. */
public final class Identification {
    /** A parameter is identified if the others leave at least this share of its information unexplained. */
    public static final double TOLERANCE = 1e-10;

    private static final int MOST_DIRECTIONS = 25;
    private static final double INVOLVED = 0.02;

    private Identification() {}

    /** Returns the parameters along which a matrix, not yet factored, is singular to this tolerance. */
    public static List<String> involved(CompiledModel model, ArrowMatrix information, double tolerance) {
        int size = information.size();
        ArrowMatrix reduced = information.copy();
        ArrowMatrix factor = information.copy();
        List<Integer> redundant = new ArrayList<>();
        int failed = factor.factor(tolerance);
        while (failed < size) {
            if (redundant.size() < MOST_DIRECTIONS) {
                redundant.add(failed);
                reduced.hold(failed);
            } else {
                IntStream.range(failed, size).forEach(reduced::hold);
            }
            factor.set(reduced);
            failed = factor.factor(tolerance);
        }
        BitSet involved = new BitSet();
        for (int parameter : redundant) {
            involved.set(parameter);
            double[] weights = new double[size];
            Arrays.setAll(weights, other -> information.get(other, parameter));
            factor.solve(weights);
            for (int other = 0; other < size; other++) {
                double share = weights[other] * weights[other] * information.get(other, other);
                if (share > INVOLVED * INVOLVED * Math.abs(information.get(parameter, parameter))) {
                    involved.set(other);
                }
            }
        }
        return involved.stream()
                .mapToObj(parameter -> model.describe(model.rowOf(parameter)))
                .toList();
    }

    /** Returns the error for a model whose information is singular. */
    public static EstimationException notIdentified(CompiledModel model, List<String> parameters) {
        int df = model.degreesOfFreedom();
        String count = df < 0 ? " It has " + Names.count(-df, "parameter") + " more than the data have moments." : "";
        return new EstimationException(
                "The model is not identified: the data cannot separate " + Names.list(parameters) + "." + count
                        + " Fix or remove one of these parameters, hold some equal, or add indicators.",
                parameters);
    }

    /** Returns the error for a search that failed, naming the parameters that were least determined where it ended. */
    public static EstimationException notConverged(CompiledModel model, ArrowMatrix information) {
        List<String> parameters = List.of();
        for (double tolerance = TOLERANCE; parameters.isEmpty() && tolerance < 1; tolerance *= 9) {
            parameters = involved(model, information, tolerance);
        }
        String where = parameters.isEmpty() ? "" : " The parameters involved are " + Names.list(parameters) + ".";
        return new EstimationException(
                "The model did not converge: these data may have no best estimate, or the model is not identified by"
                        + " them." + where + " Check for columns that repeat each other, simplify the model, or use"
                        + " more rows.",
                parameters);
    }
}
