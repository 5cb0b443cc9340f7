package org.repmodel.io.shared.json;

import org.repmodel.api.report.JsonOut;
import org.repmodel.api.result.DataDescription;
import org.repmodel.api.shared.Words;

/** Writes the description of a data file. How it was read is in the provenance. */
final class DescriptionJson {
    private DescriptionJson() {}

    static void write(JsonOut out, DataDescription description) {
        out.integer("n", description.rows());
        out.objects(
                "columns",
                description.columns(),
                column -> out.text("name", column.name())
                        .text("type", Words.of(column.type()))
                        .integer("missing", column.missing())
                        .number("min", column.min())
                        .number("max", column.max())
                        .integer("level_count", column.levelCount())
                        .texts("levels", column.levels())
                        .text("note", column.note()));
    }
}
