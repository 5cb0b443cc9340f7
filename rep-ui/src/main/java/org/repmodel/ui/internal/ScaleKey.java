package org.repmodel.ui.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.Scales;
import org.repmodel.api.result.ScaleScore;
import org.repmodel.api.shared.Condition;
import org.repmodel.api.shared.Joined;
import org.repmodel.api.shared.Names;
import org.repmodel.sdk.Rep;

/** The scales that the user has built or dropped, which the choices hold as the rows of a scoring key. */
record ScaleKey(Map<String, List<ScaleScore.Item>> scales) {
    static final String FILE = "scoring-key.csv";
    /** The choice that names the dropped file, for as long as the key is that file's. */
    static final String SOURCE = "key.file";

    private static final String ROWS = "key.rows";
    private static final List<String> COLUMNS = List.of("scale", "item", "reversed", "min", "max");

    static ScaleKey of(Choices choices) {
        Map<String, List<ScaleScore.Item>> scales = new LinkedHashMap<>();
        for (List<String> row : rows(choices)) {
            scales.computeIfAbsent(row.get(0), unused -> new ArrayList<>())
                    .add(new ScaleScore.Item(
                            row.get(1),
                            row.get(2).equals("yes"),
                            Condition.number(row.get(3)),
                            Condition.number(row.get(4))));
        }
        return new ScaleKey(scales);
    }

    /** Adds the scales of a dropped file to those that are there, but for those of its earlier version. */
    static Choices add(Choices choices, Scales dropped, String file) {
        Map<String, List<ScaleScore.Item>> scales = new LinkedHashMap<>(
                choices.text(SOURCE).equals(file) ? Map.of() : of(choices).scales());
        dropped.names().forEach(name -> scales.put(name, dropped.items(name)));
        return new ScaleKey(scales)
                .into(choices)
                .with(SOURCE, scales.size() == dropped.names().size() ? file : "");
    }

    /** Returns the key with this scale in place of any of its name; without it, if it has no items. */
    ScaleKey with(String name, List<ScaleScore.Item> items) {
        Map<String, List<ScaleScore.Item>> all = new LinkedHashMap<>(scales);
        all.put(name, items);
        all.values().removeIf(List::isEmpty);
        return new ScaleKey(all);
    }

    Choices into(Choices choices) {
        List<String> rows = new ArrayList<>();
        scales.forEach((name, items) -> items.forEach(item -> rows.add(Joined.of(
                List.of(
                        name,
                        item.column(),
                        item.reversed() ? "yes" : "no",
                        Names.number(item.min()),
                        Names.number(item.max())),
                ','))));
        return choices.with(ROWS, rows).with(SOURCE, "");
    }

    /** Returns the name of the file that holds the key, or the empty text if there are no scales. */
    static String file(Workspace work) {
        String dropped = work.choices().text(SOURCE);
        return rows(work.choices()).isEmpty() ? "" : work.otherFiles().contains(dropped) ? dropped : FILE;
    }

    static byte[] csv(Rep rep, Choices choices) {
        List<List<String>> rows = rows(choices);
        List<Column> columns = IntStream.range(0, COLUMNS.size())
                .mapToObj(i -> Column.text(
                        COLUMNS.get(i), rows.stream().map(row -> row.get(i)).toList()))
                .toList();
        return rep.toCsv(Dataset.of(columns)).getBytes(StandardCharsets.UTF_8);
    }

    private static List<List<String>> rows(Choices choices) {
        return choices.list(ROWS).stream()
                .map(row -> Joined.split(row, ','))
                .filter(row -> row.size() == COLUMNS.size())
                .toList();
    }
}
