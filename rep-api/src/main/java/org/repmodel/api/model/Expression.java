package org.repmodel.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Arithmetic on labelled parameters, for defined parameters and constraints. */
public sealed interface Expression {

    /** A number. */
    record Constant(double value) implements Expression {}

    /** The parameter or earlier definition with this label. */
    record Reference(String label) implements Expression {}

    /** An operation on two expressions. */
    record Binary(Expression left, Arithmetic operation, Expression right) implements Expression {}

    /** A function of one expression. */
    record Call(Unary function, Expression argument) implements Expression {}

    /** The operations on two expressions. */
    enum Arithmetic {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER
    }

    /** The functions of one expression. */
    enum Unary {
        NEGATE,
        SQRT,
        EXP,
        LOG,
        ABS,
        TANH,
        ATANH
    }

    static Expression of(double value) {
        return new Constant(value);
    }

    static Expression of(String label) {
        return new Reference(label);
    }

    default Expression plus(Expression other) {
        return new Binary(this, Arithmetic.ADD, other);
    }

    default Expression minus(Expression other) {
        return new Binary(this, Arithmetic.SUBTRACT, other);
    }

    default Expression times(Expression other) {
        return new Binary(this, Arithmetic.MULTIPLY, other);
    }

    default Expression over(Expression other) {
        return new Binary(this, Arithmetic.DIVIDE, other);
    }

    /** Returns the labels that the expression refers to, from left to right. */
    default List<String> labels() {
        List<String> labels = new ArrayList<>();
        collect(this, labels);
        return List.copyOf(labels);
    }

    /** Returns the expression with each label replaced. */
    default Expression relabelled(UnaryOperator<String> newLabel) {
        if (this instanceof Reference reference) {
            return new Reference(newLabel.apply(reference.label()));
        }
        if (this instanceof Binary binary) {
            return new Binary(
                    binary.left().relabelled(newLabel),
                    binary.operation(),
                    binary.right().relabelled(newLabel));
        }
        if (this instanceof Call call) {
            return new Call(call.function(), call.argument().relabelled(newLabel));
        }
        return this;
    }

    private static void collect(Expression expression, List<String> labels) {
        if (expression instanceof Reference reference) {
            labels.add(reference.label());
        } else if (expression instanceof Binary binary) {
            collect(binary.left(), labels);
            collect(binary.right(), labels);
        } else if (expression instanceof Call call) {
            collect(call.argument(), labels);
        }
    }
}
