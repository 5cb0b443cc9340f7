package org.repmodel.api.data;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.shared.Names;

/** How to read a data file. Whatever is not set is found from the file. Immutable. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(new Settings());

    private final Settings settings;

    private ReadOptions(Settings settings) {
        this.settings = settings;
    }

    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the numbers and texts that mark a missing value, beyond the usual ones: {@code --missing}. */
    public ReadOptions withMissing(List<String> codes) {
        Settings next = settings.copy();
        next.missing = List.copyOf(codes);
        return new ReadOptions(next);
    }

    /** Picks a workbook's sheet by name or number, or an R workspace's data frame: {@code --sheet}. */
    public ReadOptions withSheet(String sheet) {
        Settings next = settings.copy();
        next.sheet = sheet;
        return new ReadOptions(next);
    }

    /** Sets the encoding of the file's text. A byte-order mark overrules it: {@code --encoding}. */
    public ReadOptions withEncoding(Charset encoding) {
        Settings next = settings.copy();
        next.encoding = encoding;
        return new ReadOptions(next);
    }

    /** Sets the separator of delimited text. A space stands for any run of spaces: {@code --delimiter}. */
    public ReadOptions withDelimiter(char delimiter) {
        if (delimiter > '~' || Character.isLetterOrDigit(delimiter) || "\"\r\n.+-".indexOf(delimiter) >= 0) {
            throw new InputException("--delimiter cannot be '" + delimiter + "'. Give a mark such as ',' or ';'.");
        }
        Settings next = settings.copy();
        next.delimiter = delimiter;
        return new ReadOptions(next);
    }

    /** Sets the decimal mark, '.' or ','. The other may then separate thousands: {@code --decimal}. */
    public ReadOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InputException("--decimal must be '.' or ',', not '" + mark + "'.");
        }
        Settings next = settings.copy();
        next.decimalMark = mark;
        return new ReadOptions(next);
    }

    /** Sets the line, or the sheet's row, that holds the column names, counted from 1: {@code --header-line}. */
    public ReadOptions withHeaderLine(int line) {
        if (line < 1) {
            throw new InputException("--header-line counts from 1, so it cannot be " + line + ".");
        }
        Settings next = settings.copy();
        next.headerLine = line;
        return new ReadOptions(next);
    }

    /**
     * Reads long data into a row for each id. A column that is constant within every id keeps its name; any other
     * becomes {@code <key>_<key>_<column>}: {@code --long-id} and {@code --long-keys}.
     */
    public ReadOptions withLong(String id, List<String> keys) {
        if (id.isBlank() || keys.isEmpty()) {
            throw new InputException("Long data need both --long-id and --long-keys.");
        }
        Settings next = settings.copy();
        next.longId = id;
        next.longKeys = List.copyOf(keys);
        next.longNames = folded(keys);
        next.longNames.add(Names.fold(id));
        if (next.longNames.size() <= keys.size()) {
            throw new InputException("--long-id and --long-keys name one column twice. Give each its own.");
        }
        return new ReadOptions(next);
    }

    /**
     * Keeps only these columns in memory, whatever their letter case. Names that the file lacks are ignored. With long
     * data these are the wide names.
     */
    public ReadOptions withColumns(Collection<String> columns) {
        Settings next = settings.copy();
        next.columns = List.copyOf(columns);
        next.wanted = folded(columns);
        return new ReadOptions(next);
    }

    public List<String> missing() {
        return settings.missing;
    }

    public Optional<String> sheet() {
        return Optional.ofNullable(settings.sheet);
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(settings.encoding);
    }

    public Optional<Character> delimiter() {
        return Optional.ofNullable(settings.delimiter);
    }

    public Optional<Character> decimalMark() {
        return Optional.ofNullable(settings.decimalMark);
    }

    public OptionalInt headerLine() {
        return settings.headerLine == 0 ? OptionalInt.empty() : OptionalInt.of(settings.headerLine);
    }

    public Optional<String> longId() {
        return Optional.ofNullable(settings.longId);
    }

    public List<String> longKeys() {
        return settings.longKeys;
    }

    /** Returns the columns to keep, or nothing if all are kept. */
    public Optional<List<String>> columns() {
        return Optional.ofNullable(settings.columns);
    }

    /** Returns whether the file's column of this name has to be read. */
    public boolean needs(String column) {
        if (wants(column) || isLongName(column)) {
            return true;
        }
        if (settings.longId != null) {
            String ending = "_" + Names.fold(column);
            for (String wide : settings.wanted) {
                if (wide.endsWith(ending)) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean wants(String column) {
        return settings.columns == null || settings.wanted.contains(Names.fold(column));
    }

    boolean isLongName(String column) {
        return settings.longId != null && settings.longNames.contains(Names.fold(column));
    }

    Set<String> missingWords() {
        return folded(settings.missing);
    }

    double[] missingNumbers() {
        double[] numbers = new double[settings.missing.size()];
        for (int i = 0; i < numbers.length; i++) {
            String code = settings.missing.get(i).strip().replace('\u2212', '-');
            numbers[i] =
                    code.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?") ? Double.parseDouble(code) : Double.NaN;
        }
        return numbers;
    }

    private static Set<String> folded(Collection<String> names) {
        Set<String> folded = new HashSet<>();
        for (String name : names) {
            folded.add(Names.fold(name));
        }
        return folded;
    }

    /** Changed only between {@link #copy} and the constructor, whose final field publishes it safely. */
    private static final class Settings {
        private List<String> missing = List.of();
        private @Nullable String sheet;
        private @Nullable Charset encoding;
        private @Nullable Character delimiter;
        private @Nullable Character decimalMark;
        private int headerLine;
        private @Nullable String longId;
        private List<String> longKeys = List.of();
        private Set<String> longNames = Set.of();
        private @Nullable List<String> columns;
        private Set<String> wanted = Set.of();

        Settings copy() {
            Settings copy = new Settings();
            copy.missing = missing;
            copy.sheet = sheet;
            copy.encoding = encoding;
            copy.delimiter = delimiter;
            copy.decimalMark = decimalMark;
            copy.headerLine = headerLine;
            copy.longId = longId;
            copy.longKeys = longKeys;
            copy.longNames = longNames;
            copy.columns = columns;
            copy.wanted = wanted;
            return copy;
        }
    }
}
