package org.repmodel.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.result.Result;
import org.repmodel.api.shared.Names;
import org.repmodel.report.Figure;
import org.repmodel.report.Format;
import org.repmodel.report.Report;
import org.repmodel.report.ReportOptions;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Option;

/** Where a result goes, and in what form. */
final class OutputFlags {
    private static final String JSON = "json";
    private static final List<String> PRINTABLE = List.of("text", JSON, "csv", "markdown", "latex", "html", "r");
    private static final Map<String, String> BY_EXTENSION = new TreeMap<>(Map.ofEntries(
            Map.entry("txt", "text"),
            Map.entry("lav", "text"),
            Map.entry(JSON, JSON),
            Map.entry("csv", "csv"),
            Map.entry("md", "markdown"),
            Map.entry("tex", "latex"),
            Map.entry("html", "html"),
            Map.entry("docx", "docx"),
            Map.entry("r", "r")));

    @Option(
            names = "--format",
            paramLabel = "NAME",
            order = 700,
            description = "What to print: text (default), json, csv, markdown, latex, html or r.")
    private String format = "text";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 701,
            description = "Also save as .html, .docx, .json, .csv, .md, .tex, .txt or .R. Repeats.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--plots", paramLabel = "DIR", order = 702, description = "Save each figure there, as SVG and PNG.")
    private @Nullable Path plots;

    @Mirrors("ReportOptions.withLabels")
    @Option(
            names = "--labels",
            paramLabel = "FILE",
            order = 703,
            description = "Your words for columns, traits, roles and groups: a table with the columns name and label.")
    private @Nullable Path labels;

    @Mirrors("ReportOptions.withUnit")
    @Option(
            names = "--unit",
            paramLabel = "NOUN",
            order = 704,
            description = "What a row is, such as team. Add a plural that no rule gives: man,men.")
    private @Nullable String unit;

    /** Returns the file of labels, which no output may overwrite, or null. */
    @Nullable
    Path labels() {
        return labels;
    }

    /** Adds the researcher's words to the options of a command. */
    ReportOptions worded(ReportOptions options, Rep rep) {
        ReportOptions labelled = labels == null ? options : options.withLabels(rep.read(labels));
        if (unit == null) {
            return labelled;
        }
        String[] nouns = unit.split(",", 2);
        return nouns.length == 1 ? labelled.withUnit(unit) : labelled.withUnit(nouns[0], nouns[1]);
    }

    /** A label whose name is mistyped would otherwise do nothing in silence. */
    private void checkLabels(Invocation invocation, Result result, ReportOptions options) {
        if (labels != null
                && Report.of(result, options)
                        .render(Format.MARKDOWN)
                        .equals(Report.of(result, options.withLabels(Map.of())).render(Format.MARKDOWN))) {
            invocation
                    .terminal()
                    .complain(
                            "rep: no name in " + labels + " is in this report. Names must match exactly, in case too.");
        }
    }

    /** Finds mistakes before the analysis, which may be long. */
    void check(OutputFiles output) {
        if (format.equals("docx")) {
            throw new InputException("A Word document cannot be printed. Save it with --out report.docx.");
        }
        if (!PRINTABLE.contains(format)) {
            throw Names.unknown("format", format, PRINTABLE);
        }
        for (Path file : files) {
            formatOf(file);
            output.check(file);
        }
        if (plots != null && Files.exists(plots) && !Files.isDirectory(plots)) {
            throw new InputException("--plots needs a directory, but " + plots + " is a file.");
        }
    }

    private static String formatOf(Path file) {
        String name = String.valueOf(file.getFileName());
        String format =
                BY_EXTENSION.get(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        if (format == null) {
            throw new InputException("The name " + file + " does not say what to write. End it in one of: ."
                    + String.join(", .", BY_EXTENSION.keySet()) + ".");
        }
        return format;
    }

    /** Renders everything first, so that a failure leaves no file behind. */
    void write(Invocation invocation, Rendering rendering, ReportOptions options, OutputFiles output) {
        Result result = rendering.result();
        String printed = rendering.text(format);
        for (Path file : files) {
            output.add(file, rendering.file(formatOf(file)));
        }
        if (plots != null) {
            List<Figure> figures = rendering.report().figures();
            for (Figure figure : figures) {
                output.add(plots.resolve(figure.name() + ".svg"), figure.svg().getBytes(StandardCharsets.UTF_8));
                output.add(plots.resolve(figure.name() + ".png"), figure.png());
            }
            if (figures.isEmpty()) {
                invocation.terminal().complain("rep: this result has no figures for --plots.");
            }
        }
        checkLabels(invocation, result, options);
        output.commit();
        invocation.terminal().print(printed);
        if (!format.equals("text") && !format.equals(JSON)) {
            result.warnings()
                    .forEach(warning ->
                            invocation.terminal().complain("rep: warning: " + FlagNames.translate(warning.message())));
        }
    }
}
