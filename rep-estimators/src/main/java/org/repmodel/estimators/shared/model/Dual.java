package org.repmodel.estimators.shared.model;

import java.util.Arrays;
import java.util.function.Function;
import org.repmodel.api.model.Expression;
import org.repmodel.numerics.shared.Covariance;

/**
 * A number with its sparse gradient in the free parameters. Arithmetic carries the gradient along, which is all that the
 * delta method and linear constraints need.
 */
public final class Dual {
    private static final int[] NO_PARAMETERS = {};
    private static final double[] NO_SLOPES = {};

    private final double value;
    /** Ascending. */
    private final int[] parameters;

    private final double[] slopes;

    private Dual(double value, int[] parameters, double[] slopes) {
        this.value = value;
        this.parameters = parameters;
        this.slopes = slopes;
    }

    public static Dual constant(double value) {
        return new Dual(value, NO_PARAMETERS, NO_SLOPES);
    }

    public static Dual parameter(int index, double value) {
        return new Dual(value, new int[] {index}, new double[] {1});
    }

    /** Evaluates an expression, given the value of each label. */
    public static Dual of(Expression expression, Function<String, Dual> labels) {
        if (expression instanceof Expression.Constant number) {
            return constant(number.value());
        }
        if (expression instanceof Expression.Reference reference) {
            return labels.apply(reference.label());
        }
        if (expression instanceof Expression.Call call) {
            return of(call.argument(), labels).apply(call.function());
        }
        Expression.Binary binary = (Expression.Binary) expression;
        Dual left = of(binary.left(), labels);
        Dual right = of(binary.right(), labels);
        return switch (binary.operation()) {
            case ADD -> left.plus(1, right);
            case SUBTRACT -> left.plus(-1, right);
            case MULTIPLY -> left.times(right);
            case DIVIDE -> left.over(right);
            case POWER -> left.power(right);
        };
    }

    public double value() {
        return value;
    }

    /** Returns the number of parameters that it depends on. */
    public int terms() {
        return parameters.length;
    }

    public int parameterOf(int term) {
        return parameters[term];
    }

    public double slopeOf(int term) {
        return slopes[term];
    }

    /** Returns another value with the same gradient. */
    public Dual at(double newValue) {
        return new Dual(newValue, parameters, slopes);
    }

    /** Returns this + weight·other. */
    public Dual plus(double weight, Dual other) {
        return combine(value + weight * other.value, 1, weight, other);
    }

    public Dual times(Dual other) {
        return combine(value * other.value, other.value, value, other);
    }

    public Dual over(Dual other) {
        double ratio = value / other.value;
        return combine(ratio, 1 / other.value, -ratio / other.value, other);
    }

    public Dual sqrt() {
        return apply(Expression.Unary.SQRT);
    }

    public Dual abs() {
        return apply(Expression.Unary.ABS);
    }

    /** Returns the delta-method covariance of two quantities. */
    public double covariance(Dual other, Covariance ofParameters) {
        double sum = 0;
        for (int a = 0; a < parameters.length; a++) {
            for (int b = 0; b < other.parameters.length; b++) {
                sum += slopes[a] * other.slopes[b] * ofParameters.get(parameters[a], other.parameters[b]);
            }
        }
        return sum;
    }

    private Dual power(Dual exponent) {
        double power = Math.pow(value, exponent.value);
        return combine(power, exponent.value * Math.pow(value, exponent.value - 1), power * Math.log(value), exponent);
    }

    private Dual apply(Expression.Unary function) {
        return switch (function) {
            case NEGATE -> chain(-value, -1);
            case SQRT -> chain(Math.sqrt(value), 0.5 / Math.sqrt(value));
            case EXP -> chain(Math.exp(value), Math.exp(value));
            case LOG -> chain(Math.log(value), 1 / value);
            case ABS -> chain(Math.abs(value), Math.signum(value));
            case TANH -> chain(Math.tanh(value), 1 - Math.tanh(value) * Math.tanh(value));
            case ATANH -> chain(Math.log((1 + value) / (1 - value)) / 2, 1 / (1 - value * value));
        };
    }

    private Dual chain(double result, double derivative) {
        double[] scaled = slopes.length == 0 ? slopes : new double[slopes.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = derivative * slopes[i];
        }
        return new Dual(result, parameters, scaled);
    }

    /** Returns the result with the gradient ownWeight·∇this + otherWeight·∇other. */
    private Dual combine(double result, double ownWeight, double otherWeight, Dual other) {
        if (other.terms() == 0) {
            return chain(result, ownWeight);
        }
        int[] merged = new int[terms() + other.terms()];
        double[] sums = new double[merged.length];
        int count = 0;
        int own = 0;
        int theirs = 0;
        while (own < terms() || theirs < other.terms()) {
            int ownNext = own < terms() ? parameters[own] : Integer.MAX_VALUE;
            int theirNext = theirs < other.terms() ? other.parameters[theirs] : Integer.MAX_VALUE;
            merged[count] = Math.min(ownNext, theirNext);
            if (ownNext <= theirNext) {
                sums[count] += ownWeight * slopes[own++];
            }
            if (theirNext <= ownNext) {
                sums[count] += otherWeight * other.slopes[theirs++];
            }
            if (sums[count] != 0) {
                count++;
            }
        }
        return new Dual(result, Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
    }
}
