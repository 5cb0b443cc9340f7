package org.repmodel.metaanalysis.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.InputException;
import org.repmodel.api.meta.Coefficient;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.shared.Limits;
import org.repmodel.api.shared.Names;
import org.repmodel.common.shared.Factor;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/** The design matrix of a moderator formula, with the names and counts of its columns. */
final class ModeratorDesign {
    /** A column is collinear if those before it leave less than this share of its sum of squares. */
    private static final double COLLINEAR = 1e-11;

    private final Effects effects;
    private final List<Term> terms = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private final Map<Coefficient, Double> df = new HashMap<>();
    private final SparseDesign matrix;
    /** What was taken from each column. Numbers such as years are centred, if that leaves the model the same. */
    private final double[] centres;

    private final double[][] crossProducts;

    /** One column: a cell of a term, and the effects in it. */
    private record Slot(Term term, int cell, Optional<String> level, int clusters, int effects) {}

    /**
     * Codes the terms.
     *
     * @param model names the model in an error
     * @throws InputException naming a coefficient that cannot be estimated
     */
    ModeratorDesign(Effects effects, boolean intercept, List<List<Predictor>> products, String model) {
        this.effects = effects;
        if (intercept) {
            terms.add(new Term(List.of(), List.of()));
        }
        products.forEach(product -> terms.add(new Term(product, terms)));
        int size = terms.stream().mapToInt(Term::width).sum();
        Limits.require(size, Limits.VARIABLES, "coefficients in " + model);
        matrix =
                new SparseDesign(size, new int[terms.size()][effects.size()], new double[terms.size()][effects.size()]);
        centres = new double[size];
        for (int term = 0; term < terms.size(); term++) {
            code(term);
        }
        if (intercept) {
            slots.set(0, referenceCell(products));
        }
        crossProducts = new double[size][size];
        requireEstimable(model);
    }

    private void code(int position) {
        Term term = terms.get(position);
        int first = slots.size();
        if (term.isNumber() && terms.stream().anyMatch(Term::isPartition)) {
            centres[first] =
                    Arrays.stream(effects.rows()).mapToDouble(term::value).sum() / effects.size();
        }
        int[] cells = Arrays.stream(effects.rows()).map(term::cell).toArray();
        for (int i = 0; i < cells.length; i++) {
            matrix.columns()[position][i] = first + Math.max(cells[i], 0);
            matrix.values()[position][i] = cells[i] < 0 ? 0 : term.value(effects.rows()[i]) - centres[first];
        }
        slots.addAll(count(term, cells));
    }

    private List<Slot> count(Term term, int[] cells) {
        int[] clusters = new int[term.width()];
        int[] sizes = new int[clusters.length];
        int[] lastEnd = new int[clusters.length];
        for (int j = 0; j < effects.clusters(); j++) {
            int end = effects.starts()[j + 1];
            for (int i = effects.starts()[j]; i < end; i++) {
                if (cells[i] >= 0) {
                    sizes[cells[i]]++;
                    clusters[cells[i]] += lastEnd[cells[i]] == end ? 0 : 1;
                    lastEnd[cells[i]] = end;
                }
            }
        }
        return IntStream.range(0, sizes.length)
                .mapToObj(cell -> new Slot(term, cell, term.level(cell), clusters[cell], sizes[cell]))
                .toList();
    }

    /** The intercept stands for the effects at every factor's reference level. */
    private Slot referenceCell(List<List<Predictor>> products) {
        List<Factor> factors = products.stream()
                .filter(product -> product.size() == 1)
                .flatMap(product -> Stream.ofNullable(product.get(0).factor()))
                .toList();
        int[] cells = Arrays.stream(effects.rows())
                .map(row -> factors.stream().allMatch(factor -> factor.codes()[row] == 0) ? 0 : -1)
                .toArray();
        Slot counted = count(terms.get(0), cells).get(0);
        Optional<String> level =
                Term.join(factors.stream().map(factor -> factor.levels().get(0)));
        return new Slot(terms.get(0), 0, level, counted.clusters(), counted.effects());
    }

    private void requireEstimable(String model) {
        int size = matrix.size();
        matrix.addCrossProducts(ones(), crossProducts);
        int failed = Cholesky.factor(crossProducts, size, COLLINEAR);
        if (failed < size) {
            Slot slot = slots.get(failed);
            String cause = slot.effects() == 0
                    ? "no effect has that combination of levels. Merge levels, or remove the product."
                    : "it is collinear with " + Names.list(partners(failed))
                            + ". Remove one of these terms, or merge levels that leave a cell empty.";
            throw new InputException(
                    "The coefficient '" + name(failed) + "' of " + model + " cannot be estimated: " + cause);
        }
        if (size >= effects.size()) {
            throw new InputException("There are " + Names.count(size, "coefficient") + " in " + model + " but only "
                    + Names.count(effects.size(), "effect") + ". Use fewer moderators or levels.");
        }
    }

    /** Returns the columns of which the one that stopped the Cholesky factor is a combination. */
    private List<String> partners(int failed) {
        double[] weights = crossProducts[failed].clone();
        double length = Math.sqrt(weights[failed]);
        Cholesky.backward(crossProducts, failed, weights);
        List<String> names = IntStream.range(0, failed)
                .filter(k -> Math.abs(weights[k]) * crossProducts[k][k] > 1e-6 * length)
                .mapToObj(k -> "'" + name(k) + "'")
                .toList();
        return names.isEmpty() ? List.of("a column of zeros") : names;
    }

    private String name(int column) {
        return slots.get(column).term().name(slots.get(column).cell());
    }

    private double[] ones() {
        return SparseDesign.intercept(effects.size()).values()[0];
    }

    SparseDesign matrix() {
        return matrix;
    }

    /** Returns whether the model can give every effect the same mean, so that the baseline is nested in it. */
    boolean containsBaseline() {
        double[] projection = new double[matrix.size()];
        matrix.addRows(0, effects.size(), ones(), projection);
        Cholesky.forward(crossProducts, projection.length, projection);
        return Matrices.dot(projection, projection, projection.length) > (1 - 1e-10) * effects.size();
    }

    /** Returns contrasts that are all zero just if β is a multiple of the γ with Xγ = 1, so that every mean is the same. */
    double[][] departuresFromBaseline() {
        int size = matrix.size();
        double[] constant = new double[size];
        matrix.addRows(0, effects.size(), ones(), constant);
        Cholesky.solve(crossProducts, size, constant);
        int pivot = IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(constant[k]) * crossProducts[k][k]))
                .orElseThrow();
        return IntStream.range(0, size)
                .filter(k -> k != pivot)
                .mapToObj(k -> {
                    double[] contrast = new double[size];
                    contrast[k] = 1;
                    contrast[pivot] = -constant[k] / constant[pivot];
                    return contrast;
                })
                .toArray(double[][]::new);
    }

    /** Returns the coefficients of the columns as they were before centring. */
    List<Coefficient> coefficients(Uncertainty errors, Scale scale) {
        Optional<Term> constant = terms.stream().filter(Term::isPartition).findFirst();
        List<Coefficient> coefficients = new ArrayList<>();
        for (int column = 0; column < slots.size(); column++) {
            double[] contrast = new double[slots.size()];
            Slot slot = slots.get(column);
            if (constant.equals(Optional.of(slot.term()))) {
                Arrays.setAll(contrast, k -> -centres[k]);
            }
            contrast[column] = 1;
            coefficients.add(coefficient(slot, contrast, errors, scale));
        }
        return coefficients;
    }

    /** Returns each level's mean if the model is this one factor, and otherwise nothing. */
    List<Coefficient> levelMeans(List<List<Predictor>> products, Uncertainty errors, Scale scale) {
        Term levels = new Term(products.get(0), List.of());
        if (products.size() > 1 || !levels.isFactor()) {
            return List.of();
        }
        List<Coefficient> means = new ArrayList<>();
        for (Slot slot :
                count(levels, Arrays.stream(effects.rows()).map(levels::cell).toArray())) {
            double[] contrast = new double[slots.size()];
            contrast[0] = terms.size() > 1 ? 1 : 0;
            contrast[slot.cell()] = 1;
            means.add(coefficient(slot, contrast, errors, scale));
        }
        return means;
    }

    private Coefficient coefficient(Slot slot, double[] contrast, Uncertainty errors, Scale scale) {
        Estimate estimate = errors.estimate(contrast);
        Term term = slot.term();
        Coefficient coefficient = new Coefficient(
                term.name(slot.cell()),
                term.kind(),
                term.name(),
                slot.level(),
                term.reference(),
                slot.clusters(),
                slot.effects(),
                estimate,
                scale.transformed(estimate, term.kind()));
        df.put(coefficient, errors.df(contrast));
        return coefficient;
    }

    /** Returns the degrees of freedom of the coefficients and means that have been made. */
    Map<Coefficient, Double> df() {
        return df;
    }
}
