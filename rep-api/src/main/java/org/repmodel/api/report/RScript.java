package org.repmodel.api.report;

import java.util.List;
import java.util.stream.Collectors;
import org.repmodel.api.shared.Names;

/**
 * The part of an R script that repeats one analysis. The report puts before it the code that reads the data as RepModel
 * did, which defines three functions:
 *
 * <ul>
 *   <li>{@code number(name)} and {@code text(name)} return a column, with NA for what is missing
 *   <li>{@code confirm(what, here, there, tolerance)} stops the script if R's values are not RepModel's
 * </ul>
 *
 * <p>Put users' text into the code only through {@link #literal(String)}.
 *
 * @since 1.1
 */
public final class RScript {
    private final String library;
    private final String code;

    private final boolean readsData;

    private RScript(String library, String code, boolean readsData) {
        this.readsData = readsData;
        this.library = library;
        this.code = code;
    }

    /** Returns code that needs an R package, such as lme4; {@code stats} if it needs none. */
    public static RScript using(String library, String code) {
        if (!library.matches("[A-Za-z][A-Za-z0-9.]*")) {
            throw new IllegalArgumentException("No R package can be called '" + library + "'.");
        }
        return new RScript(library, code, true);
    }

    /** Returns this code as one that holds its own data, so that no file is read and only {@code confirm} is defined. */
    public RScript withOwnData() {
        return new RScript(library, code, false);
    }

    public boolean readsData() {
        return readsData;
    }

    public String library() {
        return library;
    }

    public String code() {
        return code;
    }

    /** Returns a string in plain ASCII, so that it reads the same in every locale. */
    public static String literal(String text) {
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

    /** Returns a vector of strings. */
    public static String literal(List<String> texts) {
        return texts.stream().map(RScript::literal).collect(Collectors.joining(", ", "c(", ")"));
    }

    /** Returns a number, or NA. */
    public static String literal(double value) {
        return Double.isFinite(value) ? Names.number(value) : "NA";
    }
}
