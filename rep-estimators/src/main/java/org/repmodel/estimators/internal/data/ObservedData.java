package org.repmodel.estimators.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.option.EstimationOptions;
import org.repmodel.api.result.Sample;
import org.repmodel.api.shared.Names;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.numerics.shared.Cholesky;

/** What a compiled model is fitted to: each group's moments, and the rows behind them if there are any. */
public final class ObservedData {
    private final CompiledModel model;
    private final Observations observations;
    private final List<GroupRows> rows;
    private final List<PatternMoments> moments;
    private final List<Warning> warnings;
    private final Optional<Units> clusters;

    private ObservedData(
            CompiledModel model,
            Observations observations,
            List<GroupRows> rows,
            List<PatternMoments> moments,
            List<Warning> warnings,
            Optional<Units> clusters) {
        this.clusters = clusters;
        this.model = model;
        this.observations = observations;
        this.rows = rows;
        this.moments = moments;
        this.warnings = warnings;
    }

    /** Reads a request's observations as its estimator takes them, with any clusters. */
    public static ObservedData of(CompiledModel model, FitRequest request, Estimator estimator) {
        boolean keepIncomplete = estimator.keepsIncompleteRows(request.options());
        if (keepIncomplete && !model.hasMeans() && model.table().ordered().isEmpty()) {
            throw new InputException("The estimator " + estimator.id() + " needs a model with means. Add intercepts.");
        }
        return of(
                model, request.observations(), keepIncomplete, request.options().cluster());
    }

    /** Reads observations that are independent. */
    public static ObservedData of(CompiledModel model, Observations observations, boolean keepIncomplete) {
        return of(model, observations, keepIncomplete, Optional.empty());
    }

    /**
     * Reads the observations once.
     *
     * @throws InputException if they cannot support the model
     */
    public static ObservedData of(
            CompiledModel model, Observations observations, boolean keepIncomplete, Optional<String> cluster) {
        if (observations instanceof Observations.Rows source) {
            RowSelection selection =
                    new RowSelection(model, source.prepared(), source.groupColumn(), keepIncomplete, cluster);
            List<GroupRows> rows = selection.groups();
            List<PatternMoments> moments = rows.stream().map(PatternMoments::of).toList();
            requirePairs(model, moments);
            Collinearity.refuse(model, moments, Collinearity.EXACT);
            return new ObservedData(
                    model,
                    observations,
                    rows,
                    moments,
                    selection.warnings(),
                    cluster.map(column -> Units.of(source, positions(rows), cluster)));
        }
        if (cluster.isPresent()) {
            throw new InputException("Clusters need rows of data, not only their moments.");
        }
        if (!(observations instanceof Observations.Summaries summaries)) {
            throw new InputException("This estimator needs rows or their moments. For pooled correlations, use wls.");
        }
        if (summaries.groups().size() != model.groupCount()) {
            throw new InputException("The model has " + Names.count(model.groupCount(), "group")
                    + ", but there are moments for " + summaries.groups().size() + ".");
        }
        List<PatternMoments> moments = summaries.groups().stream()
                .map(summary -> summarised(summary, model.table().observed()))
                .toList();
        return new ObservedData(model, observations, List.of(), moments, List.of(), Optional.empty());
    }

    private static int[][] positions(List<GroupRows> rows) {
        return rows.stream().map(GroupRows::positions).toArray(int[][]::new);
    }

    /** Returns complete data with covariances that divide by n − 1, as of {@code fewer} rows less in each group. */
    public ObservedData unbiased(int fewer) {
        List<PatternMoments> scaled = new ArrayList<>();
        int count = model.observedCount();
        for (PatternMoments group : moments) {
            double[][] covariances = new double[count][count];
            for (int i = 0; i < count; i++) {
                int row = i;
                Arrays.setAll(covariances[i], j -> group.covariance(row, j) * group.n() / (group.n() - 1));
            }
            scaled.add(PatternMoments.of(
                    (int) group.n() - fewer,
                    IntStream.range(0, count).mapToDouble(group::mean).toArray(),
                    covariances));
        }
        return new ObservedData(model, observations, List.of(), scaled, warnings, Optional.empty());
    }

    private static PatternMoments summarised(Moments summary, List<String> variables) {
        double[] means = new double[variables.size()];
        double[][] covariances = new double[means.length][means.length];
        for (int i = 0; i < means.length; i++) {
            for (int j = 0; j < means.length; j++) {
                covariances[i][j] = summary.covariances().get(variables.get(i), variables.get(j));
            }
            means[i] = summary.means().get(summary.variables().indexOf(variables.get(i)));
        }
        if (summary.n() < 1 || Cholesky.inverse(covariances).isEmpty()) {
            throw new InputException("The covariances of " + Names.list(variables) + " are not positive definite.");
        }
        return PatternMoments.of(summary.n(), means, covariances);
    }

    /** Refuses parameters that only join columns which no row has together. */
    private static void requirePairs(CompiledModel model, List<PatternMoments> moments) {
        if (moments.stream().allMatch(PatternMoments::hasEveryPair)) {
            return;
        }
        BitSet supported = new BitSet();
        Map<Integer, List<String>> pairs = new TreeMap<>();
        for (int row = 0; row < model.rowCount(); row++) {
            Entry entry = model.entry(row);
            PatternMoments group = moments.get(model.table().rows().get(row).group());
            boolean apart = Math.max(entry.to(), entry.from()) < model.observedCount()
                    && group.together(entry.to(), entry.from()) == 0;
            for (int term = 0; term < model.form(row).terms(); term++) {
                int parameter = model.form(row).parameterOf(term);
                if (apart) {
                    pairs.computeIfAbsent(parameter, key -> new ArrayList<>())
                            .add(model.variable(entry.to()) + " with " + model.variable(entry.from()));
                } else {
                    supported.set(parameter);
                }
            }
        }
        List<String> faults = new ArrayList<>();
        pairs.forEach((parameter, columns) -> {
            Parameter row = model.table().rows().get(model.rowOf(parameter));
            if (!supported.get(parameter)) {
                faults.add((row.name().isEmpty() ? row.formula() : row.name()) + model.inGroup(row.group()) + " needs "
                        + String.join(" or ", columns));
            }
        });
        if (!faults.isEmpty()) {
            throw new InputException("Some parameters cannot be estimated, because no row has both of their columns: "
                    + String.join("; ", faults) + ". Check that ratings of one group of participants share a row.");
        }
    }

    public CompiledModel model() {
        return model;
    }

    public Observations observations() {
        return observations;
    }

    /** Returns each group's moments. Callers must not refill them. */
    public List<PatternMoments> moments() {
        return moments;
    }

    /** Returns each group's rows, or none if only moments were given. */
    public List<GroupRows> rows() {
        return rows;
    }

    /** Returns the rows as they were given; {@code purpose} completes "... need rows of data" if there were none. */
    public Observations.Rows source(String purpose) {
        if (observations instanceof Observations.Rows source) {
            return source;
        }
        throw noRows(purpose);
    }

    /** Returns the error for something that a matrix cannot give. */
    public static InputException noRows(String purpose) {
        return new InputException(Message.of(
                        purpose
                                + " need rows of data, not only their moments. Analyse the rows, or keep the default estimator and standard errors.")
                .about(EstimationOptions.SE));
    }

    /** Returns the clusters, if the rows come in clusters. */
    public Optional<Units> clusters() {
        return clusters;
    }

    /** Returns the {@link Units#factor} of a group's clusters; 1 without clusters. */
    public double clusterFactor(int group) {
        return clusters.map(units -> units.factor(units.ofRows(group)[0])).orElse(1.0);
    }

    /** Returns the clusters, or else the rows, as units to resample; {@code purpose} is as for {@link #source}. */
    public Units units(String purpose) {
        return clusters.orElseGet(() -> Units.of(source(purpose), positions(rows), Optional.empty()));
    }

    public List<Warning> warnings() {
        return warnings;
    }

    public int n() {
        return (int) moments.stream().mapToDouble(PatternMoments::n).sum();
    }

    public Sample sample() {
        List<Sample.Group> groups = new ArrayList<>();
        int incomplete = 0;
        long fingerprint = 0;
        for (int group = 0; group < moments.size(); group++) {
            PatternMoments one = moments.get(group);
            model.groupName(group).ifPresent(name -> groups.add(new Sample.Group(name, (int) one.n())));
            for (int pattern = 0; pattern < one.patterns().count(); pattern++) {
                incomplete += one.missing(pattern).length > 0 ? (int) one.count(pattern) : 0;
            }
            fingerprint +=
                    rows.isEmpty() ? observations.hashCode() : rows.get(group).fingerprint();
        }
        if (observations instanceof Observations.Rows source) {
            return new Sample(n(), source.data().rowCount(), incomplete, source.groupColumn(), groups, fingerprint);
        }
        return new Sample(n(), n(), 0, Optional.empty(), groups, fingerprint);
    }

    /** Sets the rows that are held at their sample values. */
    public static void fillSampleRows(CompiledModel model, List<PatternMoments> moments, double[] values) {
        for (int row = 0; row < values.length; row++) {
            Parameter parameter = model.table().rows().get(row);
            if (parameter.status() == Parameter.Status.SAMPLE) {
                Entry entry = model.entry(row);
                PatternMoments group = moments.get(parameter.group());
                values[row] =
                        entry.path() ? group.mean(entry.to()) : givenCovariance(model, group, entry.to(), entry.from());
            }
        }
    }

    /** Returns the covariance of two given predictors. Beside ordered variables it divides by n − 1, as lavaan's does. */
    public static double givenCovariance(CompiledModel model, PatternMoments group, int i, int j) {
        return group.covariance(i, j) * (model.table().ordered().isEmpty() ? 1 : group.n() / (group.n() - 1));
    }
}
