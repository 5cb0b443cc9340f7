package org.repmodel.report.internal.rscript;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.repmodel.api.shared.Names;
import org.repmodel.report.internal.document.Characters;

/** Values in R's syntax. They are plain ASCII, so that a script reads the same in every locale. */
final class Literals {
    private Literals() {}

    static String string(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                out.append('\\').append((char) c);
            } else if (c >= ' ' && c <= '~') {
                out.append((char) c);
            } else {
                // R's strings cannot hold a null or half of a surrogate pair.
                boolean illegal = c == 0 || Character.getType(c) == Character.SURROGATE;
                out.append("\\U{")
                        .append(Integer.toHexString(illegal ? 0xFFFD : c))
                        .append('}');
            }
        });
        return out.append('"').toString();
    }

    static String strings(List<String> texts) {
        return texts.stream().map(Literals::string).collect(Collectors.joining(", ", "c(", ")"));
    }

    static String number(double value) {
        return Double.isFinite(value) ? Names.number(value) : "NA";
    }

    static String numbers(DoubleStream values) {
        return values.mapToObj(Literals::number).collect(Collectors.joining(", ", "c(", ")"));
    }

    static String logical(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    static String comment(String text) {
        return "# " + Characters.oneLine(text).replaceAll("[^ -~]", "?") + "\n";
    }
}
