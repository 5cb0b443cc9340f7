package org.repmodel.socialaccuracy.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Column;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.shared.Limits;
import org.repmodel.api.shared.Names;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.socialaccuracy.internal.mixed.MixedData;
import org.repmodel.socialaccuracy.internal.mixed.RowData;

/** Reads the ratings once, into each triad's cross-products of one model's terms and outcome. */
final class CrossProducts {
    private static final List<String> TERMS = List.of("intercept", "normative", "distinctive");
    private static final int LEAST_ROWS = 3;

    /** A covariance matrix of more terms has hundreds of parameters, which no study determines. */
    private static final int MOST_COVARIATES = 8;

    private final Study study;
    private final Agreement agreement;
    private final Matrix covariates;
    private final List<String> terms = new ArrayList<>(TERMS);
    private final int ownTerms;
    private final Column[][] predictor;
    private final List<Column[][]> outcomes;
    private final double[] itemMeans;
    private final double predictorMean;
    private final double outcomeMean;

    CrossProducts(Study study, Agreement agreement, Matrix covariates) {
        this.study = study;
        this.agreement = agreement;
        this.covariates = covariates;
        Limits.require(covariates.columnNames().size(), MOST_COVARIATES, "item covariates");
        terms.addAll(covariates.columnNames());
        ownTerms = terms.size();

        requireItems(covariates.rowNames(), covariates.columnNames());
        if (agreement.outcomes().size() > 1) {
            terms.addAll(terms.stream()
                    .map(term -> product(term, agreement.outcomes().get(1)))
                    .toList());
        }
        predictor = study.ratings(agreement.predictor());
        outcomes = agreement.outcomes().stream().map(study::ratings).toList();
        itemMeans = study.itemMeans(agreement.predictor());
        predictorMean = study.mean(Arrays.stream(predictor).flatMap(Arrays::stream));
        outcomeMean = study.mean(outcomes.stream().flatMap(Arrays::stream).flatMap(Arrays::stream));
    }

    /** Refuses items so few that each triad's own terms would fit them exactly. */
    static void requireItems(List<String> items, List<String> covariates) {
        List<String> terms = Stream.concat(TERMS.stream(), covariates.stream()).toList();
        if (items.size() <= terms.size()) {
            throw new InputException("There are too few items: " + items.size()
                    + (items.isEmpty() ? "" : " (" + Names.list(items) + ")") + ". Each triad has its own "
                    + terms.size() + " terms (" + Names.list(terms) + "), so at least " + (terms.size() + 1)
                    + " items with answers from every role are needed.");
        }
    }

    /** Returns the name of a term's product with something else. */
    static String product(String term, String other) {
        return term.equals("intercept") ? other : term + ":" + other;
    }

    List<String> terms() {
        return terms;
    }

    MixedData read() {
        List<List<RowData>> groups = Stream.<List<RowData>>generate(ArrayList::new)
                .limit(Math.max(1, study.groups().size()))
                .toList();
        for (int row : study.rows()) {
            List<RowData.TriadData> triads = IntStream.range(0, study.triads())
                    .mapToObj(triad -> triad(row, triad))
                    .filter(triad -> triad.ratings() > 0 && !Double.isNaN(triad.moderator()))
                    .toList();
            if (!triads.isEmpty()) {
                groups.get(study.group(row)).add(new RowData(row, triads));
            }
        }
        for (int group = 0; group < groups.size(); group++) {
            if (groups.get(group).size() < LEAST_ROWS) {
                throw new InputException("For " + agreement.title() + ", "
                        + (study.groups().isEmpty()
                                ? "there are"
                                : "the group '" + study.groups().get(group) + "' has") + " ratings from both roles in "
                        + Names.count(groups.get(group).size(), "row") + ", and at least " + LEAST_ROWS
                        + " are needed.");
            }
        }
        return new MixedData(groups, terms.size(), study.isModerated(), this::collinear);
    }

    private RowData.TriadData triad(int row, int triad) {
        int size = terms.size() + 1;
        double[][] products = new double[size][size];
        double[] x = new double[size];
        int ratings = 0;
        for (int item = 0; item < itemMeans.length; item++) {
            x[0] = 1;
            x[1] = itemMeans[item] - predictorMean;
            x[2] = predictor[triad][item].number(row) - itemMeans[item];
            for (int k = 3; k < ownTerms; k++) {
                x[k] = covariates.get(item, k - 3);
            }
            for (int second = 0; second < outcomes.size(); second++) {
                x[size - 1] = outcomes.get(second)[triad][item].number(row) - outcomeMean;
                if (!Double.isNaN(x[2] + x[size - 1])) {
                    for (int k = ownTerms; k < terms.size(); k++) {
                        x[k] = second * x[k - ownTerms];
                    }
                    for (int a = 0; a < size; a++) {
                        Matrices.addScaled(products[a], x[a], x, a + 1);
                    }
                    ratings++;
                }
            }
        }
        Matrices.mirrorLower(products, size);
        return new RowData.TriadData(triad, study.moderator(row, triad), ratings, products);
    }

    private InputException collinear(int term) {
        String model = "For " + agreement.title() + ", ";
        if (term == 1 || term == 2) {
            return new InputException(
                    model
                            + (term == 1
                                    ? "every item has the same mean, so there is no normative profile. Use the answers as they were given, not centred by item."
                                    : "the predictor is the same for every target, so there is nothing distinctive. Check the columns of each role."));
        }
        return new InputException(
                model + "the covariate '" + terms.get(term) + "' is collinear with, or repeats, the terms before it ("
                        + Names.list(terms.subList(1, term)) + "). Remove it.");
    }
}
