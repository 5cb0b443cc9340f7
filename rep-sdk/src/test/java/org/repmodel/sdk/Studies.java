package org.repmodel.sdk;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Scenario;

/** Simulated studies and their designs, for tests. */
final class Studies {
    static final Rep REP = Rep.create();
    static final Design ACCURACY = Design.builder()
            .p1("a1", "a2", "a3")
            .p2("b1", "b2", "b3")
            .self("s1", "s2", "s3")
            .build();
    static final Design MODERATED =
            ACCURACY.toBuilder().self().moderator("m1", "m2", "m3").build();

    private Studies() {}

    static Dataset accuracy(long seed, double missingRate, String... groups) {
        Design design =
                ACCURACY.toBuilder().grouping(Grouping.NONE.withGroups(groups)).build();
        Scenario scenario = Scenario.of(design)
                .withEffect("hc", 0.5)
                .withEffect("da", 0.3)
                .withEffect("rec", 0.2)
                .withEffect("int_self", 0.4);
        return REP.simulate(scenario.withMissingRate(missingRate), 120 * Math.max(1, groups.length), seed);
    }

    static Dataset moderated(long seed, int rows) {
        Scenario scenario = Scenario.of(MODERATED)
                .withEffect("hc_me", 0.4)
                .withEffect("interaction", 0.2)
                .withEffect("cov_p2_mod", 0.3);
        return REP.simulate(scenario.withMissingRate(0.05), rows, seed);
    }

    static Dataset transformed(Dataset data, List<String> columns, DoubleUnaryOperator change) {
        Dataset result = data;
        for (String name : columns) {
            Column column = data.column(name);
            result = result.with(Column.numeric(
                    name,
                    IntStream.range(0, data.rowCount())
                            .mapToDouble(column::number)
                            .map(change)
                            .toArray()));
        }
        return result;
    }
}
