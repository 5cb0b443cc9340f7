package org.repmodel.report;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.repmodel.api.InputException;
import org.repmodel.api.result.Result;
import org.repmodel.report.internal.content.Documents;
import org.repmodel.report.internal.document.Document;
import org.repmodel.report.internal.render.PlainText;

/**
 * A result as tables, sentences and figures. It is immutable and thread-safe, and writes no files.
 *
 * <pre>{@code
 * Report report = Report.of(analysis);
 * Files.write(Path.of("results.docx"), report.bytes(Format.DOCX));
 * }</pre>
 */
public final class Report {
    private final Result result;
    private final ReportOptions options;
    private final Document document;

    private Report(Result result, ReportOptions options) {
        this.result = result;
        this.options = options;
        this.document = Documents.of(result, options);
    }

    /** Returns the report of a result, with the default options. */
    public static Report of(Result result) {
        return of(result, ReportOptions.defaults());
    }

    /**
     * Returns the report of a result.
     *
     * @throws InputException if the result is of a type that RepModel does not make
     */
    public static Report of(Result result, ReportOptions options) {
        return new Report(result, options);
    }

    /**
     * Returns the report in a text format.
     *
     * @throws InputException if the format is binary, or does not apply to this result
     */
    public String render(Format format) {
        return switch (format) {
            case TEXT -> PlainText.render(document, result.warnings(), options.allParameters());
            default -> throw new InputException("This result cannot be written as " + format + ".");
        };
    }

    /**
     * Returns the content of a file in any format; text is in UTF-8.
     *
     * @throws InputException if the format does not apply to this result
     */
    public byte[] bytes(Format format) {
        return render(format).getBytes(StandardCharsets.UTF_8);
    }

    /** Draws the figures. Some results have none. */
    public List<Figure> figures() {
        return List.of();
    }
}
