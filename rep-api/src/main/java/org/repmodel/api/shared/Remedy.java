package org.repmodel.api.shared;

import java.util.Collection;
import java.util.StringJoiner;

/**
 * Writes the Java call that a message recommends. The library's messages name methods, as {@code Type.method} or as a
 * call written here, and the command line puts its flags in their place.
 */
public final class Remedy {
    private Remedy() {}

    /** Returns a call such as {@code ReadOptions.withMissing(List.of("-99"))}. */
    public static String call(String method, Object... arguments) {
        StringJoiner call = new StringJoiner(", ", method + "(", ")");
        for (Object argument : arguments) {
            call.add(literal(argument));
        }
        return call.toString();
    }

    private static String literal(Object value) {
        if (value instanceof Collection<?> list) {
            return call("List.of", list.toArray());
        }
        if (value instanceof Enum<?> constant) {
            return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
        }
        if (value instanceof Number number) {
            return Names.number(number.doubleValue());
        }
        if (value instanceof Boolean) {
            return value.toString();
        }
        String mark = value instanceof Character ? "'" : "\"";
        return mark + value.toString().replace("\\", "\\\\").replace(mark, "\\" + mark) + mark;
    }
}
