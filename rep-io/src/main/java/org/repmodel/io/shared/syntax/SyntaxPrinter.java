package org.repmodel.io.shared.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.repmodel.api.model.Constraint;
import org.repmodel.api.model.Definition;
import org.repmodel.api.model.Expression;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.shared.Cell;
import org.repmodel.api.shared.Expressions;
import org.repmodel.api.shared.Names;

/**
 * Writes a parameter table as lavaan syntax, with every row spelt out. Only the moments of exogenous predictors are left
 * to the reader, since writing them would change their meaning. Reading it as written gives the same table.
 */
public final class SyntaxPrinter {
    private static final int LINE_LENGTH = 78;

    private final ParameterTable table;
    private final StringBuilder text = new StringBuilder();
    private final Set<String> measured = new HashSet<>();
    private String left = "";
    private int lineStart;

    private SyntaxPrinter(ParameterTable table) {
        this.table = table;
    }

    public static String print(ParameterTable table) {
        return new SyntaxPrinter(table).write();
    }

    private String write() {
        Map<Cell, Parameter[]> cells = new LinkedHashMap<>();
        for (Parameter row : table.rows()) {
            boolean given = table.exogenous().contains(row.lhs())
                    && (row.operator() == Operator.INTERCEPT
                            || table.exogenous().contains(row.rhs()));
            if (!given) {
                cells.computeIfAbsent(Cell.of(row.inGroup(0)), key -> absent(row))[row.group()] = row;
            }
        }
        cells.values().forEach(groups -> append(List.of(groups)));
        text.append('\n');
        for (Definition definition : table.definitions()) {
            text.append(quote(definition.label()))
                    .append(" := ")
                    .append(expression(definition.expression()))
                    .append('\n');
        }
        for (Constraint constraint : table.constraints()) {
            text.append(expression(constraint.left()))
                    .append(" == ")
                    .append(expression(constraint.right()))
                    .append('\n');
        }
        return text.toString();
    }

    /** A group without a row for a parameter has it at zero. */
    private Parameter[] absent(Parameter row) {
        Parameter[] groups = new Parameter[table.groupCount()];
        Arrays.fill(groups, row.named("").fixedAt(0));
        return groups;
    }

    private static String expression(Expression expression) {
        return Expressions.print(expression, SyntaxPrinter::quote);
    }

    /** Paths of one variable share a formula; everything else has a line of its own. */
    private void append(List<Parameter> groups) {
        Parameter row = groups.get(0);
        boolean intercept = row.operator() == Operator.INTERCEPT;
        String start =
                quote(row.lhs()) + " " + (intercept ? "~" : row.operator().symbol()) + " ";
        String right = intercept ? "1" : quote(row.rhs());
        List<String> modifiers = modifiers(groups);
        String term = modifiers.isEmpty() ? right : String.join("*" + right + " + ", modifiers) + "*" + right;
        boolean path = row.operator() == Operator.LOADING || row.operator() == Operator.REGRESSION;
        if (!path || !start.equals(left)) {
            text.append(text.isEmpty() ? "" : "\n");
            lineStart = text.length();
            text.append(start);
        } else if (text.length() - lineStart + term.length() > LINE_LENGTH) {
            text.append(" +\n");
            lineStart = text.length();
            text.append("  ");
        } else {
            text.append(" + ");
        }
        text.append(term);
        left = path ? start : "";
    }

    private List<String> modifiers(List<Parameter> groups) {
        Parameter first = groups.get(0);
        boolean marker = first.operator() == Operator.LOADING && measured.add(first.lhs());
        List<String> modifiers = new ArrayList<>();
        if (marker || groups.stream().anyMatch(row -> !row.isFree())) {
            modifiers.add(values(groups, row -> row.isFree() ? "NA" : Names.number(row.value()), true));
        }
        if (groups.stream().anyMatch(SyntaxPrinter::hasStart)) {
            modifiers.add(
                    "start(" + values(groups, row -> hasStart(row) ? Names.number(row.value()) : "NA", true) + ")");
        }
        if (groups.stream().allMatch(row -> Lexer.isPlain(row.label()))) {
            modifiers.add(values(groups, Parameter::label, false));
        } else if (groups.stream().anyMatch(row -> !row.label().isEmpty())) {
            modifiers.add("label(" + values(groups, row -> enclosed(row.label(), '"'), false) + ")");
        }
        return modifiers;
    }

    private static boolean hasStart(Parameter row) {
        return row.isFree() && !Double.isNaN(row.value());
    }

    /** Labels are never shortened to one for all groups, which lavaan's versions read differently. */
    private static String values(List<Parameter> groups, Function<Parameter, String> value, boolean shorten) {
        List<String> values = groups.stream().map(value).toList();
        boolean single = values.size() == 1 || (shorten && new HashSet<>(values).size() == 1);
        return single ? values.get(0) : "c(" + String.join(", ", values) + ")";
    }

    private static String quote(String name) {
        return Lexer.isPlain(name) ? name : enclosed(name, '`');
    }

    private static String enclosed(String content, char quote) {
        String escaped = content.replace("\\", "\\\\")
                .replace(String.valueOf(quote), "\\" + quote)
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return quote + escaped + quote;
    }
}
