package org.repmodel.io.shared.prepare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.data.Scales;
import org.repmodel.api.result.ScaleScore;
import org.repmodel.api.shared.Joined;

/** Scores the columns of a design's roles, and gives each role's reliability. */
public final class Scoring {
    private Scoring() {}

    /** The data with the scored columns added, and how each role's were scored. */
    public record Scored(Dataset data, List<ScaleScore> scales) {}

    /** Returns the scoring key with which the data were prepared. */
    public static Optional<Scales> keyOf(Dataset data) {
        return data.source().details().containsKey("scales")
                ? ReadOptions.of(data.source()).scales()
                : Optional.empty();
    }

    /** Returns the columns that were scored from items, and are not the file's own. */
    public static List<String> scoredColumns(Dataset data) {
        return Joined.split(data.source().details().getOrDefault("scores", ""), ',');
    }

    /**
     * Adds each role column that the data lack and that names a scale, as the mean of its answered items.
     *
     * @param roles the columns of each role, such as "p1"
     * @throws InputException if an item's column is absent, or has a value outside the item's range
     */
    public static Scored score(Dataset given, Scales scales, Map<String, List<String>> roles) {
        Dataset data = scales.score(
                given, roles.values().stream().flatMap(List::stream).toList());
        List<String> scored = scoredColumns(data);
        List<ScaleScore> scores = new ArrayList<>();
        roles.forEach((role, columns) -> {
            Map<String, List<String>> byScale = new LinkedHashMap<>();
            for (String column : data.rowCount() == 0 ? List.<String>of() : columns) {
                if (scored.contains(data.column(column).name())) {
                    scales.scaleOf(column)
                            .ifPresent(scale -> byScale.computeIfAbsent(scale, unused -> new ArrayList<>())
                                    .add(column));
                }
            }
            byScale.forEach((scale, own) -> scores.add(new ScaleScore(
                    scale,
                    role,
                    own,
                    own.stream().map(column -> items(data, scales, column)).toList(),
                    scales.reliability(data, own).alpha())));
        });
        return new Scored(data, List.copyOf(scores));
    }

    /** Returns the items under the names that the data give them. */
    private static List<ScaleScore.Item> items(Dataset data, Scales scales, String column) {
        return scales.items(column).stream()
                .map(item ->
                        new ScaleScore.Item(data.column(item.column()).name(), item.reversed(), item.min(), item.max()))
                .toList();
    }
}
