package org.repmodel.io.internal.read.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.api.data.TableBuilder;
import org.repmodel.io.internal.read.Layout;
import org.repmodel.io.internal.read.SummaryRows;
import org.repmodel.io.internal.read.TextCells;
import org.repmodel.io.internal.read.TextDecoder;

/** The table on one sheet. Its lines are the row numbers that Excel shows. */
final class SheetTable {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?:_xlfn\\.)?(?:AVERAGE|SUM|MEDIAN|MIN|MAX|COUNT|STDEV|VAR|SUBTOTAL)[A-Z.]*\\((?:\\d+,)?([A-Z]{1,3})(\\d{1,7}):\\1(\\d{1,7})\\)");
    private static final int FEWEST_SUMMARISED = 5;

    private final String name;
    private final Sheet sheet;
    private final ReadRequest request;
    private final List<Layout.Row> sample = new ArrayList<>();

    SheetTable(String name, Sheet sheet, ReadRequest request) throws IOException {
        this.name = name;
        this.sheet = sheet;
        this.request = request;
        sheet.forEachRow(row -> {
            if (row.line() >= request.options().headerLine().orElse(1)) {
                sample.add(new Layout.Row(row.line(), row.texts()));
            }
            return sample.size() < Layout.SAMPLED_ROWS;
        });
    }

    String name() {
        return name;
    }

    /** Ranks the sheet among others: by how many wanted columns it has, then by whether it is a table of numbers. */
    int merit() {
        OptionalInt headerLine = request.options().headerLine();
        if (sample.isEmpty()
                || sample.get(0).line() != headerLine.orElse(sample.get(0).line())) {
            return 0;
        }
        Layout layout = Layout.find(sample, request);
        ReadOptions options = request.options();
        long wanted = options.columns().isEmpty()
                ? 0
                : layout.header().cells().stream().filter(options::needs).count();
        long rowsWithNumbers =
                layout.data().stream().filter(row -> Layout.numbers(row) > 0).count();
        return 1 + (rowsWithNumbers >= 3 ? 1 : 0) + 2 * (int) wanted;
    }

    /** {@code first} is the table's first column. */
    private static boolean isSummary(int line, List<SheetCells.Cell> cells, int first, SummaryRows summaries) {
        Optional<String> formula = summaryFormula(line, cells);
        if (formula.isPresent()) {
            return summaries.leaveOut(formula.get(), line);
        }
        if (first >= cells.size()) {
            return false;
        }
        if (cells.get(first).isNumber()) {
            summaries.startsWithNumber();
            return false;
        }
        return summaries.leavesOut(
                line, cells.size() - first, column -> cells.get(first + column).text());
    }

    /**
     * Returns a formula that summarises its own column above this row, if the row has one and no typed number. A row of
     * data in which a gap was filled with the mean has typed numbers too.
     */
    private static Optional<String> summaryFormula(int line, List<SheetCells.Cell> cells) {
        Optional<String> found = Optional.empty();
        for (int column = 0; column < cells.size(); column++) {
            String formula = cells.get(column).formula();
            if (formula == null && cells.get(column).isNumber()) {
                return Optional.empty();
            }
            if (found.isEmpty() && formula != null && summarisesAbove(formula, column, line)) {
                found = Optional.of("=" + formula);
            }
        }
        return found;
    }

    private static boolean summarisesAbove(String formula, int column, int line) {
        Matcher range = SUMMARY.matcher(formula.replace("$", ""));
        if (!range.find()) {
            return false;
        }
        int last = Integer.parseInt(range.group(3));
        return Sheet.column(range.group(1)) == column
                && last < line
                && last - Integer.parseInt(range.group(2)) + 1 >= FEWEST_SUMMARISED;
    }

    Dataset read() throws IOException {
        Layout layout = Layout.find(sample, request);
        layout.requireNames(request);
        List<String> names = layout.header().cells();
        TableBuilder table = request.table(names);
        TextCells cells = new TextCells(request, table, names.size(), new TextDecoder());
        SummaryRows summaries = new SummaryRows(names);
        int first = (int) names.stream().takeWhile(String::isEmpty).count();
        sheet.forEachRow(row -> {
            // Notes to the right of the last name belong to no column.
            List<SheetCells.Cell> values =
                    row.cells().subList(0, Math.min(names.size(), row.cells().size()));
            if (row.line() > layout.lastHeaderLine()
                    && values.stream().anyMatch(cell -> !cell.text().isEmpty())
                    && !isSummary(row.line(), values, first, summaries)) {
                cells.atLine(row.line());
                for (int column = 0; column < values.size(); column++) {
                    if (values.get(column).isNumber()) {
                        table.number(column, values.get(column).number());
                    } else {
                        cells.add(column, values.get(column).text());
                    }
                }
                table.endRow(row.line());
            }
            return true;
        });
        layout.note().ifPresent(table::warn);
        summaries.report(table, request.name());
        cells.finish('\0');
        Map<String, String> details = new LinkedHashMap<>();
        details.put("sheet", name());
        layout.describe(details);
        summaries.describe(details);
        List<String> merged = sheet.mergedBelow(layout.lastHeaderLine());
        if (!merged.isEmpty()) {
            details.put("merged", String.join(",", merged));
        }
        return table.build(details);
    }
}
