package org.repmodel.api.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Remedy;
import org.repmodel.api.option.DataOptions;
import org.repmodel.api.option.DesignOptions;
import org.repmodel.api.shared.AnswerKey;
import org.repmodel.api.shared.Condition;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Quotes;

/** Words the errors about a column that is absent or is not numeric, each with the remedy for its likely cause. */
final class Advice {
    private static final int MOST_ANSWERS = 15;
    private static final Pattern NO_ANSWER = Pattern.compile(
            "n/?\\.?a\\.?|n/?[dkr]|dk|[x*?_.-]+|#.*|miss.*|unknown|blank"
                    + "|empty|skip.*|refus.*|declin.*|omit.*|(i )?(don't|do not) know|(i )?prefer not.*|(can't|cannot) (say|judge)"
                    + "|not (applicable|available|answered|asked|reported|sure)|no (answer|response|data|opinion)|k\\.a\\.");

    private Advice() {}

    static InputException noColumn(Source source, String name) {
        return new InputException(absent(source, name).inColumn(name));
    }

    private static Message absent(Source source, String name) {
        String start = "There is no column '" + name + "' in " + source.name() + ".";
        if (name.contains("{trait}")) {
            return Message.of(start + " Name the traits that fill in {trait} with ", DesignOptions.TRAITS, ".");
        }
        if (name.contains("{item}")) {
            return Message.of(
                    start + " Only the social accuracy model fills in {item}. To score a scale from"
                            + " its items, name it in that place, and give the scoring key with ",
                    DataOptions.SCALES,
                    ".");
        }
        if (name.matches(".*\\{\\w+}.*")) {
            return Message.of(start + " A template can have {target}, {p1}, {p2} and {trait}, in lower case.");
        }
        List<String> names = source.columnNames();
        Map<String, String> details = source.details();
        List<String> spread =
                names.stream().filter(other -> other.endsWith("_" + name)).toList();
        if (details.containsKey("long_id") && !spread.isEmpty()) {
            return Message.of(start + " It differs between rows with the same '" + details.get("long_id")
                    + "', so it became " + Names.list(spread)
                    + ". Name one of those, or give it one value in all such rows.");
        }
        String prefix = name.substring(0, name.lastIndexOf('_') + 1);
        List<String> endings = names.stream()
                .filter(other -> !prefix.isEmpty() && other.regionMatches(true, 0, prefix, 0, prefix.length()))
                .map(other -> other.substring(prefix.length()))
                .toList();
        String ending = name.substring(prefix.length());
        Optional<Scales> scales = Recorded.scales(source);
        Message advice = Message.of(Names.suggestion(name, names));
        if (scales.isPresent()) {
            List<String> candidates = new ArrayList<>(names);
            scales.get().names().forEach(scale -> candidates.add(prefix + scale));
            advice = Message.of(" Its name ends in none of the scales ("
                    + Names.list(scales.get().names()) + ")." + Names.suggestion(name, candidates));
        } else if (endings.size() > 1 && mayBeScale(ending, endings)) {
            advice = Message.of(
                    advice,
                    " If it is a scale, to be scored from items such as " + prefix + endings.get(0)
                            + ", give the scoring key with ",
                    DataOptions.SCALES,
                    ".");
        } else if (advice.isEmpty() && !names.isEmpty()) {
            advice = Message.of(" Its columns are: " + Names.list(names) + ".", aboutHeader(names, details));
        }
        if ("windows-1252".equals(details.get("encoding")) && name.chars().anyMatch(c -> c > 127)) {
            advice = Message.of(
                    advice, " The file was read as windows-1252; if that is wrong, give ", DataOptions.ENCODING, ".");
        }
        return Message.of(start, advice);
    }

    /** The name is no slip for another column's, or it is the stem of items such as warmth1. */
    private static boolean mayBeScale(String ending, List<String> endings) {
        return ending.length() > 2
                && (Names.suggestion(ending, endings).isEmpty()
                        || endings.stream()
                                        .filter(other -> other.startsWith(ending))
                                        .count()
                                > 1);
    }

    private static Message aboutHeader(List<String> names, Map<String, String> details) {
        if (!details.containsKey("header_line")) {
            return Message.of();
        }
        if (names.stream().noneMatch(name -> Double.isNaN(Condition.number(name)))) {
            return Message.of(" If these numbers are data, add a line of names above them.");
        }
        return names.size() == 1 && details.containsKey("delimiter")
                ? Message.of(
                        " If these are several, give ",
                        DataOptions.DELIMITER,
                        ", or remove the quotes around each line.")
                : Message.of(
                        " If the names are not at line " + details.get("header_line") + ", give ",
                        DataOptions.HEADER_LINE,
                        ".");
    }

    static InputException notNumeric(Dataset data, Column column, Message ifCategories) {
        List<AnswerKey> keys =
                Recorded.answers(data.source()).stream().map(AnswerKey::parse).toList();
        List<String> all = column.wordsWithoutNumber();
        List<String> words =
                all.stream().filter(word -> !Answers.isListed(keys, word)).toList();
        List<String> codes = words.stream().filter(Advice::isCode).toList();
        int row = column.firstNonNumber();
        if (!words.isEmpty()) {
            String shown = codes.isEmpty() ? words.get(0) : codes.get(0);
            while (!shown.equals(column.text(row))) {
                row++;
            }
        }
        String cell = Objects.requireNonNull(column.text(row));
        Message advice;
        if (!codes.isEmpty()) {
            List<String> missing = new ArrayList<>(Recorded.list(data.source(), "missing"));
            missing.addAll(codes);
            advice = Message.of("If that marks a missing value, add ", DataOptions.MISSING.set(missing), ".");
            advice = codes.size() < words.size()
                    ? Message.of(advice, " ", aboutWords(data, column, ifCategories))
                    : advice;
        } else if (words.size() < all.size()) {
            advice = Message.of(
                    "Nor is it among the answers of ",
                    DataOptions.ANSWERS,
                    ". Add it there, or correct it."
                            + Names.suggestion(
                                    cell,
                                    keys.stream()
                                            .flatMap(key -> key.numbers().keySet().stream())
                                            .toList()));
        } else if (cell.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
            advice = Message.of("It is a date. If a spreadsheet made it from a rating, correct it.");
        } else if (cell.matches("[-\\d.,\\s]*[%\\p{Sc}][-\\d.,\\s]*")) {
            advice = Message.of(
                    "Amounts are read if all of a column's have one unit, and a decimal mark that is clear or is given"
                            + " with ",
                    DataOptions.DECIMAL,
                    ".");
        } else if (cell.matches("\\([\\d.,]+\\)|[\\d.,]+-")) {
            advice = Message.of("If it is a negative number, write its minus sign first.");
        } else if (words.isEmpty() || isSlip(column, words)) {
            advice = Message.of("Correct it.");
        } else {
            advice = aboutWords(data, column, ifCategories);
        }
        return new InputException(data.locate(
                Message.of(
                        "Column '" + column.name() + "' of " + data.source().name() + " has " + Quotes.of(cell) + " at "
                                + data.position(column, row) + ", which is not a number. ",
                        advice),
                column,
                row));
    }

    private static boolean isCode(String word) {
        return NO_ANSWER.matcher(AnswerKey.fold(word)).matches();
    }

    /** A few texts among many numbers, which are no answers that we know. */
    private static boolean isSlip(Column column, List<String> words) {
        long texts = IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row) && Double.isNaN(column.number(row)))
                .count();
        return texts <= 2 && !column.bareNumbers().isEmpty() && words.stream().noneMatch(AnswerOrder::knows);
    }

    private static Message aboutWords(Dataset data, Column column, Message ifCategories) {
        List<String> answers = answers(data, column);
        if (answers.size() > MOST_ANSWERS) {
            return Message.of(
                    "The column has " + answers.size() + " different texts. Check that it is the one you meant.");
        }
        List<String> entries = proposal(column, answers);
        Remedy flag = DataOptions.ANSWERS.set(entries);
        if (entries.stream().noneMatch(entry -> entry.endsWith("=?"))) {
            return Message.of("Its answers are words. Check this order, from lowest to highest, and add ", flag, ".");
        }
        return Message.of(
                ifCategories,
                (ifCategories.isEmpty() ? "" : " ") + "If its texts are the answers of a scale, add ",
                flag,
                ", with a number for each ?.");
    }

    /** Returns the column's words, and those of the columns that share them: nobody may have chosen one here. */
    static List<String> answers(Dataset data, Column column) {
        Map<String, String> answers = new LinkedHashMap<>();
        Stream.concat(Stream.of(column), data.columns().stream())
                .filter(other -> !other.isNumeric())
                .forEach(other -> {
                    List<String> words = other.wordsWithoutNumber().stream()
                            .filter(word -> !isCode(word))
                            .toList();
                    long shared = words.stream()
                            .map(AnswerKey::fold)
                            .filter(answers::containsKey)
                            .count();
                    if (other == column || (shared > 1 && 2 * shared > words.size())) {
                        words.forEach(word -> answers.putIfAbsent(AnswerKey.fold(word), word));
                    }
                });
        return List.copyOf(answers.values());
    }

    /** An order that is a guess must not be ready to paste, so its numbers are left open. */
    static List<String> proposal(Column column, List<String> answers) {
        List<String> ordered = AnswerOrder.of(answers);
        Set<Double> bare = column.bareNumbers();
        if (!ordered.isEmpty() && bare.isEmpty()) {
            return ordered;
        }
        if (ordered.size() == 2 && !ordered.get(0).contains("=") && bare.size() > 1) {
            // Only the ends of the scale have words.
            return List.of(
                    ordered.get(0) + "=" + Names.number(Collections.min(bare) - 1),
                    ordered.get(1) + "=" + Names.number(Collections.max(bare) + 1));
        }
        return answers.stream().map(answer -> answer + "=?").toList();
    }
}
