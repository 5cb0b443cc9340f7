package org.repmodel.socialaccuracy.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.meta.Coefficient;
import org.repmodel.api.result.Estimate;
import org.repmodel.numerics.shared.SmallSamples;
import org.repmodel.numerics.shared.Statistics;
import org.repmodel.socialaccuracy.AgreementModel;
import org.repmodel.socialaccuracy.internal.mixed.MixedData;
import org.repmodel.socialaccuracy.internal.mixed.MixedFit;

/** A model's estimates and tests. */
record FittedModel(
        String name,
        String title,
        List<String> outcomes,
        String predictor,
        int ratings,
        int triads,
        int rows,
        double reml,
        double residualVariance,
        Matrix triadCovariance,
        Optional<Matrix> rowCovariance,
        boolean singular,
        List<Coefficient> coefficients,
        List<SimpleSlope> simpleSlopes,
        List<EqualityTest> groupTests,
        List<TriadSlopes> triadSlopes)
        implements AgreementModel {

    private record Fixed(String name, Optional<String> group, Estimate estimate, double df) implements Coefficient {}

    private record Conditional(String at, double moderator, Coefficient slope) implements SimpleSlope {}

    private record Equality(String name, double f, int df, double denominatorDf, double p) implements EqualityTest {}

    private record Predicted(int row, int triad, Optional<String> group, List<Double> values) implements TriadSlopes {}

    static FittedModel of(Study study, Agreement agreement, Matrix covariates, double level) {
        CrossProducts products = new CrossProducts(study, agreement, covariates);
        MixedData data = products.read();
        MixedFit fit = new MixedFit(data, agreement.title());
        Tests tests = new Tests(fit, study, products.terms(), level);
        List<Matrix> covariances = fit.covariances().stream()
                .map(matrix -> Matrix.square(products.terms(), matrix))
                .toList();
        List<TriadSlopes> slopes = fit.predictions().stream()
                .<TriadSlopes>map(each -> new Predicted(
                        each.row(),
                        each.triad(),
                        tests.groupName(each.group()),
                        Arrays.stream(each.coefficients()).boxed().toList()))
                .toList();
        return new FittedModel(
                agreement.name(),
                agreement.title(),
                agreement.outcomes(),
                agreement.predictor(),
                data.ratings(),
                data.triadCount(),
                data.rowCount(),
                fit.deviance(),
                fit.residualVariance(),
                covariances.get(0),
                covariances.stream().skip(1).findFirst(),
                fit.isSingular(),
                tests.coefficients(),
                tests.simpleSlopes(),
                tests.groupTests(),
                slopes);
    }

    /** The functions of the fixed effects that are reported. */
    private record Tests(MixedFit fit, Study study, List<String> terms, double level) {
        Optional<String> groupName(int group) {
            return study.groups().stream().skip(group).findFirst();
        }

        private List<String> names() {
            Stream<String> products = study.isModerated()
                    ? terms.stream().map(term -> CrossProducts.product(term, "moderator"))
                    : Stream.empty();
            return Stream.concat(terms.stream(), products).toList();
        }

        private double[] unit(int position) {
            double[] weights = new double[names().size()];
            weights[position] = 1;
            return weights;
        }

        private Coefficient estimate(int position, int group, double[] weights) {
            MixedFit.Combination found = fit.combination(fit.inGroup(group, weights));
            return new Fixed(
                    names().get(position),
                    groupName(group),
                    Statistics.student(found.value(), found.se(), found.df(), level),
                    found.df());
        }

        List<Coefficient> coefficients() {
            List<Coefficient> all = new ArrayList<>();
            for (int group = 0; group < Math.max(1, study.groups().size()); group++) {
                for (int position = 0; position < names().size(); position++) {
                    all.add(estimate(position, group, unit(position)));
                }
            }
            return List.copyOf(all);
        }

        List<SimpleSlope> simpleSlopes() {
            List<SimpleSlope> all = new ArrayList<>();
            Map<String, Double> points = study.moderatorPoints();
            for (int group = 0; group < Math.max(1, study.groups().size()); group++) {
                for (int term = 1; term < terms.size(); term++) {
                    for (Map.Entry<String, Double> point : points.entrySet()) {
                        double[] weights = unit(term);
                        weights[terms.size() + term] = point.getValue();
                        all.add(new Conditional(point.getKey(), point.getValue(), estimate(term, group, weights)));
                    }
                }
            }
            return List.copyOf(all);
        }

        List<EqualityTest> groupTests() {
            return IntStream.range(0, study.groups().isEmpty() ? 0 : names().size())
                    .<EqualityTest>mapToObj(position -> {
                        MixedFit.Joint test = fit.equalOverGroups(unit(position));
                        return new Equality(
                                names().get(position),
                                test.f(),
                                test.df(),
                                test.denominatorDf(),
                                SmallSamples.fP(test.f(), test.df(), test.denominatorDf()));
                    })
                    .toList();
        }
    }
}
