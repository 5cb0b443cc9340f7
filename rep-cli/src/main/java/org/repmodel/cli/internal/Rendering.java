package org.repmodel.cli.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.result.Result;
import org.repmodel.api.shared.Words;
import org.repmodel.report.Format;
import org.repmodel.report.Report;
import org.repmodel.report.ReportOptions;

/** A result in each format, as the command line and the page both give it. */
final class Rendering {

    private final Invocation invocation;
    private final Result result;
    private final ReportOptions options;

    /** The rows that a CSV file holds in place of the report's tables. */
    private final Optional<Dataset> rows;

    private @Nullable Report report;

    Rendering(Invocation invocation, Result result, ReportOptions options, Optional<Dataset> rows) {
        this.invocation = invocation;
        this.result = result;
        this.options = options;
        this.rows = rows;
    }

    Result result() {
        return result;
    }

    synchronized Report report() {
        if (report == null) {
            report = Report.of(
                    result, options.withCommand(invocation.commandLine()).withMessages(FlagNames::translate));
        }
        return report;
    }

    /** Returns a format that is text. */
    String text(String format) {
        if (format.equals("json")) {
            return invocation.rep().toJson(result, FlagNames::translate);
        }
        return format.equals("csv") && rows.isPresent()
                ? invocation.rep().toCsv(rows.get())
                : report().render(Words.parse(Format.class, "format", format));
    }

    /** Returns the content of a file. Without a byte order mark, Excel would garble the χ² of a CSV file. */
    byte[] file(String format) {
        if (format.equals("docx")) {
            return report().bytes(Format.DOCX);
        }
        // The mark is added as bytes, since in a string it would double the memory that a million rows take.
        byte[] mark = (format.equals("csv") ? "\uFEFF" : "").getBytes(StandardCharsets.UTF_8);
        byte[] text = text(format).getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(mark.length + text.length)
                .put(mark)
                .put(text)
                .array();
    }
}
