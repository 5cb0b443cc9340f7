package org.example.embedding;

import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.Preconditioner;
import org.repmodel.api.estimation.Optimiser;
import org.repmodel.api.estimation.Search;

/** Commons Math's conjugate gradients, in place of the engine's own search. It knows no bounds. */
final class ConjugateGradients implements Optimiser {
    /** Commons Math's line search needs a number where the likelihood has none. */
    private static final double OUTSIDE = 1e30;

    @Override
    public String id() {
        return "conjugate-gradients";
    }

    @Override
    public String description() {
        return "preconditioned conjugate gradients";
    }

    @Override
    public Optional<double[]> minimise(Search search) {
        Preconditioner scoring = (point, gradient) -> new SingularValueDecomposition(
                        MatrixUtils.createRealMatrix(search.curvature(point)))
                .getSolver()
                .solve(new ArrayRealVector(gradient))
                .toArray();
        var optimiser = new NonLinearConjugateGradientOptimizer(
                NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
                new SimpleValueChecker(0, 1e-11),
                1e-6,
                1e-9,
                0.01,
                scoring);
        try {
            return Optional.of(optimiser
                    .optimize(
                            new ObjectiveFunction(point -> finite(search.value(point))),
                            new ObjectiveFunctionGradient(search::gradient),
                            GoalType.MINIMIZE,
                            new InitialGuess(search.start()),
                            new MaxEval(100_000))
                    .getPoint());
        } catch (MathIllegalStateException | MathIllegalArgumentException noMinimum) {
            return Optional.empty();
        }
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : OUTSIDE;
    }
}
