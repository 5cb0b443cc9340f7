package org.example.plugins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.repmodel.api.Setting;
import org.repmodel.api.estimation.Estimates;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Problem;

/** A Metropolis sampler with flat priors. The engine makes intervals and p values of its draws. */
public final class BayesEstimator implements Estimator {
    private static final Setting<Integer> ITERATIONS = Setting.integer("iterations", 4000, 100, "The draws to keep.");
    private static final int WARM_UP = 300;

    @Override
    public String id() {
        return "bayes";
    }

    @Override
    public String description() {
        return "Bayesian estimation with flat priors";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ITERATIONS);
    }

    @Override
    public boolean keepsIncompleteRows() {
        return true;
    }

    @Override
    public Fit fit(FitRequest request) {
        return request.engine().estimate(this, request, BayesEstimator::sample);
    }

    /** Moves one parameter at a time. The warm-up tunes each step until half of its moves are taken. */
    private static Estimates sample(Problem problem) {
        Random random = new Random(problem.options().seed());
        int iterations = problem.options().get(ITERATIONS);
        double[] values = problem.start();
        double[] steps = Arrays.stream(values).map(x -> 0.1 * (Math.abs(x) + 1)).toArray();
        double density = problem.logLikelihood(values);
        List<double[]> draws = new ArrayList<>();
        for (int iteration = -WARM_UP; iteration < iterations; iteration++) {
            for (int k = 0; k < values.length; k++) {
                double[] proposal = values.clone();
                proposal[k] += steps[k] * random.nextGaussian();
                double proposed = problem.logLikelihood(proposal); // NaN, and so never taken, where there is none
                boolean taken = Math.log(random.nextDouble()) < proposed - density;
                values = taken ? proposal : values;
                density = taken ? proposed : density;
                steps[k] *= iteration >= 0 ? 1 : Math.pow(1.1, taken ? 1 : -1);
            }
            draws.add(values);
        }
        List<double[]> kept = draws.subList(WARM_UP, draws.size());
        double[] means = new double[values.length];
        kept.forEach(draw -> Arrays.setAll(means, k -> means[k] + draw[k] / iterations));
        return Estimates.of(means).withDraws(kept);
    }
}
