package org.repmodel.cli.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.data.Scales;
import org.repmodel.api.shared.Names;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The data files, and how to read and prepare them. */
final class DataFlags {
    @Parameters(
            paramLabel = "DATA",
            arity = "1..*",
            description =
                    "A CSV or other delimited text, Excel, SPSS, Stata, SAS or R file; - for standard input. Several are stacked, with their names in a column 'file'.")
    private List<Path> files = new ArrayList<>();

    @Mirrors("ReadOptions.withMissing")
    @Option(
            names = "--missing",
            paramLabel = "CODES",
            order = 600,
            description = "Values that mean missing, as in --missing=-99,999.")
    private List<String> missing = new ArrayList<>();

    @Mirrors("ReadOptions.withSheet")
    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 601,
            description = "The sheet of a workbook, or the data frame of an .rda file.")
    private @Nullable String sheet;

    @Mirrors("ReadOptions.withEncoding")
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 602,
            description = "The text encoding, such as windows-1250.")
    private @Nullable String encoding;

    @Mirrors("ReadOptions.withDelimiter")
    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            order = 603,
            description = "The character between cells, or tab or space.")
    private @Nullable String delimiter;

    @Mirrors("ReadOptions.withDecimalMark")
    @Option(names = "--decimal", paramLabel = "CHAR", order = 604, description = "The decimal mark: . or ,")
    private @Nullable String decimal;

    @Mirrors("ReadOptions.withHeaderLine")
    @Option(
            names = "--header-line",
            paramLabel = "N",
            order = 605,
            description = "The line that has the names of the columns.")
    private @Nullable Integer headerLine;

    @Option(
            names = "--long-id",
            paramLabel = "COLUMN",
            order = 606,
            description = "For long data: the column that tells the rows of one group of participants.")
    private @Nullable String longId;

    @Mirrors(value = "ReadOptions.withLong", as = "--long-keys")
    @Option(
            names = "--long-keys",
            paramLabel = "COLUMNS",
            order = 607,
            description = "For long data: the columns that name a rating, such as perceiver,target.")
    private List<String> longKeys = new ArrayList<>();

    @Mirrors("ReadOptions.withWhere")
    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            order = 608,
            description = "Keep only these rows, as in cond=written, 'cond!=a,b' or 'age>=18'. Repeats.")
    private List<String> where = new ArrayList<>();

    @Mirrors("ReadOptions.withAnswers")
    @Option(
            names = "--answers",
            paramLabel = "TEXTS",
            order = 609,
            description = "Worded answers from lowest to highest, which count from 1, or each as TEXT=NUMBER. Repeats.")
    private List<String> answers = new ArrayList<>();

    @Mirrors("ReadOptions.withScales")
    @Option(
            names = "--scales",
            paramLabel = "FILE",
            order = 610,
            description = "Score ratings from items, by a table of scale, item, reversed, min and max.")
    private @Nullable Path scales;

    /** Returns the files that these flags name, and a command's others, which are null if they were not given. */
    Stream<@Nullable Path> inputs(@Nullable Path... others) {
        List<@Nullable Path> all = new ArrayList<>(files);
        all.add(scales);
        all.addAll(Arrays.asList(others));
        return all.stream();
    }

    /** Reads only these columns. */
    Dataset read(Invocation invocation, Collection<String> columns) {
        return read(invocation, files, options().withColumns(columns));
    }

    Dataset readAll(Invocation invocation) {
        return read(invocation, files, options());
    }

    /** Reads each file whole and by itself, as matrices are. */
    List<Dataset> readEach(Invocation invocation) {
        return files.stream()
                .map(file -> read(invocation, List.of(file), options()))
                .toList();
    }

    private Dataset read(Invocation invocation, List<Path> paths, ReadOptions given) {
        Rep rep = invocation.rep();
        Terminal terminal = invocation.terminal();
        ReadOptions options = scales == null ? given : given.withScales(Scales.from(rep.read(scales)));
        if (!paths.contains(terminal.directory().resolve("-"))) {
            return rep.read(paths, options);
        }
        if (paths.size() > 1) {
            throw new InputException("Standard input cannot be stacked with other data. Save it as a file.");
        }
        return rep.read(terminal.in(), "standard input", options);
    }

    private ReadOptions options() {
        LavaanFlags.refuseMethodAsCode(Lists.split(missing));
        ReadOptions options = ReadOptions.defaults().withMissing(Lists.split(missing));
        options = sheet == null ? options : options.withSheet(sheet);
        options = encoding == null ? options : options.withEncoding(charset(encoding));
        options = delimiter == null ? options : options.withDelimiter(character("--delimiter", delimiter));
        options = decimal == null ? options : options.withDecimalMark(character("--decimal", decimal));
        options = headerLine == null ? options : options.withHeaderLine(headerLine);
        for (String condition : where) {
            options = options.withWhere(condition);
        }
        for (String list : answers) {
            options = options.withAnswers(Lists.split(List.of(list)));
        }
        if ((longId == null) != longKeys.isEmpty()) {
            throw new InputException("Long data need both --long-id and --long-keys.");
        }
        return longId == null ? options : options.withLong(longId, Lists.split(longKeys));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "There is no encoding '" + name + "'."
                            + Names.suggestion(name, Charset.availableCharsets().keySet()),
                    e);
        }
    }

    private static char character(String flag, String text) {
        String meant = Map.of("tab", "\t", "\\t", "\t", "space", " ", "comma", ",", "semicolon", ";", "point", ".")
                .getOrDefault(text, text);
        if (meant.length() != 1) {
            throw new InputException(flag + " takes one character, not '" + text + "'.");
        }
        return meant.charAt(0);
    }
}
