package org.repmodel.io.shared.syntax;

import java.util.ArrayList;
import java.util.List;
import org.repmodel.api.shared.Names;

/**
 * What stands before a {@code *}.
 *
 * @param settings one for all groups, or one for each
 */
record Modifier(Token at, List<Setting> settings) {
    enum Kind {
        FIXED,
        FREE,
        START,
        LABEL,
        /** Equal to the parameter with this formula or label. */
        EQUAL
    }

    record Setting(Kind kind, double number, String text) {}

    /** Reads a modifier, without its {@code *}. */
    static Modifier parse(Cursor cursor) {
        Token at = cursor.peek();
        if (at.kind() != Token.Kind.NAME || !cursor.peek(1).is("(") || at.isWord("c")) {
            return new Modifier(at, values(cursor));
        }
        Kind kind =
                switch (at.text()) {
                    case "start" -> Kind.START;
                    case "label" -> Kind.LABEL;
                    case "equal" -> Kind.EQUAL;
                    case "efa" ->
                        throw at.error(
                                "exploratory blocks, efa(), are not supported. Name each factor's items, and look for cross-loadings in the modification indices.");
                    default ->
                        throw at.error("the modifier " + at.text() + "() is not supported. Use a number, NA, a label,"
                                + " start(), label(), equal() or c().");
                };
        cursor.next();
        cursor.expect("(");
        List<Setting> settings = new ArrayList<>();
        do {
            for (Setting value : values(cursor)) {
                if ((value.kind() == Kind.LABEL) == (kind == Kind.START)) {
                    throw at.error(at.text() + "() takes " + (kind == Kind.START ? "numbers." : "text."));
                }
                settings.add(new Setting(kind, value.number(), value.text()));
            }
        } while (cursor.accept(","));
        cursor.expect(")");
        return new Modifier(at, settings);
    }

    private static List<Setting> values(Cursor cursor) {
        if (!cursor.peek().isWord("c") || !cursor.peek(1).is("(")) {
            return List.of(value(cursor));
        }
        cursor.next();
        cursor.expect("(");
        List<Setting> values = new ArrayList<>();
        do {
            values.add(value(cursor));
        } while (cursor.accept(","));
        cursor.expect(")");
        return values;
    }

    private static Setting value(Cursor cursor) {
        Token token = cursor.peek();
        if (token.isName() || token.kind() == Token.Kind.STRING) {
            cursor.next();
            return token.isWord("NA")
                    ? new Setting(Kind.FREE, Double.NaN, "")
                    : new Setting(Kind.LABEL, Double.NaN, token.text());
        }
        if (cursor.accept("(")) {
            Setting inner = value(cursor);
            cursor.expect(")");
            return inner;
        }
        if (cursor.accept("-")) {
            return new Setting(Kind.FIXED, 0 - cursor.number(), "");
        }
        if (token.kind() != Token.Kind.NUMBER) {
            throw token.expected("a variable or a modifier");
        }
        return new Setting(Kind.FIXED, cursor.number(), "");
    }

    /** Returns whether it has a value for each group, and they are not all the same. */
    boolean differsByGroup() {
        return settings.stream().anyMatch(setting -> !setting.equals(settings.get(0)));
    }

    Setting inGroup(int group, int groupCount) {
        if (settings.size() != 1 && settings.size() != groupCount) {
            throw at.error("this modifier has " + settings.size() + " values, but the model has "
                    + Names.count(groupCount, "group") + ".");
        }
        return settings.get(settings.size() == 1 ? 0 : group);
    }
}
