package org.repmodel.estimators.internal.likelihood;

import java.util.List;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.numerics.shared.Matrices;

/** One group's −log L and its gradient. It is a workspace for one thread, and allocates nothing after creation. */
final class GroupLikelihood {
    private final boolean hasMeans;
    private final PatternMoments moments;
    private final ImpliedMoments implied;
    private final NormalDensity density;
    private final Directions directions;
    private final double[] mean;
    private final double[][] covariance;
    private final double[][] weighted;
    private final double[][] misfit;
    private final double[][] misfitWeighted;
    private boolean differentiated;

    GroupLikelihood(CompiledModel model, int group, PatternMoments moments, List<Entry> candidates) {
        this.moments = moments;
        hasMeans = model.hasMeans();
        implied = new ImpliedMoments(model, group);
        density = new NormalDensity(moments);
        directions = new Directions(model, group, candidates);
        int width = moments.width();
        mean = new double[width - 1];
        covariance = new double[width - 1][width - 1];
        weighted = new double[directions.basis().length][width];
        misfit = new double[width][width];
        misfitWeighted = new double[weighted.length][width];
    }

    /** Returns −log L, less a constant, at these values of the table's rows. */
    double evaluate(double[] values) {
        differentiated = false;
        implied.update(values);
        double[] centre = moments.patterns().centre();
        double[] scale = moments.patterns().scale();
        for (int i = 0; i < mean.length; i++) {
            mean[i] = hasMeans ? (implied.mean(i) - centre[i]) / scale[i] : moments.rescaledMean(i);
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = implied.covariance(i, j) / (scale[i] * scale[j]);
            }
        }
        return density.evaluate(mean, covariance);
    }

    /** Prepares what all derivatives share, once for each evaluation. */
    void differentiate() {
        if (differentiated) {
            return;
        }
        differentiated = true;
        int last = mean.length;
        directions.update(implied, mean, moments.patterns().scale());
        Matrices.multiply(directions.basis(), density.precision(), last + 1, weighted);
        double[][] completed = density.completed();
        for (int i = 0; i <= last; i++) {
            for (int j = 0; j <= i; j++) {
                double expected = i < last ? covariance[i][j] + mean[i] * mean[j] : (j < last ? mean[j] : 1);
                misfit[i][j] = moments.n() * expected - completed[i][j];
                misfit[j][i] = misfit[i][j];
            }
        }
        Matrices.multiply(weighted, misfit, last + 1, misfitWeighted);
    }

    /** Returns u′Wv for two vectors of the basis, where W = K(n·E[yy′] − C)K is twice the slope of −log L in E[yy′]. */
    double slope(int u, int v) {
        return Matrices.dot(misfitWeighted[u], weighted[v], mean.length + 1);
    }

    /** Overwrites the target with every {@link #slope}, given the transpose of {@link #weighted}. */
    void slopes(double[][] columns, double[][] target) {
        Matrices.multiply(misfitWeighted, columns, columns.length, target);
    }

    void addGradient(double[] gradient) {
        differentiate();
        int[] parameters = directions.parameters();
        for (Directions.Term term : directions.terms()) {
            gradient[parameters[term.local()]] += term.weight() * slope(term.u(), term.v());
        }
    }

    /** Returns the basis times K, as rows. */
    double[][] weighted() {
        return weighted;
    }

    PatternMoments moments() {
        return moments;
    }

    ImpliedMoments implied() {
        return implied;
    }

    NormalDensity density() {
        return density;
    }

    Directions directions() {
        return directions;
    }
}
