package org.repmodel.estimators.internal.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.option.EstimationOptions;
import org.repmodel.api.result.Sample;
import org.repmodel.api.shared.Limits;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.data.Units;
import org.repmodel.estimators.shared.model.CompiledModel;

/**
 * A two-level model with what it is fitted to.
 *
 * @param selection the rows that the engine chose, or nothing if only moments were given
 */
public record LevelData(LevelModel model, List<ClusterSample> groups, Optional<ObservedData> selection) {
    /** The information about the moments grows with the fourth power of the number of variables. */
    private static final int MOST_VARIABLES = 60;

    /**
     * Reads the observations once, for a flat table.
     *
     * @throws InputException if they cannot support the model
     */
    public static LevelData of(
            Flattening names,
            ParameterTable flat,
            Observations observations,
            boolean keepIncomplete,
            Optional<String> cluster) {
        if (!flat.hasMeans()) {
            throw new InputException("A model of two levels needs means. Add intercepts.");
        }
        if (observations instanceof Observations.Summaries summaries) {
            return ofMoments(new LevelModel(names, flat, names.layoutOfParts(flat)), summaries.groups());
        }
        if (!(observations instanceof Observations.Rows source) || cluster.isEmpty()) {
            throw new InputException(Message.of(
                    "The model has two levels, so its rows must come in clusters. Name their column with ",
                    EstimationOptions.CLUSTER,
                    "."));
        }
        LevelModel model = new LevelModel(names, flat, names.layout());
        MomentLayout layout = model.layout();
        Limits.require(layout.width(), MOST_VARIABLES, "observed variables in a model of two levels");
        Dataset data = new ClusterReader(layout, source.prepared(), cluster.get())
                .checked(source.groupColumn(), keepIncomplete);
        ObservedData selection = ObservedData.of(
                rowModel(model),
                new Observations.Rows(data, source.groupColumn(), Optional.empty()),
                keepIncomplete,
                cluster);
        ClusterReader reader = new ClusterReader(layout, data, cluster.get());
        Units units = selection.clusters().orElseThrow();
        List<ClusterSample> groups = IntStream.range(0, flat.groupCount())
                .mapToObj(group -> ClusterSample.of(
                        layout, reader.clusters(units, group, model.compiled().inGroup(group))))
                .toList();
        return new LevelData(model, groups, Optional.of(selection));
    }

    /** Returns a model of one level that needs the same of a row, so that the engine chooses and checks the rows. */
    private static CompiledModel rowModel(LevelModel model) {
        List<String> given = model.given();
        List<Parameter> rows = new ArrayList<>();
        for (int group = 0; group < model.compiled().groupCount(); group++) {
            for (String name : model.layout().variables()) {
                Parameter variance = Parameter.covariance(name, name).inGroup(group);
                rows.add(given.contains(name) ? variance.atSampleValue() : variance);
            }
        }
        return new CompiledModel(ParameterTable.of(
                rows, List.of(), List.of(), model.compiled().table().groups()));
    }

    private static LevelData ofMoments(LevelModel model, List<Moments> given) {
        MomentLayout layout = model.layout();
        if (given.size() != 2 * model.compiled().groupCount()) {
            throw new InputException(
                    "A model of two levels needs rows in clusters, or the moments of both levels for each group.");
        }
        List<ClusterSample> groups = new ArrayList<>();
        for (int first = 0; first < given.size(); first += 2) {
            double[] sample = new double[layout.size()];
            for (int level = 1; level <= 2; level++) {
                Moments moments = given.get(first + level - 1);
                for (int i : layout.level(level).variables()) {
                    String name = model.names().ownName(layout.variables().get(i));
                    for (int j : layout.level(level).variables()) {
                        sample[layout.place(level, i, j)] = moments.covariances()
                                .get(
                                        name,
                                        model.names().ownName(layout.variables().get(j)));
                    }
                    sample[i] = moments.means().get(moments.variables().indexOf(name));
                }
            }
            int rows = given.get(first).n();
            int clusters = given.get(first + 1).n();
            groups.add(new ClusterSample(
                    ClusterMoments.ofSeparateLevels(layout, sample, rows, clusters), sample, rows, clusters));
        }
        return new LevelData(model, groups, Optional.empty());
    }

    /** Returns the same data with a variant of the flat table. */
    public LevelData with(ParameterTable flat) {
        return new LevelData(new LevelModel(model.names(), flat, model.layout()), groups, selection);
    }

    /** Returns the clusters as units to resample; {@code purpose} completes "... need rows of data" if there were none. */
    public Units units(String purpose) {
        return selection.orElseThrow(() -> ObservedData.noRows(purpose)).units(purpose);
    }

    public int rows() {
        return groups.stream().mapToInt(ClusterSample::rows).sum();
    }

    public int clusters() {
        return groups.stream().mapToInt(ClusterSample::clusters).sum();
    }

    Sample sample() {
        return selection.map(ObservedData::sample).orElseGet(() -> {
            List<String> names = model.compiled().table().groups();
            List<Sample.Group> sizes = IntStream.range(0, names.size())
                    .mapToObj(group ->
                            new Sample.Group(names.get(group), groups.get(group).rows()))
                    .toList();
            return new Sample(
                    rows(),
                    rows(),
                    0,
                    Optional.empty(),
                    sizes,
                    groups.stream()
                            .mapToLong(group -> Arrays.hashCode(group.rough()))
                            .sum());
        });
    }
}
