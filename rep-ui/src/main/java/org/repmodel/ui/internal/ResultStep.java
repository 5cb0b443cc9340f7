package org.repmodel.ui.internal;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.repmodel.api.InputException;
import org.repmodel.report.Figure;
import org.repmodel.ui.shared.Commands;

/** The last step: the report, its downloads, and the command that gives it. */
final class ResultStep {
    private static final List<Download> FORMATS = List.of(
            new Download("docx", "report.docx", "Word"),
            new Download("html", "report.html", "Web page"),
            new Download("latex", "report.tex", "LaTeX"),
            new Download("markdown", "report.md", "Markdown"),
            new Download("csv", "tables.csv", "Tables as CSV"),
            new Download("text", "report.txt", "Plain text"),
            new Download("r", "analysis.R", "R script"),
            new Download("json", "result.json", "JSON"));

    private ResultStep() {}

    /** What the template "result" shows. */
    record View(boolean running, Optional<Finished> finished) {}

    /** A result. {@code builtKey} says that the command needs the scoring key that was built on the page. */
    record Finished(
            List<String> warnings, List<Download> downloads, List<Picture> figures, String command, boolean builtKey) {
        boolean hasWarnings() {
            return !warnings.isEmpty();
        }

        boolean hasFigures() {
            return !figures.isEmpty();
        }
    }

    /** A figure, with its name as it stands in an address. */
    record Picture(String name, String address) {}

    /** A format of the report. */
    record Download(String format, String file, String title) {}

    static View view(Workspace work, Optional<Job> job, List<Form.Field> fields) {
        return new View(
                job.filter(own -> own.status().running()).isPresent(),
                job.flatMap(Job::outcome)
                        .map(outcome -> new Finished(
                                outcome.result().warnings().stream()
                                        .map(warning ->
                                                Problem.reworded(work.commands().withFlags(warning.message()), fields))
                                        .toList(),
                                FORMATS.stream()
                                        .filter(format -> !format.format().equals("r") || hasScript(outcome))
                                        .toList(),
                                outcome.figures().stream()
                                        .map(figure -> new Picture(
                                                figure.name(),
                                                URLEncoder.encode(figure.name(), StandardCharsets.UTF_8)))
                                        .toList(),
                                outcome.commandLine(),
                                outcome.commandLine().contains(ScaleKey.FILE))));
    }

    private static boolean hasScript(Commands.Outcome outcome) {
        try {
            return outcome.file("r").length > 0;
        } catch (InputException e) {
            return false;
        }
    }

    /** Returns the report to be shown, or the download or figure of this name. */
    static Reply file(Commands.Outcome outcome, String path, String name) {
        if (path.equals("report")) {
            return Reply.of("text/html; charset=utf-8", outcome.file("html"));
        }
        for (Download format : FORMATS) {
            if (path.equals("download") && format.file().equals(name)) {
                return Reply.download(name, outcome.file(format.format()));
            }
        }
        for (Figure figure : outcome.figures()) {
            if (name.equals(figure.name() + ".svg")) {
                return Reply.download(name, figure.svg().getBytes(StandardCharsets.UTF_8));
            }
            if (name.equals(figure.name() + ".png")) {
                return Reply.download(name, figure.png());
            }
        }
        return Reply.text(404, "This result has no such file.");
    }
}
