package org.repmodel.ui.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.result.DataDescription;
import org.repmodel.api.shared.Condition;
import org.repmodel.api.shared.Joined;
import org.repmodel.api.shared.Names;

/**
 * A remedy that the library names for the data, offered as a button.
 *
 * @param remedy the method of {@code ReadOptions} without its "with", such as Missing
 */
record Suggestion(String finding, String button, String remedy, List<String> values) {
    private static final String TEXT = "\"(?:[^\"\\\\]|\\\\.)*+\"";
    private static final Pattern CALL =
            Pattern.compile("ReadOptions\\.with(Missing|Where|Answers)\\((?:List\\.of\\()?((?:" + TEXT + "(?:, )?)++)");
    /** Columns that share their words are answers on one scale, where a single one is more likely a condition. */
    private static final int FEWEST_WORDED = 3;

    static List<Suggestion> of(Dataset data, DataDescription description) {
        Map<List<String>, Suggestion> found = new LinkedHashMap<>();
        for (Warning warning : description.warnings()) {
            from(warning.message(), warning.message().replaceFirst("(?s)\\. [^.]*ReadOptions\\..*", "."))
                    .ifPresent(suggestion -> found.putIfAbsent(suggestion.values(), suggestion));
        }
        List<DataDescription.ColumnSummary> texts = description.columns().stream()
                .filter(column -> column.type() == DataDescription.Type.TEXT
                        && column.levelCount() <= DataDescription.MOST_LEVELS)
                .toList();
        Set<String> covered = new HashSet<>();
        for (DataDescription.ColumnSummary column : texts) {
            long alike = texts.stream()
                    .filter(other -> other.levels().stream()
                                    .filter(column.levels()::contains)
                                    .count()
                            > 1)
                    .count();
            if (!covered.containsAll(column.levels())
                    && (alike >= FEWEST_WORDED || column.note().isPresent())) {
                covered.addAll(column.levels());
                try {
                    data.numeric(column.name());
                } catch (InputException e) {
                    from(String.valueOf(e.getMessage()), "")
                            .ifPresent(suggestion ->
                                    found.putIfAbsent(suggestion.values(), suggestion.about(column.name(), alike)));
                }
            }
        }
        return Stream.concat(found.values().stream(), longData(data).stream()).toList();
    }

    /** Returns whether a warning is shown as a suggestion. */
    static boolean covers(Warning warning) {
        return CALL.matcher(warning.message()).find();
    }

    private static Optional<Suggestion> from(String message, String finding) {
        Matcher call = CALL.matcher(message);
        if (!call.find()) {
            return Optional.empty();
        }
        List<String> values = Pattern.compile(TEXT)
                .matcher(call.group(2))
                .results()
                .map(text ->
                        text.group().substring(1, text.group().length() - 1).replaceAll("\\\\(.)", "$1"))
                .toList();
        String button =
                switch (call.group(1)) {
                    case "Missing" -> "Treat " + String.join(", ", values) + " as missing";
                    case "Where" -> "Leave these rows out";
                    default -> values.get(0).endsWith("=?") ? "Give them numbers" : "Use these numbers";
                };
        return Optional.of(new Suggestion(finding, button, call.group(1), values));
    }

    private Suggestion about(String column, long alike) {
        if (!remedy.equals("Answers")) {
            return new Suggestion(
                    "Column '" + column + "' has text that may mark a missing answer.", button, remedy, values);
        }
        String numbered = IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i).contains("=")
                        ? values.get(i).replace("=?", "").replace("=", " = ")
                        : values.get(i) + " = " + (i + 1))
                .collect(Collectors.joining(", "));
        return new Suggestion(
                Names.count(alike, "column") + ", such as '" + column + "', hold answers as words: " + numbered + ".",
                button,
                remedy,
                values);
    }

    /** A file with a row for each rating names who rated whom in two columns. */
    private static Optional<Suggestion> longData(Dataset data) {
        List<String> found = Stream.of("session|group|team|triad|quad", "perceiver|rater|judge", "target|ratee")
                .flatMap(role -> data.columns().stream()
                        .map(Column::name)
                        .filter(name -> name.matches("(?i)(" + role + ")(_?id)?"))
                        .limit(1))
                .toList();
        return found.size() < 3
                ? Optional.empty()
                : Optional.of(new Suggestion(
                        "Each row seems to be one rating, by '" + found.get(1) + "' of '" + found.get(2)
                                + "'. A reputation model needs a row for each '" + found.get(0) + "'.",
                        "Make one row for each " + found.get(0),
                        "Long",
                        found));
    }

    Choices applyTo(Choices choices) {
        return switch (remedy) {
            case "Missing" -> choices.with("data.missing", Joined.of(values, ','));
            case "Where" -> DataStep.withCondition(choices, Condition.parse(values.get(0)));
            case "Answers" ->
                choices.with(
                        "data.answers", (choices.text("data.answers") + "\n\n" + String.join("\n", values)).strip());
            default ->
                choices.with("data.long-id", values.get(0))
                        .with("data.long-keys", Joined.of(values.subList(1, values.size()), ','));
        };
    }
}
