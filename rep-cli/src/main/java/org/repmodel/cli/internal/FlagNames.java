package org.repmodel.cli.internal;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Rewrites a message of the library, which names Java methods, for someone who types flags. */
final class FlagNames {
    private static final String TEXT = "\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'";
    private static final String ARGUMENTS = "(?:" + TEXT + "|[^()\"']|\\((?:" + TEXT + "|[^()\"'])*+\\))*+";
    private static final Pattern CALL =
            Pattern.compile("\\b([A-Z]\\w+(?:\\.[A-Z]\\w+)?\\.[a-z]\\w*)(?:\\((" + ARGUMENTS + ")\\))?");
    private static final Pattern ARGUMENT =
            Pattern.compile("(" + TEXT + ")|[A-Z]\\w*\\.([A-Z][A-Z_0-9]*)\\b|(-?\\d[\\d.E-]*)|\\b(true|false)\\b");

    private FlagNames() {}

    /** Returns the message with each method that an option {@link Mirrors} replaced by that option. */
    static String translate(String message) {
        return CALL.matcher(message).replaceAll(call -> Matcher.quoteReplacement(flag(call)));
    }

    /** Returns each method's option, from every command. */
    static Map<String, Field> options() {
        return options(found -> false);
    }

    /** Reading a command's annotations is slow, so this stops once it has found enough. */
    private static Map<String, Field> options(Predicate<Map<String, Field>> enough) {
        Map<String, Field> options = new HashMap<>();
        for (Supplier<RepCommand> command : Cli.commands().values()) {
            collect(command.get().getClass(), options);
            if (enough.test(options)) {
                break;
            }
        }
        return options;
    }

    private static String flag(MatchResult call) {
        String method = call.group(1);
        Field field = options(found -> found.containsKey(method)).get(method);
        if (field == null) {
            return call.group();
        }
        Mirrors mirrors = field.getAnnotation(Mirrors.class);
        String name = mirrors.as().isEmpty() ? field.getAnnotation(Option.class).names()[0] : mirrors.as();
        String value = String.join(mirrors.joint(), values(call.group(2), mirrors.joint()));
        if (value.isEmpty()) {
            return name;
        }
        String word = value.matches("[\\w./,=:@%+-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
        return name + (value.startsWith("-") ? "=" : " ") + word;
    }

    private static List<String> values(@Nullable String arguments, String joint) {
        List<MatchResult> found =
                ARGUMENT.matcher(arguments == null ? "" : arguments).results().toList();
        List<String> values = new ArrayList<>();
        for (MatchResult argument : found) {
            String quoted = argument.group(1);
            if (quoted != null) {
                String text = quoted.substring(1, quoted.length() - 1).replaceAll("\\\\(.)", "$1");
                values.add(found.size() > 1 && joint.equals(",") ? text.replace(",", "\\,") : text);
            } else if (argument.group(2) != null) {
                values.add(argument.group(2).toLowerCase(Locale.ROOT).replace('_', joint.equals("=") ? '.' : '-'));
            } else if (argument.group(3) != null) {
                values.add(argument.group(3));
            } else if (joint.equals("=")) {
                values.add(argument.group(4).toUpperCase(Locale.ROOT));
            }
        }
        return values;
    }

    private static void collect(Class<?> flags, Map<String, Field> options) {
        for (Field field : flags.getDeclaredFields()) {
            if (field.isAnnotationPresent(Mixin.class)) {
                collect(field.getType(), options);
            } else if (field.isAnnotationPresent(Mirrors.class)) {
                for (String method : field.getAnnotation(Mirrors.class).value()) {
                    options.putIfAbsent(method, field);
                }
            }
        }
        if (flags.getSuperclass() != null) {
            collect(flags.getSuperclass(), options);
        }
    }
}
