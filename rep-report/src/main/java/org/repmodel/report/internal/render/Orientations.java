package org.repmodel.report.internal.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.repmodel.api.report.Table;
import org.repmodel.api.report.Text;
import org.repmodel.report.internal.document.Grid;

/** The other way to set a table that is too wide. */
final class Orientations {
    private Orientations() {}

    static Optional<Grid> of(Grid table) {
        return table.hasSpanners() ? stacked(table) : table.hasSections() ? Optional.empty() : transposed(table);
    }

    /** Puts groups of like columns one under another, each as a section. */
    private static Optional<Grid> stacked(Grid table) {
        List<Grid.Band> bands = table.bands().subList(1, table.bands().size());
        Grid.Band widest = bands.stream()
                .max(Comparator.comparingInt(Grid.Band::size))
                .orElse(table.bands().get(0));
        List<Text> heads = heads(table, widest);
        if (bands.size() < 2
                || bands.stream().anyMatch(band -> band.spanner().isEmpty() || !heads.containsAll(heads(table, band)))
                || Set.copyOf(heads).size() < heads.size()
                || !table.columns().get(0).spanner().isEmpty()) {
            return Optional.empty();
        }
        List<Grid.Heading> columns = new ArrayList<>(List.of(table.columns().get(0)));
        table.columns()
                .subList(widest.start(), widest.end())
                .forEach(column -> columns.add(new Grid.Heading("", column.text(), column.numeric())));
        List<Table.Row> rows = new ArrayList<>();
        for (List<Table.Row> section : sections(table)) {
            Text heading = section.get(0).section() ? section.get(0).cells().get(0) : Text.EMPTY;
            for (Grid.Band band : bands) {
                rows.add(new Table.Row(List.of(Text.join(": ", List.of(heading, band.spanner()))), true));
                List<Text> own = heads(table, band);
                for (Table.Row row : section.subList(section.get(0).section() ? 1 : 0, section.size())) {
                    List<Text> cells = new ArrayList<>(List.of(row.cells().get(0)));
                    heads.forEach(head -> cells.add(
                            own.contains(head) ? row.cells().get(band.start() + own.indexOf(head)) : Text.EMPTY));
                    rows.add(new Table.Row(cells, false));
                }
            }
        }
        return Optional.of(new Grid(table.title(), columns, rows, table.note(), table.minor()));
    }

    private static List<Text> heads(Grid table, Grid.Band band) {
        return table.columns().subList(band.start(), band.end()).stream()
                .map(Grid.Heading::text)
                .toList();
    }

    private static List<List<Table.Row>> sections(Grid table) {
        List<List<Table.Row>> sections = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            if (row.section() || sections.isEmpty()) {
                sections.add(new ArrayList<>());
            }
            sections.get(sections.size() - 1).add(row);
        }
        return sections;
    }

    /** Makes each row of a table of numbers a column. */
    private static Optional<Grid> transposed(Grid table) {
        if (table.rows().size() >= table.columns().size()
                || !table.columns().stream().skip(1).allMatch(Grid.Heading::numeric)) {
            return Optional.empty();
        }
        List<Grid.Heading> columns = new ArrayList<>(List.of(table.columns().get(0)));
        table.rows().forEach(row -> columns.add(new Grid.Heading("", row.cells().get(0), true)));
        List<Table.Row> rows = new ArrayList<>();
        for (int column = 1; column < table.columns().size(); column++) {
            List<Text> cells =
                    new ArrayList<>(List.of(table.columns().get(column).text()));
            for (Table.Row row : table.rows()) {
                cells.add(row.cells().get(column));
            }
            rows.add(new Table.Row(cells, false));
        }
        return Optional.of(new Grid(table.title(), columns, rows, table.note(), table.minor()));
    }
}
