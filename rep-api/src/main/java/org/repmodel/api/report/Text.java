package org.repmodel.api.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A run of text on one line. Only a template can mark it up, never an argument, so what users wrote stays text in
 * every format.
 *
 * @since 1.1
 */
public final class Text {
    public static final Text EMPTY = new Text(List.of());

    private final List<Span> spans;

    private Text(List<Span> spans) {
        this.spans = spans;
    }

    /** How a span is set. */
    public enum Style {
        PLAIN,
        /** A statistical symbol. */
        ITALIC,
        /** Numbers, in which a hyphen is a minus sign. */
        NUMBER,
        /** The raised letter of a table's specific note. */
        MARK,
        /** The name of a column, trait, role or group, which the researcher's label replaces. */
        NAME,
        /** The word "row" or "rows", which the researcher's unit replaces. */
        UNIT
    }

    /** Characters in one style. */
    public record Span(String text, Style style) {
        /** Returns the characters for print: with true minus signs, and a raised letter for a mark. */
        public String typeset() {
            return style == Style.NUMBER ? text.replace('-', '−') : plain();
        }

        private String plain() {
            return style == Style.MARK ? text.replace('a', 'ᵃ') : text;
        }
    }

    public static Text plain(String text) {
        return styled(text, Style.PLAIN);
    }

    /** Returns the name of a column, trait, role or group. A report shows its label, if it has one. */
    public static Text name(String name) {
        return styled(name, Style.NAME);
    }

    /** Returns each of these as a {@link #name}. */
    public static List<Text> names(List<String> names) {
        return names.stream().map(Text::name).toList();
    }

    /** Returns "row", "rows", "Row" or "Rows". A report shows what a row stands for, if it knows. */
    public static Text unit(String word) {
        return styled(word, Style.UNIT);
    }

    public static Text styled(String text, Style style) {
        return text.isEmpty() ? EMPTY : new Text(List.of(new Span(text, style)));
    }

    /** Fills a template, in which {@code *r*} is italic and each <code>{}</code> takes a Text or a plain value. */
    public static Text of(String template, Object... arguments) {
        List<Span> spans = new ArrayList<>();
        Style style = Style.PLAIN;
        int start = 0;
        int used = 0;
        for (int i = 0; i < template.length(); i++) {
            boolean slot = template.startsWith("{}", i);
            if (!slot && template.charAt(i) != '*') {
                continue;
            }
            spans.addAll(styled(template.substring(start, i), style).spans);
            if (slot) {
                spans.addAll(from(arguments[used++]).spans);
            } else {
                style = style == Style.PLAIN ? Style.ITALIC : Style.PLAIN;
            }
            start = i + (slot ? 2 : 1);
        }
        if (used != arguments.length) {
            throw new IllegalArgumentException("Too many arguments for: " + template);
        }
        spans.addAll(styled(template.substring(start), style).spans);
        return new Text(spans);
    }

    /** Returns a Text as it is, and anything else as plain text. */
    public static Text from(Object value) {
        return value instanceof Text text ? text : plain(value.toString());
    }

    /** Joins the parts that are not empty. */
    public static Text join(String separator, List<?> parts) {
        List<Span> spans = new ArrayList<>();
        for (Object part : parts) {
            Text text = from(part);
            if (!spans.isEmpty() && !text.isEmpty()) {
                spans.addAll(plain(separator).spans);
            }
            spans.addAll(text.spans);
        }
        return new Text(spans);
    }

    /** Returns "a", "a and b" or "a, b, and c". */
    public static Text series(List<?> parts) {
        return series(parts, "and");
    }

    public static Text series(List<?> parts, String conjunction) {
        int last = parts.size() - 1;
        return last < 2
                ? join(" " + conjunction + " ", parts)
                : of("{}, {} {}", join(", ", parts.subList(0, last)), conjunction, parts.get(last));
    }

    public Text plus(Object more) {
        return join("", List.of(this, more));
    }

    public List<Span> spans() {
        return Collections.unmodifiableList(spans);
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text && spans.equals(text.spans);
    }

    @Override
    public int hashCode() {
        return spans.hashCode();
    }

    /** Returns the characters for print, without their styles. */
    public String typeset() {
        return spans.stream().map(Span::typeset).collect(Collectors.joining());
    }

    /** Returns the characters without their styles. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        for (Span span : spans) {
            out.append(span.plain());
        }
        return out.toString();
    }
}
