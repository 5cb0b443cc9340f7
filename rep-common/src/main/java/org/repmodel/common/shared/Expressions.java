package org.repmodel.common.shared;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.repmodel.api.model.Expression;
import org.repmodel.api.shared.Names;

/** Writes expressions in lavaan syntax. */
public final class Expressions {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int SIGN = 3;
    private static final int POWER = 4;
    private static final int ATOM = 5;

    private Expressions() {}

    /** Returns the expression with just the brackets that it needs, and each label as {@code quote} writes it. */
    public static String print(Expression expression, UnaryOperator<String> quote) {
        if (expression instanceof Expression.Constant constant) {
            return Names.number(constant.value());
        }
        if (expression instanceof Expression.Reference reference) {
            return quote.apply(reference.label());
        }
        if (expression instanceof Expression.Call call) {
            return call.function() == Expression.Unary.NEGATE
                    ? "-" + bracketed(call.argument(), POWER, quote)
                    : call.function().name().toLowerCase(Locale.ROOT) + "(" + print(call.argument(), quote) + ")";
        }
        Expression.Binary binary = (Expression.Binary) expression;
        int rank = rank(binary);
        String symbol =
                switch (binary.operation()) {
                    case ADD -> " + ";
                    case SUBTRACT -> " - ";
                    case MULTIPLY -> "*";
                    case DIVIDE -> "/";
                    case POWER -> "^";
                };
        // Powers group to the right, and everything else to the left.
        return bracketed(binary.left(), rank == POWER ? ATOM : rank, quote)
                + symbol
                + bracketed(binary.right(), rank == POWER ? POWER : rank + 1, quote);
    }

    private static String bracketed(Expression expression, int leastRank, UnaryOperator<String> quote) {
        String text = print(expression, quote);
        return rank(expression) < leastRank ? "(" + text + ")" : text;
    }

    private static int rank(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            return switch (binary.operation()) {
                case ADD, SUBTRACT -> SUM;
                case MULTIPLY, DIVIDE -> PRODUCT;
                case POWER -> POWER;
            };
        }
        boolean negated = expression instanceof Expression.Call call && call.function() == Expression.Unary.NEGATE;
        boolean negative = expression instanceof Expression.Constant constant && constant.value() < 0;
        return negated || negative ? SIGN : ATOM;
    }
}
