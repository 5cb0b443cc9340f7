package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.repmodel.sdk.Studies.ACCURACY;
import static org.repmodel.sdk.Studies.MODERATED;
import static org.repmodel.sdk.Studies.REP;
import static org.repmodel.testkit.RepAssertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Effect;

/** What must not change a result. */
class InvarianceTest {
    private static final double SAME = 1e-6;

    private static void assertSame(Analysis actual, Analysis expected) {
        assertThat(actual)
                .hasSameStandardizedEffectsAs(expected, SAME)
                .hasLogLikelihood(expected.fit().measures().loglik(), SAME);
        assertThat(actual.fit().measures().chisq())
                .isCloseTo(expected.fit().measures().chisq(), within(SAME));
    }

    @Property(seed = "1", tries = 15)
    void theOrderOfTheRows(@ForAll long seed) {
        Dataset data = Studies.accuracy(seed, 0.1);
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, data.rowCount()).boxed().toList());
        Collections.shuffle(rows, new Random(seed));
        assertSame(
                REP.fit(data.rows(rows.stream().mapToInt(Integer::intValue).toArray()), ACCURACY),
                REP.fit(data, ACCURACY));
    }

    @Property(seed = "2", tries = 15)
    void theOrderOfTheTriads(@ForAll long seed, @ForAll boolean moderated) {
        Design design = moderated ? MODERATED : ACCURACY;
        Dataset data = moderated ? Studies.moderated(seed, 150) : Studies.accuracy(seed, 0.1);
        Design.Builder shuffled = design.toBuilder();
        design.roles().forEach((role, columns) -> {
            List<String> order = new ArrayList<>(columns);
            Collections.shuffle(order, new Random(seed));
            shuffled.role(role, order);
        });
        assertSame(REP.fit(data, shuffled.build()), REP.fit(data, design));
    }

    @Property(seed = "3", tries = 20)
    void theUnitsOfARole(
            @ForAll long seed, @ForAll @IntRange(min = -12, max = 12) int power, @ForAll boolean moderated) {
        Design design = moderated ? MODERATED : ACCURACY;
        Dataset data = moderated ? Studies.moderated(seed, 150) : Studies.accuracy(seed, 0.1);
        double unit = Math.pow(10, power);
        Analysis expected = REP.fit(data, design);
        Analysis actual = REP.fit(Studies.transformed(data, design.columns("p2"), x -> unit * (x + 1e4)), design);
        for (Effect effect : expected.mainEffects()) {
            assertThat(actual)
                    .standardized(effect.name())
                    .isCloseTo(effect.standardized().estimate(), SAME)
                    .hasStandardError(effect.standardized().se(), SAME);
        }
        assertThat(actual.fit().measures().chisq())
                .isCloseTo(expected.fit().measures().chisq(), within(SAME));
    }

    @Property(seed = "4", tries = 15)
    void fimlInPlaceOfMlOnCompleteData(@ForAll long seed) {
        Dataset data = Studies.accuracy(seed, 0);
        Analysis ml = REP.fit(data, ACCURACY, FitOptions.defaults().withEstimator("ml"));
        Analysis fiml = REP.fit(data, ACCURACY);
        assertThat(fiml).hasLogLikelihood(ml.fit().measures().loglik(), SAME);
        ml.effects()
                .forEach(effect -> assertThat(fiml)
                        .raw(effect.name())
                        .isCloseTo(effect.raw().estimate(), SAME));
    }

    @Property(seed = "5", tries = 8)
    void theNamesAndOrderOfTheGroups(@ForAll long seed, @ForAll boolean robust) {
        Map<String, String> names = Map.of("a", "z/é", "b", "z e", "c", "A");
        Dataset data = Studies.accuracy(seed, 0.05, "a", "b", "c");
        Column group = data.column("group");
        Dataset renamed = data.with(Column.text(
                "group",
                IntStream.range(0, data.rowCount())
                        .mapToObj(row -> names.get(group.text(row)))
                        .toList()));
        FitOptions options =
                FitOptions.defaults().withStandardErrors(robust ? StandardErrors.ROBUST : StandardErrors.STANDARD);
        Grouping grouping = Grouping.by("group").withEqualParameters("main");
        Analysis expected = REP.fit(
                data,
                ACCURACY.toBuilder()
                        .grouping(grouping.withEqualGroups("a", "c"))
                        .build(),
                options);
        Analysis actual = REP.fit(
                renamed,
                ACCURACY.toBuilder()
                        .grouping(grouping.withEqualGroups("z/é", "A"))
                        .build(),
                options);

        assertThat(actual.fit().table().groups()).containsExactly("A", "z e", "z/é");
        for (Effect effect : expected.effects()) {
            assertThat(actual.effect(effect.name(), names.get(effect.group().orElseThrow()))
                            .standardized())
                    .isCloseTo(effect.standardized().estimate(), SAME)
                    .hasStandardError(effect.standardized().se(), SAME);
        }
        assertThat(actual.comparison().orElseThrow().df()).isEqualTo(3);
        assertThat(actual.comparison().orElseThrow().chisq())
                .isCloseTo(expected.comparison().orElseThrow().chisq(), within(1e-5));
        assertThat(actual.groupTests().get(0).raw().chisq())
                .isCloseTo(expected.groupTests().get(0).raw().chisq(), within(1e-5));
    }

    @Test
    void theNumberOfThreadsOfABootstrap() {
        Dataset data = Studies.moderated(1, 100);
        FitOptions options = FitOptions.defaults()
                .withStandardErrors(StandardErrors.BOOTSTRAP)
                .withDraws(60);
        Analysis one = REP.fit(data, MODERATED, options.withThreads(1));
        assertThat(REP.fit(data, MODERATED, options.withThreads(5)).effects()).isEqualTo(one.effects());
        assertThat(REP.fit(data, MODERATED, options.withSeed(2)).effects()).isNotEqualTo(one.effects());
    }

    @Test
    void otherThreadsUsingTheSameFacade() throws InterruptedException, ExecutionException {
        List<Callable<String>> analyses = new ArrayList<>();
        for (int seed = 0; seed < 24; seed++) {
            Dataset data = seed % 2 == 0 ? Studies.accuracy(seed, 0.1) : Studies.moderated(seed, 100);
            Design design = seed % 2 == 0 ? ACCURACY : MODERATED;
            analyses.add(() -> REP.toJson(REP.fit(data, design)));
        }
        ExecutorService many = Executors.newFixedThreadPool(8);
        ExecutorService one = Executors.newSingleThreadExecutor();
        try {
            List<Future<String>> together = many.invokeAll(analyses);
            List<Future<String>> inTurn = one.invokeAll(analyses);
            for (int i = 0; i < analyses.size(); i++) {
                assertThat(together.get(i).get()).isEqualTo(inTurn.get(i).get());
            }
        } finally {
            many.shutdown();
            one.shutdown();
        }
    }
}
