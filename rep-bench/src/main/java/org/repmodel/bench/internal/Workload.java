package org.repmodel.bench.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.meta.MetaAnalysis;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.model.Structure;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.sdk.Rep;

/**
 * One analysis of one data set.
 *
 * @param syntax its model, for the peers
 * @param analysis does all of our work, from the data in memory to every reported number
 */
record Workload(Dataset data, String syntax, Supplier<Answer> analysis) {
    static final Rep REP = Rep.create();

    private static final String DEMOCRACY = """
            ind60 =~ x1 + x2 + x3
            dem60 =~ y1 + a*y2 + b*y3 + c*y4
            dem65 =~ y5 + a*y6 + b*y7 + c*y8
            dem60 ~ ind60
            dem65 ~ ind60 + dem60
            y1 ~~ y5
            y2 ~~ y4 + y6
            y3 ~~ y7
            y4 ~~ y8
            y6 ~~ y8
            """;

    /** Returns a workload by its name, which for the tables of growth is a dimension and a size: {@code rows-2000}. */
    static Workload named(String name) {
        Studies studies = new Studies();
        Design legacy = Studies.design(Studies.META, 2).toBuilder()
                .structure(Structure.LEGACY)
                .build();
        return switch (name) {
            case "consensus" -> simulated(Studies.design(Studies.CONSENSUS, 2), 300);
            case "meta" -> simulated(legacy, 300);
            case "grapevine" -> simulated(Studies.design(Studies.ACCURACY, 2), 181, 0.01, 0.01, 0.03, 0.45, 0.01, 0.01);
            case "patterns" -> simulated(legacy, 260, 0.075);
            case "million" -> simulated(Studies.design(Studies.META, 2), 1_000_000, 0.05);
            case "democracy" -> democracy(studies.democracy());
            case "effects" -> metaAnalysis(studies.effects());
            default -> grown(name.split("-", -1)[0], Integer.parseInt(name.split("-", -1)[1]));
        };
    }

    private static Workload grown(String dimension, int size) {
        Design design = Studies.design(Studies.ACCURACY, 2);
        return switch (dimension) {
            case "rows" -> simulated(design, size, 0.05);
            case "triads" -> simulated(Studies.design(Studies.ACCURACY, size), 1000, 0.01);
            case "groups" -> {
                Column group = Column.numeric(
                        "group",
                        IntStream.range(0, 200 * size)
                                .mapToDouble(row -> row % size)
                                .toArray());
                Dataset data = new Studies().ratings(design, 200 * size, 0.05).with(group);
                yield reputation(
                        data, design.toBuilder().grouping(Grouping.by("group")).build());
            }
            case "patterns" -> withPatterns(size);
            default -> throw new IllegalArgumentException(dimension);
        };
    }

    /** Every other row lacks up to four columns, in one of so many patterns. */
    private static Workload withPatterns(int count) {
        Design design = Studies.design(Studies.META, 2);
        List<Column> complete = new Studies().ratings(design, 2000).columns();
        Random random = new Random(1);
        int[] patterns = random.ints(1, 1024)
                .filter(lacking -> Integer.bitCount(lacking) <= 4)
                .distinct()
                .limit(count)
                .toArray();
        List<Column> columns = new ArrayList<>();
        for (Column column : complete) {
            int bit = 1 << columns.size();
            double[] values = new double[column.size()];
            Arrays.setAll(
                    values,
                    row -> row % 2 == 0 && (patterns[row / 2 % count] & bit) != 0 ? Double.NaN : column.number(row));
            columns.add(Column.numeric(column.name(), values));
        }
        return reputation(Dataset.of(columns), design);
    }

    static Workload simulated(Design design, int rows, double... missingRates) {
        return reputation(new Studies().ratings(design, rows, missingRates), design);
    }

    private static Workload reputation(Dataset data, Design design) {
        return new Workload(data, REP.syntax(REP.build(design).table()), () -> {
            Fit fit = REP.fit(data, design).fit();
            fit.parameters();
            return new Answer(
                    0, fit.measures().loglik(), fit.parameter("hc", 0).raw().se());
        });
    }

    private static Workload democracy(Dataset data) {
        return new Workload(data, DEMOCRACY, () -> {
            SemAnalysis analysis = REP.sem(data, SemModel.of(DEMOCRACY));
            return new Answer(
                    0,
                    analysis.fit().measures().loglik(),
                    analysis.parameter("a").raw().se());
        });
    }

    private static Workload metaAnalysis(Dataset data) {
        return new Workload(data, "", () -> {
            MetaAnalysis analysis = REP.metaAnalysis(data, MetaAnalysisRequest.ofVariances("y", "v", "cluster"));
            return new Answer(
                    0,
                    -analysis.baseline().minus2ll() / 2,
                    analysis.pooled().estimate().se());
        });
    }
}
