package org.repmodel.ui.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.shared.Condition;
import org.repmodel.api.shared.Joined;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Words;

/** The first step: the files, how they were read, and what to settle about them. */
final class DataStep {
    static final String FILES = "files";

    private static final int ROWS_SHOWN = 8;
    private static final int COLUMNS_SHOWN = 2000;
    private static final int LONGEST_CELL = 40;
    private static final Map<String, String> OPERATORS = Form.pairs(
            "=", "is", "!=", "is not", ">=", "is at least", "<=", "is at most", ">", "is above", "<", "is below");
    /** Each flag for an unusual file, with its label and its hint. */
    private static final List<List<String>> UNUSUAL = List.of(
            List.of("long-id", "Id of long data", "If each row is one rating: the column that tells a group's rows."),
            List.of("long-keys", "Keys of long data", "The columns that name a rating, such as perceiver,target."),
            List.of("sheet", "Sheet", "Of a workbook, or the data frame of an .rda file."),
            List.of("header-line", "Line of the names", "Counted from 1."),
            List.of("encoding", "Encoding", "Such as windows-1250."),
            List.of("delimiter", "Separator", "A character, or tab or space."),
            List.of("decimal", "Decimal mark", "A point or a comma."));

    private DataStep() {}

    /** What the template "data" shows. */
    record View(
            List<File> files,
            Optional<Preview> preview,
            List<Offer> offers,
            List<String> notes,
            List<Form.Field> codes,
            List<List<Form.Field>> conditions,
            List<Form.Field> unusual,
            boolean unusualOpen,
            List<Heading> categories) {
        boolean hasFiles() {
            return !files.isEmpty();
        }

        int limit() {
            return Uploads.LIMIT;
        }

        String tooLarge() {
            return Uploads.TOO_LARGE;
        }
    }

    /** A file that was dropped, or that a saved analysis names. */
    record File(String name, String state, boolean mayBeData) {}

    /** A suggestion, by its place among them. */
    record Offer(int number, Suggestion suggestion) {}

    /** The first rows. */
    record Preview(String size, List<Heading> headings, List<List<Value>> rows) {}

    /** A column, and what it holds. */
    record Heading(String name, String holds, List<String> levels) {}

    /** A cell, with the number that its text counts as. */
    record Value(String text, String number) {}

    static List<String> arguments(Choices choices) {
        Arguments arguments =
                new Arguments().add(choices.list(FILES)).option("--missing", choices.text("data.missing"));
        for (String list : choices.text("data.answers").split("\n\\s*\n", -1)) {
            List<String> lines = list.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
            arguments = lines.size() == 1
                    ? arguments.option("--answers", lines.get(0))
                    : arguments.list("--answers", lines);
        }
        for (int row : conditions(choices)) {
            arguments.option(
                    "--where",
                    choices.text("data.column", row)
                            + choices.text("data.operator", row)
                            + choices.text("data.value", row));
        }
        for (List<String> flag : UNUSUAL) {
            arguments.option("--" + flag.get(0), choices.text("data." + flag.get(0)));
        }
        return arguments.words();
    }

    private static int[] conditions(Choices choices) {
        return IntStream.range(0, choices.list("data.column").size())
                .filter(row -> !choices.text("data.column", row).isEmpty())
                .toArray();
    }

    /** Drops the rows of the form that hold no condition. */
    static Choices tidied(Choices choices) {
        Choices tidy = choices;
        for (String part : List.of("data.column", "data.operator", "data.value")) {
            tidy = tidy.with(
                    part,
                    Arrays.stream(conditions(choices))
                            .mapToObj(row -> choices.text(part, row))
                            .toList());
        }
        return tidy;
    }

    static Choices withCondition(Choices choices, Condition condition) {
        Choices all = tidied(choices);
        Map<String, String> parts = Map.of(
                "data.column",
                condition.column(),
                "data.operator",
                condition.operator(),
                "data.value",
                Joined.of(condition.values(), ','));
        for (Map.Entry<String, String> part : parts.entrySet()) {
            all = all.with(
                    part.getKey(),
                    Stream.concat(all.list(part.getKey()).stream(), Stream.of(part.getValue()))
                            .toList());
        }
        return all;
    }

    /** {@code current} is the reading by the present choices, which is absent if they are in error. */
    static View view(Workspace work, Form form, Optional<Reading> current) {
        List<Form.Field> codes = List.of(
                form.field("data.missing", "Missing codes")
                        .fills("--missing")
                        .explained("Values that mean no answer, such as -99, 999. Empty cells and NA always do."),
                form.field("data.answers", "Worded answers")
                        .fills("--answers")
                        .as("area")
                        .explained(
                                "One on each line, from lowest to highest, or as Never=0. An empty line starts another scale."));
        List<List<Form.Field>> conditions = IntStream.rangeClosed(
                        0, work.choices().list("data.column").size())
                .mapToObj(row -> List.of(
                        form.field("data.column", row, row == 0 ? "Keep rows where" : "and where")
                                .fills("--where")
                                .offering("columns"),
                        form.field("data.operator", row, "Comparison").as("select", OPERATORS),
                        form.field("data.value", row, "Values").fills("--where").offering("levels")))
                .toList();
        List<Form.Field> unusual = UNUSUAL.stream()
                .map(flag -> form.field("data." + flag.get(0), flag.get(1))
                        .fills("--" + flag.get(0))
                        .explained(flag.get(2)))
                .toList();
        List<Suggestion> suggestions = current.map(Reading::suggestions).orElse(List.of());
        List<String> notes = current.stream()
                .flatMap(reading -> reading.description().warnings().stream())
                .filter(warning -> !Suggestion.covers(warning))
                .map(warning -> Problem.reworded(work.commands().withFlags(warning.message()), form.fields()))
                .toList();
        return new View(
                files(work),
                current.map(DataStep::preview),
                IntStream.range(0, suggestions.size())
                        .mapToObj(i -> new Offer(i, suggestions.get(i)))
                        .toList(),
                notes,
                codes,
                conditions,
                unusual,
                Form.needsShowing(unusual),
                work.table().stream()
                        .flatMap(reading -> headings(reading).stream())
                        .filter(column -> !column.levels().isEmpty())
                        .toList());
    }

    private static List<File> files(Workspace work) {
        List<String> stacked = work.choices().list(FILES);
        Map<String, File> files = new LinkedHashMap<>();
        stacked.forEach(name -> files.put(name, new File(name, "still to be dropped here", false)));
        for (Uploads.Upload file : work.files()) {
            String state = Math.max(1, file.bytes() >> 10) + " kB"
                    + Dropped.useOf(work.choices(), file.name())
                    + (SavedChoices.differs(work.choices(), file) ? ", changed since the analysis was saved" : "");
            files.put(
                    file.name(),
                    new File(
                            file.name(),
                            state,
                            work.choices().text(Dropped.COVARIATES).equals(file.name())
                                    || work.choices().text(Dropped.LABELS).equals(file.name())));
        }
        return List.copyOf(files.values());
    }

    private static Preview preview(Reading reading) {
        Dataset data = reading.data();
        List<Column> columns = data.columns().stream().limit(COLUMNS_SHOWN).toList();
        List<List<Value>> rows = IntStream.range(0, Math.min(ROWS_SHOWN, data.rowCount()))
                .mapToObj(row ->
                        columns.stream().map(column -> value(column, row)).toList())
                .toList();
        String size = Names.count(data.rowCount(), "row") + " and "
                + Names.count(data.columns().size(), "column")
                + (columns.size() < data.columns().size()
                        ? ", of which the first " + COLUMNS_SHOWN + " are shown"
                        : "");
        return new Preview(size, headings(reading), rows);
    }

    private static List<Heading> headings(Reading reading) {
        return reading.description().columns().stream()
                .limit(COLUMNS_SHOWN)
                .map(column -> {
                    String holds = Double.isNaN(column.min())
                            ? Words.of(column.type())
                            : rounded(column.min()) + " to " + rounded(column.max());
                    return new Heading(
                            column.name(),
                            holds + (column.missing() == 0 ? "" : ", " + column.missing() + " missing"),
                            column.levels());
                })
                .toList();
    }

    private static Value value(Column column, int row) {
        String text = Objects.requireNonNullElse(column.text(row), "");
        double number = column.number(row);
        if (Condition.number(text) == number) {
            return new Value(text.length() > 8 && number != Math.rint(number) ? rounded(number) : text, "");
        }
        return new Value(
                text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "\u2026" : text,
                Double.isNaN(number) ? "" : rounded(number));
    }

    private static String rounded(double value) {
        return Names.number(
                Math.abs(value) >= 1
                        ? Math.rint(value * 1000) / 1000
                        : BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
    }
}
