package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.repmodel.sdk.Studies.ACCURACY;
import static org.repmodel.sdk.Studies.REP;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Scenario;

/** The warning {@code columns-swapped}. */
class ColumnOrderTest {
    private static final Design PAIR =
            Design.builder().p1("a1", "a2").p2("b1", "b2").self("s1", "s2").build();

    private static List<String> warnings(Dataset data, Design design) {
        return REP.fit(data, design, FitOptions.defaults().withStandardErrors(StandardErrors.NONE)).warnings().stream()
                .filter(warning -> warning.code().equals("columns-swapped"))
                .map(Warning::message)
                .toList();
    }

    @Test
    void namesTheRoleAndItsOrder() {
        Dataset data = REP.simulate(
                Scenario.of(ACCURACY)
                        .withEffect("hc", 0.5)
                        .withEffect("ha", 0.45)
                        .withEffect("da", 0.5)
                        .withMissingRate(0.1),
                300,
                1);
        assertThat(warnings(data, ACCURACY)).isEmpty();
        assertThat(warnings(data, ACCURACY.toBuilder().p2("b2", "b3", "b1").build())
                        .get(0))
                .contains("p2(\"b1\", \"b2\", \"b3\")");
        assertThat(warnings(data, ACCURACY.toBuilder().p1("a2", "a1", "a3").build())
                        .get(0))
                .contains("p1(\"a1\", \"a2\", \"a3\")");
        assertThat(warnings(data, ACCURACY.toBuilder().self("s3", "s1", "s2").build())
                        .get(0))
                .contains("self(\"s1\", \"s2\", \"s3\")");
    }

    /** No effect at all is the hardest case for chance; strong assumed similarity, which P1 passes on, for the rule. */
    @Test
    void soundDataRaiseItLessThanOnceInAHundred() {
        List<Scenario> sound = List.of(
                Scenario.of(PAIR),
                Scenario.of(ACCURACY).withMissingRate(0.1),
                Scenario.of(PAIR).withEffect("hc", -0.4),
                Scenario.of(PAIR)
                        .withEffect("hc", 0.4)
                        .withEffect("da", 0.1)
                        .withEffect("ha", 0.04)
                        .withEffect("as_sim_1p", 0.42)
                        .withEffect("as_sim_3p", 0.17));
        for (Scenario scenario : sound) {
            long raised = IntStream.range(0, 200)
                    .filter(seed -> !warnings(REP.simulate(scenario, seed % 2 == 0 ? 40 : 200, seed), scenario.design())
                            .isEmpty())
                    .count();
            assertThat(raised).as("%s", scenario.effects()).isLessThan(2);
        }
    }
}
