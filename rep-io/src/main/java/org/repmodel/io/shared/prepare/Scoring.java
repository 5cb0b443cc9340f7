package org.repmodel.io.shared.prepare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.Scales;
import org.repmodel.api.result.ScaleScore;
import org.repmodel.api.shared.Names;

/** Scores scales from their items. */
public final class Scoring {
    private Scoring() {}

    /** The data with the scored columns added, and how each role's were scored. */
    public record Scored(Dataset data, List<ScaleScore> scales) {}

    /**
     * Adds each role column that the data lack and that names a scale, as the mean of its answered items.
     *
     * @param roles the columns of each role, such as "p1"
     * @throws InputException if an item's column is absent, or has a value outside the item's range
     */
    public static Scored score(Dataset data, Scales scales, Map<String, List<String>> roles) {
        Dataset scored = data;
        List<ScaleScore> scores = new ArrayList<>();
        for (Map.Entry<String, List<String>> role : roles.entrySet()) {
            Map<String, List<String>> columnsByScale = new LinkedHashMap<>();
            for (String column : role.getValue()) {
                Optional<String> scale = scales.scaleOf(column);
                if (data.rowCount() > 0 && !data.has(column) && scale.isPresent()) {
                    columnsByScale
                            .computeIfAbsent(scale.get(), unused -> new ArrayList<>())
                            .add(column);
                } else if (data.rowCount() > 0 && !data.has(column)) {
                    refuseMisspeltScale(data, scales, column);
                }
            }
            for (Map.Entry<String, List<String>> scale : columnsByScale.entrySet()) {
                List<List<ScaleScore.Item>> items = new ArrayList<>();
                Alpha alpha = new Alpha(scales.items(scale.getValue().get(0)).size());
                for (String column : scale.getValue()) {
                    List<ScaleScore.Item> found = find(data, column, scales.items(column));
                    items.add(found);
                    scored = scored.with(mean(data, column, found, alpha));
                }
                scores.add(new ScaleScore(scale.getKey(), role.getKey(), scale.getValue(), items, alpha.value()));
            }
        }
        return new Scored(scored, List.copyOf(scores));
    }

    private static void refuseMisspeltScale(Dataset data, Scales scales, String column) {
        String prefix = column.substring(0, column.lastIndexOf('_') + 1);
        List<String> candidates = new ArrayList<>(data.source().columnNames());
        scales.names().forEach(scale -> candidates.add(prefix + scale));
        throw new InputException(
                "There is no column '" + column + "' in " + data.source().name()
                        + ", and its name ends in none of the scales (" + Names.list(scales.names()) + ")."
                        + Names.suggestion(column, candidates));
    }

    /** Returns the items under the names that the data give them. */
    private static List<ScaleScore.Item> find(Dataset data, String column, List<ScaleScore.Item> items) {
        List<String> absent = new ArrayList<>();
        List<ScaleScore.Item> found = new ArrayList<>();
        for (ScaleScore.Item item : items) {
            if (data.has(item.column())) {
                found.add(new ScaleScore.Item(
                        data.numeric(item.column()).name(), item.reversed(), item.min(), item.max()));
            } else {
                absent.add(item.column());
            }
        }
        if (!absent.isEmpty()) {
            List<String> others = new ArrayList<>(data.source().columnNames());
            found.forEach(item -> others.remove(item.column()));
            throw new InputException("Column '" + column + "' cannot be scored: "
                    + data.source().name() + " lacks "
                    + absent.size() + " of its " + Names.count(items.size(), "item") + " (" + Names.list(absent) + ")."
                    + Names.suggestion(absent.get(0), others) + " Add them to the data, or take them out of --scales.");
        }
        return found;
    }

    private static Column mean(Dataset data, String name, List<ScaleScore.Item> items, Alpha alpha) {
        List<Column> columns =
                items.stream().map(item -> data.numeric(item.column())).toList();
        double[] means = new double[data.rowCount()];
        double[] answers = new double[items.size()];
        for (int row = 0; row < means.length; row++) {
            double sum = 0;
            int answered = 0;
            for (int i = 0; i < answers.length; i++) {
                answers[i] = answer(data, columns.get(i), items.get(i), row);
                if (!Double.isNaN(answers[i])) {
                    sum += answers[i];
                    answered++;
                }
            }
            means[row] = answered == 0 ? Double.NaN : sum / answered;
            alpha.add(answers);
        }
        return Column.numeric(name, means);
    }

    private static double answer(Dataset data, Column column, ScaleScore.Item item, int row) {
        double value = column.number(row);
        if (value < item.min() || value > item.max()) {
            throw new InputException("Column '" + column.name() + "' of "
                    + data.source().name() + " has "
                    + Names.number(value) + " at " + data.position(column, row) + ", outside the item's range of "
                    + Names.number(item.min()) + " to " + Names.number(item.max()) + ". Correct it, or add --missing="
                    + Names.number(value) + " if it marks a missing value.");
        }
        return item.reversed() ? item.min() + item.max() - value : value;
    }
}
