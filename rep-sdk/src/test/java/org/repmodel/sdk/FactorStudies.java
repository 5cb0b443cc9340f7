package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.result.Result;

/** Simulated items of three factors in a chain, for tests of general models. */
final class FactorStudies {
    static final List<String> ITEMS = List.of("a1", "a2", "a3", "b1", "b2", "b3", "c1", "c2", "c3");
    static final String FACTORS = "A =~ a1 + a2 + a3; B =~ b1 + b2 + b3; C =~ c1 + c2 + c3;";
    static final String CHAIN = FACTORS + "B ~ A; C ~ B;";

    private FactorStudies() {}

    /** Each factor's items have these standardized loadings, and the paths are .5. Column g has two groups. */
    static Dataset chain(long seed, int count, double... loadings) {
        Random random = new Random(seed);
        double[][] rows = new double[count][ITEMS.size()];
        for (double[] row : rows) {
            double factor = random.nextGaussian();
            for (int item = 0; item < row.length; item++) {
                if (item > 0 && item % 3 == 0) {
                    factor = 0.5 * factor + Math.sqrt(0.75) * random.nextGaussian();
                }
                double loading = loadings[item % 3];
                row[item] = 3 + loading * factor + Math.sqrt(1 - loading * loading) * random.nextGaussian();
            }
        }
        return Dataset.ofRows(ITEMS, rows).with(column("g", count, row -> row % 2));
    }

    static Column column(String name, int rows, IntToDoubleFunction value) {
        return Column.numeric(name, IntStream.range(0, rows).mapToDouble(value).toArray());
    }

    static List<String> codes(Result analysis) {
        return analysis.warnings().stream().map(Warning::code).toList();
    }

    /** Asserts that two fits have the same estimates, standard errors and χ². */
    static void assertSameFit(Fit actual, Fit expected, double tolerance) {
        assertThat(numbers(actual)).containsExactly(numbers(expected), within(tolerance));
    }

    private static double[] numbers(Fit fit) {
        return DoubleStream.concat(
                        fit.parameters().stream()
                                .flatMapToDouble(row -> DoubleStream.of(
                                        row.raw().estimate(),
                                        row.free() ? row.raw().se() : 0)),
                        DoubleStream.of(fit.measures().chisq(), fit.measures().df()))
                .toArray();
    }
}
