package org.repmodel.api.shared;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.repmodel.api.InputException;

/**
 * A condition on rows, such as {@code cond!=a,b} or {@code age>=18}.
 *
 * @param operator one of = != &lt; &lt;= &gt; &gt;=
 */
public record Condition(String column, String operator, List<String> values) {
    /** The value that stands for an empty cell. */
    public static final String MISSING = "NA";

    private static final Pattern FORM = Pattern.compile("(.+?)(!=|<>|<=|>=|==|=|<|>)(.*)", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d( \\d\\d:\\d\\d(:\\d\\d)?)?");

    public static Condition parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("The condition " + Quotes.of(text) + " is not of the form COLUMN=VALUE,"
                    + " COLUMN!=VALUE or COLUMN>=NUMBER. In a shell, put it in quotes.");
        }
        String operator = parts.group(2).replace("==", "=").replace("<>", "!=");
        List<String> values = Joined.split(parts.group(3), ',').stream()
                .map(value -> value.strip().replaceAll("^([\"'])(.+)\\1$", "$2"))
                .toList();
        if (values.isEmpty() || values.contains("")) {
            throw new InputException(
                    "The condition " + Quotes.of(text) + " lacks a value. For an empty cell, write " + MISSING + ".");
        }
        Condition condition = new Condition(parts.group(1).strip(), operator, values);
        if (condition.compares()
                && (values.size() > 1 || (Double.isNaN(number(values.get(0))) && !condition.isDate()))) {
            throw new InputException("The condition " + Quotes.of(text) + " needs one number such as 2.5, or a date"
                    + " such as 2024-03-01, after " + operator + ". Give each condition by itself.");
        }
        return condition;
    }

    /** Returns the number that a user typed, or NaN if the text is none. */
    public static double number(String text) {
        String plain = text.strip().replace('\u2212', '-');
        return NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    }

    /** Returns whether this is a comparison of size, and not a list of values. */
    public boolean compares() {
        return !operator.equals("=") && !operator.equals("!=");
    }

    public boolean isDate() {
        return DATE.matcher(values.get(0)).matches();
    }

    @Override
    public String toString() {
        return column + operator + Joined.of(values, ',');
    }
}
