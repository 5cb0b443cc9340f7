package org.repmodel.metaanalysis.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.meta.Coefficient;
import org.repmodel.api.shared.Limits;
import org.repmodel.common.shared.Factor;

/** One term of a moderator formula, coded as columns. The intercept is the term with no predictors. */
final class Term {
    private final List<Predictor> predictors;
    /** For each predictor, whether it is a factor whose reference level has no column. */
    private final boolean[] contrasts;

    /**
     * Codes a term. A factor is coded against its reference if the rest of the term is already in the model, and
     * otherwise gets a column for every level.
     */
    Term(List<Predictor> predictors, List<Term> earlier) {
        this.predictors = predictors;
        contrasts = new boolean[predictors.size()];
        for (int k = 0; k < contrasts.length; k++) {
            List<Predictor> rest = new ArrayList<>(predictors);
            contrasts[k] = rest.remove(k).isFactor() && earlier.stream().anyMatch(term -> term.covers(rest));
        }
    }

    /** Returns whether this term is those predictors, perhaps crossed with further factors. */
    private boolean covers(List<Predictor> others) {
        List<String> rest = new ArrayList<>(
                others.stream().map(other -> other.column().name()).toList());
        return predictors.stream().allMatch(own -> rest.remove(own.column().name()) || own.isFactor())
                && rest.isEmpty();
    }

    String name() {
        return predictors.stream().map(predictor -> predictor.column().name()).collect(Collectors.joining(":"));
    }

    /** Returns whether its columns add up to 1 in every row. */
    boolean isPartition() {
        return contrastCount() == 0 && numberCount() == 0;
    }

    boolean isNumber() {
        return predictors.size() == 1 && numberCount() == 1;
    }

    boolean isFactor() {
        return predictors.size() == 1 && numberCount() == 0;
    }

    /** Returns the number of columns. */
    int width() {
        long width = 1;
        for (int k = 0; k < contrasts.length; k++) {
            width *= width(k);
            Limits.require(width, Limits.VARIABLES, "or more coefficients for '" + name() + "'");
        }
        return (int) width;
    }

    private int width(int k) {
        Factor factor = predictors.get(k).factor();
        return factor == null ? 1 : factor.levels().size() - (contrasts[k] ? 1 : 0);
    }

    /** Returns the column in which a row has its entry, or −1 at a reference level. */
    int cell(int row) {
        int cell = 0;
        for (int k = contrasts.length - 1; k >= 0; k--) {
            Factor factor = predictors.get(k).factor();
            int code = factor == null ? 0 : factor.codes()[row] - (contrasts[k] ? 1 : 0);
            if (code < 0) {
                return -1;
            }
            cell = cell * width(k) + code;
        }
        return cell;
    }

    double value(int row) {
        double value = 1;
        for (Predictor predictor : predictors) {
            value *= predictor.isFactor() ? 1 : predictor.column().number(row);
        }
        return value;
    }

    /** Returns a column's name, such as {@code informant=parent:months}. */
    String name(int cell) {
        List<String> parts = new ArrayList<>();
        for (int k = 0; k < contrasts.length; k++) {
            parts.add(predictors.get(k).column().name()
                    + level(k, cell).map(level -> "=" + level).orElse(""));
        }
        return parts.isEmpty() ? "intercept" : String.join(":", parts);
    }

    Optional<String> level(int cell) {
        return join(IntStream.range(0, contrasts.length)
                .mapToObj(k -> level(k, cell))
                .flatMap(Optional::stream));
    }

    private Optional<String> level(int k, int cell) {
        int rest = cell;
        for (int before = 0; before < k; before++) {
            rest /= width(before);
        }
        int code = rest % width(k) + (contrasts[k] ? 1 : 0);
        return Optional.ofNullable(predictors.get(k).factor())
                .map(factor -> factor.levels().get(code));
    }

    /** Returns the reference levels that its columns are differences from. */
    Optional<String> reference() {
        return join(IntStream.range(0, contrasts.length)
                .filter(k -> contrasts[k])
                .mapToObj(k -> Objects.requireNonNull(predictors.get(k).factor())
                        .levels()
                        .get(0)));
    }

    static Optional<String> join(Stream<String> levels) {
        return levels.reduce((first, second) -> first + ", " + second);
    }

    Coefficient.Kind kind() {
        if (predictors.isEmpty()) {
            return Coefficient.Kind.INTERCEPT;
        }
        if (contrastCount() + numberCount() > 1) {
            return Coefficient.Kind.INTERACTION;
        }
        if (numberCount() == 1) {
            return Coefficient.Kind.SLOPE;
        }
        return isPartition() ? Coefficient.Kind.MEAN : Coefficient.Kind.DIFFERENCE;
    }

    private long contrastCount() {
        return IntStream.range(0, contrasts.length).filter(k -> contrasts[k]).count();
    }

    private long numberCount() {
        return predictors.stream().filter(predictor -> !predictor.isFactor()).count();
    }
}
