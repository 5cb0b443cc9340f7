package org.repmodel.metaanalysis.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.meta.EffectSize;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.shared.Names;
import org.repmodel.common.shared.LabelColumns;

/** The effects and the clusters' means, labelled for forest and funnel plots. */
record EffectList(List<EffectSize> effects, List<EffectSize> clusterMeans) {
    /** Lists the effects with their weights in the baseline, whose variances are {@code tau2}. */
    static EffectList of(
            Dataset data,
            MetaAnalysisRequest request,
            List<Column> moderators,
            Effects effects,
            double[] tau2,
            Scale scale) {
        Column clusters = data.column(request.cluster());
        IntFunction<Optional<String>> labels = labels(data, request);
        double[] weights = weights(effects, tau2);
        Map<Map<String, String>, Map<String, String>> shared = new HashMap<>();
        EffectSize[] listed = new EffectSize[effects.size()];
        List<EffectSize> means = new ArrayList<>();
        for (int j = 0; j < effects.clusters(); j++) {
            int first = effects.starts()[j];
            String cluster = String.valueOf(clusters.text(effects.rows()[first]));
            Set<String> names = new HashSet<>();
            double precision = 0;
            double sum = 0;
            double weight = 0;
            for (int i = first; i < effects.starts()[j + 1]; i++) {
                int row = effects.rows()[i];
                String label = labels.apply(row).orElse(cluster);
                Map<String, String> levels = shared.computeIfAbsent(levels(moderators, row), Map::copyOf);
                listed[row] = scale.effect(label, cluster, effects.y()[i], effects.variances()[i], weights[i], levels);
                names.add(label);
                precision += 1 / effects.variances()[i];
                sum += effects.y()[i] / effects.variances()[i];
                weight += weights[i];
            }
            String label = names.size() == 1 ? names.iterator().next() : cluster;
            means.add(scale.effect(label, cluster, sum / precision, 1 / precision, weight, Map.of()));
        }
        return new EffectList(List.of(listed), means);
    }

    /** Returns V⁻¹1 as percentages. */
    private static double[] weights(Effects effects, double[] tau2) {
        double[] weights = new double[effects.size()];
        Arrays.setAll(weights, i -> 1 / (effects.variances()[i] + tau2[ThreeLevelLikelihood.WITHIN]));
        for (int j = 0; j < effects.clusters(); j++) {
            int from = effects.starts()[j];
            int to = effects.starts()[j + 1];
            double inflation = 1
                    + tau2[ThreeLevelLikelihood.BETWEEN]
                            * Arrays.stream(weights, from, to).sum();
            for (int i = from; i < to; i++) {
                weights[i] /= inflation;
            }
        }
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> 100 * weight / total).toArray();
    }

    private static Map<String, String> levels(List<Column> moderators, int row) {
        Map<String, String> levels = new HashMap<>();
        for (Column column : moderators) {
            String text = column.text(row);
            if (text != null) {
                levels.put(column.name(), text);
            }
        }
        return levels;
    }

    /** Uses the requested column, else "Author (year)", else a column of citations. */
    private static IntFunction<Optional<String>> labels(Dataset data, MetaAnalysisRequest request) {
        Optional<Column> requested = request.label().map(data::column);
        Optional<Column> author = only(data, LabelColumns.AUTHOR).filter(column -> !column.isNumeric());
        if (requested.isEmpty() && author.isPresent()) {
            Optional<Column> year = only(data, LabelColumns.YEAR);
            return row -> text(author, row)
                    .map(name -> text(year, row)
                            .filter(when -> !name.contains(when))
                            .map(when -> name + " (" + when + ")")
                            .orElse(name));
        }
        Optional<Column> whole =
                requested.or(() -> only(data, LabelColumns.CITATION).filter(column -> !column.isNumeric()));
        return row -> text(whole, row);
    }

    private static Optional<Column> only(Dataset data, LabelColumns kind) {
        List<String> spellings = kind.spellings();
        List<Column> found = data.columns().stream()
                .filter(column -> spellings.contains(Names.fold(column.name())))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static Optional<String> text(Optional<Column> column, int row) {
        return column.map(cells -> cells.text(row));
    }
}
