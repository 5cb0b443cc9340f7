package org.repmodel.report.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.repmodel.api.Warning;
import org.repmodel.api.result.Provenance;
import org.repmodel.report.internal.document.Document;
import org.repmodel.report.internal.document.Text;
import org.repmodel.report.internal.drawing.Chart;

/** A document with what every format adds to it: the warnings, and how the result was made. */
public record Manuscript(Document document, List<Warning> warnings, Provenance provenance, Optional<String> command) {
    /** Returns the findings, and then the gist of each warning, so that it travels with a copied paragraph. */
    List<Text> findings() {
        List<Text> paragraphs = new ArrayList<>(document.findings());
        if (!paragraphs.isEmpty() && !warnings.isEmpty()) {
            List<String> gists = warnings.stream()
                    .map(warning -> firstSentence(warning.message()))
                    .distinct()
                    .toList();
            paragraphs.add(Text.of("Readers should note: {}", Text.join(" ", gists)));
        }
        return paragraphs;
    }

    /** Returns the figures that belong in a document. */
    List<Chart> charts() {
        return Chart.withFileNames(document.charts()).stream()
                .filter(chart -> !chart.minor())
                .toList();
    }

    List<Text> warningLines() {
        return warnings.stream()
                .map(warning -> Text.of("{} ({})", warning.message(), warning.code()))
                .toList();
    }

    List<Text> origin() {
        List<Text> lines = new ArrayList<>(List.of(Text.of("Made with RepModel {}.", provenance.version())));
        provenance.source().ifPresent(source -> {
            lines.add(Text.of("Data: {}", source.name()));
            source.sha256().ifPresent(digest -> lines.add(Text.of("SHA-256: {}", digest)));
        });
        provenance.seed().ifPresent(seed -> lines.add(Text.of("Seed: {}", seed)));
        if (!provenance.options().isEmpty()) {
            List<String> settings = new ArrayList<>();
            provenance.options().forEach((name, value) -> settings.add(name + " = " + value));
            lines.add(Text.of("Settings: {}", String.join("; ", settings)));
        }
        return lines;
    }

    /** A warning states its fact first, and then tells the analyst what to do. */
    private static String firstSentence(String message) {
        Matcher end = Pattern.compile("\\.\\s+(?=\\p{Lu}\\p{Ll})").matcher(message);
        while (end.find()) {
            String before = message.substring(0, end.start());
            // A full stop inside a quoted name ends nothing.
            if (!Pattern.compile("(^|\\s)'[^']*$").matcher(before).find()) {
                return before + ".";
            }
        }
        return message;
    }
}
