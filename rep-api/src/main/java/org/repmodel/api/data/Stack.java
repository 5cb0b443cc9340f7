package org.repmodel.api.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Quotes;

/** Puts the rows of several files below one another, matching columns by name. */
final class Stack {
    static final String FILE = "file";

    private final ReadOptions options;
    private final List<Dataset> frames = new ArrayList<>();
    private final List<Map<String, Column>> parts = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    /** Every column's name, as the first file that has it spells it. */
    private final Set<String> names = new LinkedHashSet<>();

    Stack(ReadOptions options) {
        this.options = options;
    }

    /** Adds a file: its data set without columns, and the columns. */
    void add(Dataset frame, List<Column> columns) {
        Optional<String> digest = frame.source().sha256();
        for (Dataset earlier : frames) {
            if (digest.isPresent()
                    && earlier.source()
                            .equals(frame.source().renamed(earlier.source().name()))) {
                throw new InputException(earlier.source().name() + " and "
                        + frame.source().name() + " are the same file, so every row would count twice. Give it once.");
            }
        }
        Set<String> own = new LinkedHashSet<>(frame.source().columnNames());
        Map<String, String> earlier = new HashMap<>();
        names.stream().filter(name -> !own.contains(name)).forEach(name -> earlier.put(Names.fold(name), name));
        Map<String, String> spelling = new HashMap<>();
        for (String name : own) {
            String other = names.contains(name) || earlier.isEmpty() ? null : earlier.remove(Names.fold(name));
            spelling.put(name, other == null ? name : other);
            names.add(other == null ? name : other);
        }
        Map<String, Column> part = new LinkedHashMap<>();
        columns.forEach(column -> part.put(spelling.getOrDefault(column.name(), column.name()), column));
        frames.add(frame);
        parts.add(part);
        warnings.addAll(frame.warnings());
    }

    /** Moves the stacked columns into the list, and returns their data set without columns. */
    Dataset join(List<Column> columns) {
        if (frames.isEmpty()) {
            throw new InputException("There are no data. Give at least one file.");
        }
        if (frames.size() == 1) {
            columns.addAll(parts.remove(0).values());
            return frames.get(0);
        }
        frames.forEach(Dataset::requireRows);
        int[] sizes = frames.stream().mapToInt(Dataset::rowCount).toArray();
        List<String> labels = labels();
        Set<String> read = new LinkedHashSet<>();
        parts.forEach(part -> read.addAll(part.keySet()));
        reportAbsent(read);
        for (String name : read) {
            List<Optional<Column>> pieces = parts.stream()
                    .map(part -> Optional.ofNullable(part.remove(name)))
                    .toList();
            columns.add(withSharedLabels(Column.stacked(ownName(name), pieces, sizes), pieces));
        }
        if (names.contains(FILE) && options.needs(FILE)) {
            warnings.add(new Warning(
                    "name-matched",
                    "Column 'file' holds the names of the files. Their own column of that name is 'file.1'."));
        }
        List<String> fileOfRow = new ArrayList<>();
        for (int file = 0; file < sizes.length; file++) {
            fileOfRow.addAll(Collections.nCopies(sizes[file], labels.get(file)));
        }
        columns.add(0, Column.factor(FILE, fileOfRow, labels));
        return Dataset.stackedFrame(frames, source(labels), warnings);
    }

    private static String ownName(String name) {
        return name.equals(FILE) ? FILE + ".1" : name;
    }

    private void reportAbsent(Set<String> read) {
        for (int file = 0; file < parts.size(); file++) {
            Map<String, Column> part = parts.get(file);
            List<String> absent = read.stream()
                    .filter(name -> !part.containsKey(name) && options.needs(name))
                    .toList();
            if (!absent.isEmpty()) {
                Source source = frames.get(file).source();
                List<String> unmatched = source.columnNames().stream()
                        .filter(name -> !part.containsKey(name))
                        .toList();
                warnings.add(new Warning(
                        "columns-absent",
                        source.name() + " lacks " + Names.list(absent) + ", so its rows have no values there."
                                + Names.suggestion(absent.get(0), unmatched)));
            }
        }
    }

    /** One file may hold a labelled code where another has only the code, or only the label. */
    private Column withSharedLabels(Column column, List<Optional<Column>> pieces) {
        Map<Double, String> labels = new HashMap<>();
        Map<String, Double> numbers = new HashMap<>();
        for (Column piece : pieces.stream().flatMap(Optional::stream).toList()) {
            for (Map.Entry<String, Double> pair : piece.numbersOfWords().entrySet()) {
                Double number = numbers.putIfAbsent(pair.getKey(), pair.getValue());
                String label = piece.isLabelled() ? labels.putIfAbsent(pair.getValue(), pair.getKey()) : null;
                if ((number != null && !number.equals(pair.getValue()))
                        || (label != null && !Names.fold(label).equals(Names.fold(pair.getKey())))) {
                    warnings.add(new Warning(
                            "labels-differ",
                            "The files code column '" + column.name() + "' differently: " + Quotes.of(pair.getKey())
                                    + " is " + Names.number(pair.getValue()) + " in only some of them. Numbers and"
                                    + " labels were used as they stand. Give the files one coding."));
                    return column;
                }
            }
        }
        return labels.isEmpty() ? column : column.withNumbers(numbers, true).withLabels(labels);
    }

    /** Returns the files' names without folder and extension, or with them where they are needed to differ. */
    private List<String> labels() {
        List<String> paths = frames.stream().map(frame -> frame.source().name()).toList();
        for (String dropped :
                List.of("^.*[/\\\\]|(?<=[^/\\\\])(\\.[A-Za-z]\\w*)(\\.(gz|bz2|xz|zip))?$", "^.*[/\\\\]", "^$")) {
            List<String> labels =
                    paths.stream().map(path -> path.replaceAll(dropped, "")).toList();
            if (Set.copyOf(labels).size() == labels.size()) {
                return labels;
            }
        }
        return IntStream.rangeClosed(1, paths.size())
                .mapToObj(Integer::toString)
                .toList();
    }

    private Source source(List<String> labels) {
        List<String> all = new ArrayList<>(List.of(FILE));
        names.forEach(name -> all.add(ownName(name)));
        return Source.ofFiles(frames.stream().map(Dataset::source).toList(), labels, all);
    }
}
