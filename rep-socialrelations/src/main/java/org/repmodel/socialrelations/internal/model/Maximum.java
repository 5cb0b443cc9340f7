package org.repmodel.socialrelations.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.numerics.shared.crossed.CrossedData;
import org.repmodel.numerics.shared.crossed.CrossedPoint;
import org.repmodel.numerics.shared.crossed.LocalModel;
import org.repmodel.numerics.shared.crossed.ParameterMatrix;
import org.repmodel.numerics.shared.crossed.VarianceSearch;
import org.repmodel.numerics.shared.crossed.Work;
import org.repmodel.socialrelations.SocialRelationsRequest;
import org.repmodel.socialrelations.internal.network.Standardized;
import org.repmodel.socialrelations.internal.network.Study;

/** The maximum of one study's likelihood, in the units of its standardized variables. */
final class Maximum {
    /** The largest connected network. Time grows with its cube, and memory with its square. */
    static final int MOST_PEOPLE = 2500;

    /** How many exceptions to the design, such as mutual pairs in a sparse network, are tried, and then required. */
    private static final int[] LEAST_CASES = {5, 25, 100};

    /** The share of its information that a parameter must have to itself. */
    private static final double IDENTIFIED = 1e-8;

    /** The variance, in standardized units, that {@link Attempt#cushioned} gives the clusters. */
    private static final double CUSHION = 10;

    /** In larger clusters, the variance of the mean is near that of the contrasts, and so is positive. */
    private static final int MOST_CUSHIONED = 20;

    final Study study;
    final Evidence evidence;
    final Parameters parameters;
    final Assembly assembly;
    final CrossedPoint point;

    /** Whether the people's matrix was kept semi-definite, as the likelihood had no maximum otherwise. */
    private final boolean bounded;

    private Maximum(Attempt attempt, Assembly assembly, CrossedPoint point, boolean bounded) {
        study = attempt.study();
        evidence = attempt.evidence();
        parameters = attempt.parameters();
        this.assembly = assembly;
        this.point = point;
        this.bounded = bounded;
    }

    /**
     * Finds it.
     *
     * @throws InputException if the design cannot support the model
     * @throws EstimationException if the parameters are not identified, or the search fails
     */
    static Maximum of(Study study, SocialRelationsRequest request, Work work) {
        Evidence evidence = new Evidence(study);
        boolean random = request.clusterMeans() == SocialRelationsRequest.ClusterMeans.RANDOM;
        Attempt last = null;
        for (int least : LEAST_CASES) {
            Parameters parameters = new Parameters(study, evidence, random, least);
            if (last == null || !parameters.names.equals(last.parameters().names)) {
                Refusals.requireDesign(study, evidence, parameters);
                last = new Attempt(study, evidence, parameters, request, work);
                Optional<Maximum> found = last.plain().or(last::cushioned);
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        Refusals.requireDistinct(study);
        return Objects.requireNonNull(last).bounded().orElseThrow(() -> Refusals.noMaximum(study, request));
    }

    private record Attempt(
            Study study, Evidence evidence, Parameters parameters, SocialRelationsRequest request, Work work) {

        private boolean fixedMeans() {
            return request.clusterMeans() == SocialRelationsRequest.ClusterMeans.FIXED;
        }

        private boolean restricted() {
            return request.method() == SocialRelationsRequest.Method.REML;
        }

        Optional<Maximum> plain() {
            Assembly assembly = new Assembly(study, evidence, parameters, fixedMeans(), parameters.cluster);
            Refusals.requireSize(assembly.data, parameters.cluster.size() > 0);
            Starts starts = new Starts(study, evidence, parameters);
            Optional<CrossedPoint> found = search(assembly.data, starts.fromMoments())
                    .filter(point -> undetermined(point).isEmpty())
                    .or(() -> {
                        requireIdentified(assembly.data, starts.plain());
                        return search(assembly.data, starts.plain())
                                .filter(point -> undetermined(point).isEmpty());
                    });
            return found.map(point -> new Maximum(this, assembly, point, false));
        }

        /**
         * REML sees only contrasts within clusters, and its maximum may imply a negative variance for a cluster's mean. A
         * fixed variance for the clusters keeps V positive definite there, and leaves the likelihood as it is.
         */
        Optional<Maximum> cushioned() {
            if (!fixedMeans() || !restricted()) {
                return Optional.empty();
            }
            int size = study.ratings().size() + study.own().size();
            int[][] positions = new int[size][size];
            for (int a = 0; a < size; a++) {
                Arrays.fill(positions[a], ParameterMatrix.ZERO);
                positions[a][a] = parameters.size();
            }
            Assembly assembly = new Assembly(study, evidence, parameters, true, new ParameterMatrix(positions));
            double[] start = Arrays.copyOf(new Starts(study, evidence, parameters).plain(), parameters.size() + 1);
            start[parameters.size()] = CUSHION;
            return Optional.of(assembly.data)
                    .filter(data -> data.mostConnectedUnits() <= MOST_CUSHIONED)
                    .flatMap(data -> search(data, start))
                    .filter(point -> undetermined(point).isEmpty())
                    .map(point -> new Maximum(this, assembly, point, false));
        }

        /**
         * Where a variance tends below 0, the likelihood may rise until V is singular, as it is first for the person with
         * the most ratings. Bounds at 0, which are lme4's, leave a maximum there.
         */
        Optional<Maximum> bounded() {
            Assembly assembly = new Assembly(study, evidence, parameters, fixedMeans(), parameters.cluster);
            List<double[]> start = List.of(new Starts(study, evidence, parameters).plain());
            return parameters
                    .boundedSpace()
                    .flatMap(space -> CrossedPoint.maximum(assembly.data, restricted(), space, start, work))
                    .flatMap(point -> CrossedPoint.at(
                            assembly.data, parameters.withZerosAtBounds(point.values()), restricted(), work))
                    .filter(point -> undetermined(point).isEmpty())
                    .map(point -> new Maximum(this, assembly, point, true));
        }

        private Optional<CrossedPoint> search(CrossedData data, double[] start) {
            return CrossedPoint.maximum(data, restricted(), parameters.space(), List.of(start), work);
        }

        /** V is linear in the parameters, so they are identified everywhere or nowhere. */
        private void requireIdentified(CrossedData data, double[] start) {
            // What the means absorb is lost under ML too, though its information does not show it.
            List<String> names = CrossedPoint.at(data, start, true, work)
                    .map(this::undetermined)
                    .orElse(List.of());
            if (!names.isEmpty()) {
                throw Refusals.notIdentified(study, request, names);
            }
        }

        /** Returns the first parameter that those before it leave no information on, with those that it depends on. */
        private List<String> undetermined(CrossedPoint point) {
            int size = parameters.size();
            double[][] information = point.information();
            double[] most = point.informationGivenMeans();
            int failed = Cholesky.factor(information, size, 0);
            for (int k = failed - 1; k >= 0; k--) {
                failed = information[k][k] * information[k][k] > IDENTIFIED * most[k] ? failed : k;
            }
            if (failed == size) {
                return List.of();
            }
            int last = failed;
            double[] weights = information[last];
            Cholesky.backward(information, last, weights);
            return IntStream.rangeClosed(0, last)
                    .filter(k -> k == last || Math.abs(weights[k]) > 1e-4)
                    .mapToObj(parameters.names::get)
                    .toList();
        }
    }

    /** Returns the parameters, and then the global fixed effects. */
    double[] estimates(CrossedPoint at) {
        double[] refined = new LocalModel(space(), at.values(), at.slopes(true)).refined();
        return DoubleStream.concat(
                        Arrays.stream(bounded ? parameters.withZerosAtBounds(refined) : refined, 0, parameters.size()),
                        Arrays.stream(at.coefficients()))
                .toArray();
    }

    /** Returns where the search could go, and where a refit may. */
    VarianceSearch.Space space() {
        return bounded ? parameters.boundedSpace().orElseThrow() : parameters.space();
    }

    /** Returns whether a bound holds the people's variances and covariances where they are. */
    boolean holdsPeopleAtBound() {
        return space().semiDefinite().stream()
                .anyMatch(matrix -> !matrix.equals(parameters.cluster) && Parameters.isAtBound(matrix, point.values()));
    }

    int size() {
        return parameters.size() + assembly.coefficients();
    }

    /** Returns the covariance matrix of the estimates, from the expected information. */
    double[][] covariance() {
        int first = parameters.size();
        double[][] inverse = point.information();
        Cholesky.factor(inverse, first, 0);
        Cholesky.invert(inverse, first);
        double[][] covariance = new double[size()][size()];
        double[][] units = new double[assembly.coefficients()][assembly.coefficients()];
        for (int a = 0; a < first; a++) {
            System.arraycopy(inverse[a], 0, covariance[a], 0, first);
        }
        for (int a = 0; a < units.length; a++) {
            units[a][a] = 1;
            for (int b = 0; b <= a; b++) {
                covariance[first + a][first + b] = point.covariance(units[a], units[b]);
            }
        }
        Matrices.mirrorLower(covariance, size());
        return covariance;
    }

    /** Returns the log-likelihood of the data in their own units. */
    double logLikelihood(boolean restricted) {
        double logUnits = 0;
        int slopes = restricted ? study.predictors().size() : 0;
        for (Standardized rating : study.ratings()) {
            logUnits += (rating.count() - (restricted ? rating.means() : 0) - slopes) * Math.log(rating.unit());
            for (int c = 0; c < slopes; c++) {
                logUnits += Math.log(study.predictors().get(c).unit());
            }
        }
        for (Standardized own : study.own()) {
            logUnits += (own.count() - (restricted ? own.means() : 0)) * Math.log(own.unit());
        }
        return -point.deviance() / 2 - logUnits;
    }

    int parameterCount() {
        return parameters.size()
                + study.ratings().size() * study.predictors().size()
                + Stream.concat(study.ratings().stream(), study.own().stream())
                        .mapToInt(Standardized::means)
                        .sum();
    }
}
