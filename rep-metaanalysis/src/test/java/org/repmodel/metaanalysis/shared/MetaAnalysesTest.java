package org.repmodel.metaanalysis.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.repmodel.metaanalysis.shared.Fixtures.REQUEST;
import static org.repmodel.metaanalysis.shared.Fixtures.run;
import static org.repmodel.metaanalysis.shared.Fixtures.with;
import static org.repmodel.metaanalysis.shared.Fixtures.withText;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.meta.Coefficient;
import org.repmodel.api.meta.MetaAnalysis;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.meta.ModeratorModel;
import org.repmodel.api.meta.ThreeLevelFit;
import org.repmodel.api.meta.Transform;
import org.repmodel.api.meta.TrimAndFill;

class MetaAnalysesTest {
    private static final Dataset DATA = Fixtures.example("effects.csv");

    private static ModeratorModel moderator(Dataset data, String formula) {
        return run(data, REQUEST.withModerator(formula)).moderator(formula);
    }

    private static double[] estimates(List<Coefficient> coefficients) {
        return coefficients.stream()
                .mapToDouble(one -> one.estimate().estimate())
                .toArray();
    }

    /** metaSEM 1.5.5; the weights are metafor 3.8.1's row sums. */
    @Test
    void baselineAgreesWithMetaSem() {
        MetaAnalysis analysis = run(DATA, REQUEST);
        assertThat(analysis.pooled().estimate().estimate()).isCloseTo(0.4560507, within(1e-7));
        assertThat(analysis.pooled().estimate().se()).isCloseTo(0.041154796, within(1e-7));
        assertThat(analysis.baseline().minus2ll()).isCloseTo(56.231559, within(1e-6));
        assertThat(analysis.homogeneity().chisq()).isCloseTo(707.02331, within(1e-5));
        assertThat(analysis.i2Within()).isCloseTo(0.39812472, within(1e-6));
        assertThat(analysis.i2Between()).isCloseTo(0.42574871, within(1e-6));
        assertThat(analysis.effects().get(0).weight()).isCloseTo(1.2047765, within(1e-5));
        assertThat(analysis.warnings()).isEmpty();
    }

    /** metaSEM 1.5.5. */
    @Test
    void aModeratorWithGapsIsComparedOnItsOwnRows() {
        MetaAnalysis analysis = run(DATA, REQUEST.withModerator("both", "informant + months"));
        ModeratorModel model = analysis.moderator("both");
        assertThat(model.fit().effects()).isEqualTo(121);
        assertThat(model.fit().coefficients().stream()
                        .mapToDouble(one -> one.estimate().se())
                        .toArray())
                .containsExactly(new double[] {0.064002088, 0.053198878, 0.052168556, 0.0033218036}, within(1e-6));
        assertThat(model.r2Within()).isCloseTo(0.33011659, within(1e-5));
        assertThat(model.comparison().chisq()).isCloseTo(22.225461, within(1e-5));
        assertThat(analysis.warnings().get(0).message()).contains("12 of 133 rows", "'both'", "'informant'");
    }

    /** metafor 3.8.1. */
    @Test
    void productsAreCodedAsInR() {
        ThreeLevelFit crossed = moderator(DATA, "informant * months").fit();
        assertThat(estimates(crossed.coefficients()))
                .containsExactly(
                        new double[] {0.4361665, 0.0287448, -0.2943460, 0.0074694, -0.0038923, 0.0075999},
                        within(1e-6));
        assertThat(crossed.coefficient("informant=parent:months").kind()).isEqualTo(Coefficient.Kind.INTERACTION);
        assertThat(estimates(moderator(DATA, "informant + months - 1").fit().coefficients()))
                .containsExactly(new double[] {0.4159829, 0.4044148, 0.2103911, 0.0094510}, within(1e-6));
        ModeratorModel slopes = moderator(DATA, "informant:months - 1");
        assertThat(slopes.fit().minus2ll()).isCloseTo(65.2684043, within(1e-6));
        assertThat(slopes.comparison().p()).isNaN();
    }

    @Test
    void levelMeansAreTheCoefficientsWithoutAnIntercept() {
        MetaAnalysis analysis = run(
                DATA,
                REQUEST.withModerator("informant")
                        .withModerator("informant - 1")
                        .withReference("Informant", "Stranger")
                        .withTransform(Transform.TANH));
        ModeratorModel model = analysis.moderator("informant");
        List<Coefficient> means = analysis.moderator("informant - 1").fit().coefficients();
        assertThat(model.levelMeans())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-5, Double.class)
                .isEqualTo(means);
        assertThat(means.stream().mapToInt(Coefficient::effects).sum()).isEqualTo(121);
        Coefficient friend = model.fit().coefficient("informant=friend");
        assertThat(friend.reference()).contains("stranger");
        assertThat(friend.transformed()).isEmpty();
        assertThat(model.fit().coefficient("intercept").effects())
                .isEqualTo(means.get(0).effects());
    }

    /** metafor 3.8.1. Mirroring the effects mirrors the result. */
    @ParameterizedTest
    @CsvSource({"1, RIGHT", "-1, LEFT"})
    void trimAndFillAgreesWithMetafor(int sign, TrimAndFill.Side side) {
        Dataset data = with(DATA, "z", row -> sign * DATA.column("z").number(row));
        TrimAndFill result = run(data, REQUEST.withTrimFill(true).withAggregate(true))
                .trimFill()
                .orElseThrow();
        assertThat(result.side()).isEqualTo(side);
        assertThat(result.filled()).hasSize(6);
        assertThat(result.adjusted().estimate()).isCloseTo(sign * 0.50701807, within(1e-5));
        assertThat(result.adjusted().se()).isCloseTo(0.043689741, within(1e-5));
    }

    @Test
    void everyFormOfPrecisionGivesTheSameFit() {
        Dataset data = with(DATA, "se", row -> Math.sqrt(DATA.column("v").number(row)));
        data = with(data, "r", row -> Math.tanh(DATA.column("z").number(row)));
        data = with(data, "n", row -> 3 + 1 / DATA.column("v").number(row));
        assertThat(run(data, MetaAnalysisRequest.ofStandardErrors("z", "se", "study"))
                        .baseline()
                        .minus2ll())
                .isCloseTo(56.231559, within(1e-6));
        assertThat(run(data, MetaAnalysisRequest.ofCorrelations("r", "n", "study"))
                        .pooled()
                        .transformed()
                        .orElseThrow()
                        .estimate())
                .isCloseTo(Math.tanh(0.4560507), within(1e-7));
    }

    @Property(seed = "1", tries = 20)
    void unitsAndOriginsDoNotMatter(@ForAll @IntRange(min = -6, max = 6) int power) {
        double unit = Math.pow(10, power);
        Dataset data = with(DATA, "z", row -> unit * (DATA.column("z").number(row) + 1000));
        data = with(data, "v", row -> unit * unit * DATA.column("v").number(row));
        data = with(data, "months", row -> 1e9 + DATA.column("months").number(row));
        ModeratorModel model = moderator(data, "months");
        assertThat(model.comparison().chisq()).isCloseTo(10.288507, within(1e-5));
        assertThat(model.fit().coefficient("months").estimate().se() / unit).isCloseTo(0.0033383704, within(1e-7));
    }

    @Test
    void findsLabelsAndMergesSpellings() {
        Dataset data = with(withText(DATA, "First author", row -> "Team " + row), "Year", row -> 2000 + row);
        assertThat(run(data, REQUEST).effects().get(1).label()).isEqualTo("Team 1 (2001)");
        assertThat(run(data, REQUEST.withLabel("year")).effects().get(1).label())
                .isEqualTo("2001");
        Dataset spelt =
                withText(DATA, "kind", row -> List.of("self", "Self", "peer").get(row % 3));
        assertThat(moderator(spelt, "kind").fit().coefficients()).hasSize(2);
    }

    @Test
    void warnsOfBoundariesAndOfLevelsThatCannotBeToldApart() {
        MetaAnalysis flat = run(with(DATA, "v", row -> 1), REQUEST.withModerator("months"));
        assertThat(flat.warnings()).extracting(Warning::code).containsOnly("boundary");
        assertThat(flat.pooled().estimate().se()).isCloseTo(Math.sqrt(1.0 / 133), within(1e-12));
        MetaAnalysis single = run(with(DATA, "study", row -> row), REQUEST);
        assertThat(single.warnings()).extracting(Warning::code).containsExactly("levels-confounded");
        assertThat(single.baseline().between().tau2()).isZero();
        assertThat(run(with(DATA, "study", row -> Math.max(row, 1)), REQUEST).warnings())
                .extracting(Warning::code)
                .contains("levels-confounded");
    }

    @Test
    void namesWhatIsWrong() {
        assertThatThrownBy(() -> run(with(DATA, "v", row -> row == 8 ? 0 : 1), REQUEST))
                .hasMessageContainingAll("line 10", "variance");
        assertThatThrownBy(() -> run(with(DATA, "study", row -> 1), REQUEST)).hasMessageContaining("one cluster");
        assertThatThrownBy(() -> moderator(
                        with(DATA, "years", row -> DATA.column("months").number(row) / 12), "months + years"))
                .hasMessageContainingAll("'years'", "collinear with 'months'");
        Dataset cells =
                withText(withText(DATA, "a", row -> row % 3 == 0 ? "y" : "x"), "b", row -> row % 3 == 1 ? "y" : "x");
        assertThatThrownBy(() -> moderator(cells, "a * b")).hasMessageContainingAll("'a=y:b=y'", "no effect has");
        assertThatThrownBy(() ->
                        moderator(with(DATA, "months", row -> row == 3 ? Double.POSITIVE_INFINITY : row), "months"))
                .hasMessageContainingAll("line 5", "among numbers");
        assertThatThrownBy(() -> moderator(DATA, "z")).hasMessageContaining("one role");
        assertThatThrownBy(() -> run(DATA, REQUEST.withModerator("informant").withReference("informant", "freind")))
                .hasMessageContaining("Did you mean 'friend'");
        assertThatThrownBy(() -> run(DATA, REQUEST.withReference("informant", "friend")))
                .hasMessageContaining("in no MetaAnalysisRequest.withModerator");
    }

    /** This module's tests run in 256 MB of heap. The expected values are those that generate the data. */
    @ParameterizedTest
    @ValueSource(ints = {50, 25_000})
    void fitsAHundredThousandEffects(int clusters) {
        int n = 100_000;
        Random random = new Random(1);
        double[] shifts = random.doubles(clusters)
                .map(ignored -> 0.2 * random.nextGaussian())
                .toArray();
        double[] variances = random.doubles(n, 0.01, 0.1).toArray();
        Dataset data = with(Dataset.of(List.of(Column.numeric("v", variances))), "study", row -> row % clusters);
        data = with(
                data, "z", row -> shifts[row % clusters] + Math.sqrt(0.02 + variances[row]) * random.nextGaussian());
        data = withText(with(data, "months", row -> random.nextDouble()), "site", row -> "site " + random.nextInt(60));
        MetaAnalysis analysis = run(
                data, REQUEST.withModerator("site + months").withTrimFill(true).withTransform(Transform.EXP));
        assertThat(analysis.baseline().within().tau2())
                .isCloseTo(0.02, within(4 * analysis.baseline().within().se()));
        assertThat(analysis.baseline().between().tau2())
                .isCloseTo(0.04, within(4 * analysis.baseline().between().se()));
        assertThat(analysis.moderators().get(0).comparison().df()).isEqualTo(60);
        assertThat(analysis.trimFill()).isPresent();
    }
}
