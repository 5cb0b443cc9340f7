package org.repmodel.io.shared.syntax;

import java.util.List;
import java.util.Locale;
import org.repmodel.api.model.Expression;
import org.repmodel.api.shared.Names;

/** Reads the arithmetic of {@code :=} and {@code ==}, with R's precedence. */
final class ExpressionParser {
    /** Expressions are trees, so their size bounds the depth of every recursion over them. */
    private static final int MOST_TERMS = 1000;

    private static final List<String> FUNCTIONS = List.of("sqrt", "exp", "log", "abs", "tanh", "atanh");

    private final Cursor cursor;
    private final List<Token> references;
    private int terms;

    /** Creates a parser that adds each label it meets to {@code references}. */
    ExpressionParser(Cursor cursor, List<Token> references) {
        this.cursor = cursor;
        this.references = references;
    }

    Expression sum() {
        Expression sum = product();
        while (cursor.peek().is("+") || cursor.peek().is("-")) {
            sum = cursor.next().is("+") ? sum.plus(product()) : sum.minus(product());
        }
        return sum;
    }

    private Expression product() {
        Expression product = signed();
        while (cursor.peek().is("*") || cursor.peek().is("/")) {
            product = cursor.next().is("*") ? product.times(signed()) : product.over(signed());
        }
        return product;
    }

    private Expression signed() {
        if (++terms > MOST_TERMS) {
            throw cursor.peek().error("the expression is past the limit of " + MOST_TERMS + " terms.");
        }
        if (cursor.accept("+")) {
            return signed();
        }
        if (cursor.accept("-")) {
            Expression operand = signed();
            return operand instanceof Expression.Constant number
                    ? Expression.of(0 - number.value())
                    : new Expression.Call(Expression.Unary.NEGATE, operand);
        }
        Expression base = atom();
        return cursor.accept("^") ? new Expression.Binary(base, Expression.Arithmetic.POWER, signed()) : base;
    }

    private Expression atom() {
        if (cursor.peek().kind() == Token.Kind.NUMBER) {
            return Expression.of(cursor.number());
        }
        if (cursor.peek().is("(")) {
            return bracketed();
        }
        Token name = cursor.name("a label, a number or '('");
        if (!cursor.peek().is("(")) {
            references.add(name);
            return Expression.of(name.text());
        }
        if (!FUNCTIONS.contains(name.text())) {
            throw name.error("the function " + name.text() + "() is not supported. Use " + Names.list(FUNCTIONS) + ".");
        }
        return new Expression.Call(Expression.Unary.valueOf(name.text().toUpperCase(Locale.ROOT)), bracketed());
    }

    private Expression bracketed() {
        cursor.expect("(");
        Expression inner = sum();
        cursor.expect(")");
        return inner;
    }
}
