package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.repmodel.sdk.Studies.REP;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.ModificationIndex;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.testkit.RepAssertions;

class SemTest {
    private static final Dataset ITEMS = REP.read(Path.of("../examples/data/items.csv"));
    private static final String FACTORS =
            "self =~ s1 + s2 + s3 + s4; p1 =~ a1 + a2 + a3 + a4; p2 =~ b1 + b2 + b3 + b4;";
    private static final String CHAIN = FACTORS + "p1 ~ direct*self; p2 ~ told*p1 + leak*self;";

    private static SemAnalysis sam(String syntax, SyntaxOptions options, SamOptions sam) {
        return REP.sam(
                ITEMS, SemModel.of(syntax, options), FitOptions.defaults().withSam(sam));
    }

    private static SemAnalysis sam(String syntax) {
        return sam(syntax, SyntaxOptions.defaults(), SamOptions.defaults());
    }

    @Test
    void aTableFitsAsItsSyntaxDoes() {
        SemAnalysis fromSyntax = REP.sem(ITEMS, SemModel.of(CHAIN));
        assertThat(REP.sem(ITEMS, SemModel.of(fromSyntax.fit().table())).fit().parameters())
                .isEqualTo(fromSyntax.fit().parameters());
    }

    /** From modindices() and lavInspect(fit, "r2") in lavaan 0.6.14. */
    @Test
    void givesLavaansModificationIndicesAndRSquared() {
        Fit fit = REP.sem(ITEMS, SemModel.of(CHAIN)).fit();
        ModificationIndex largest = fit.modificationIndices().get(0);
        assertThat(largest.lhs() + largest.operator().symbol() + largest.rhs()).isEqualTo("p1=~s4");
        assertThat(largest.index()).isCloseTo(5.09993, within(1e-3));
        assertThat(largest.expectedChange()).isCloseTo(0.15185, within(1e-4));
        assertThat(fit.rSquared())
                .filteredOn(share -> share.variable().equals("p2"))
                .singleElement()
                .satisfies(share -> assertThat(share.value()).isCloseTo(0.308968, within(1e-5)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {"direct*told == 1 => not linear", "direct == 1; direct == 2 => cannot hold"})
    void refusesConstraintsThatItCannotImpose(String constraints, String message) {
        assertThatThrownBy(() -> REP.sem(ITEMS, SemModel.of(CHAIN + constraints)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRedundantConstraintCostsNoDegreeOfFreedom() {
        Fit fit = REP.sem(ITEMS, SemModel.of(CHAIN + "gap := direct - told; gap == 0; 3*told == 3*direct"))
                .fit();
        assertThat(fit.measures().df())
                .isEqualTo(REP.sem(ITEMS, SemModel.of(CHAIN)).fit().measures().df() + 1);
    }

    @Test
    void namesJustTheParametersThatAreNotIdentified() {
        assertThatThrownBy(() -> REP.sem(ITEMS, SemModel.of("f =~ s1 + s2 + s3; g =~ a1 + a2; f ~~ 0*g")))
                .isInstanceOfSatisfying(
                        EstimationException.class,
                        e -> assertThat(e.parameters())
                                .containsExactlyInAnyOrder("g =~ a2", "a1 ~~ a1", "a2 ~~ a2", "g ~~ g"));
    }

    /** From sam() in lavaan 0.6.14 without means, which must make no difference to a slope. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anObservedPredictorIsABlockOfOne(boolean means) {
        Estimate slope = sam(CHAIN + "p2 ~ older*age", SyntaxOptions.defaults().withMeans(means), SamOptions.defaults())
                .parameter("older")
                .raw();
        RepAssertions.assertThat(slope).isCloseTo(-0.03067, 1e-5).hasStandardError(0.01423, 1e-5);
    }

    /** From sam() in lavaan 0.6.14. */
    @Test
    void samWorksInGroups() {
        SemModel model = SemModel.of(FACTORS + "p1 ~ c(north, south)*self; p2 ~ p1 + self")
                .withGroup("site");
        SemAnalysis analysis = REP.sam(ITEMS, model, FitOptions.defaults());
        RepAssertions.assertThat(analysis.parameter("north").raw())
                .isCloseTo(0.54954, 2e-5)
                .hasStandardError(0.08904, 2e-5);
        RepAssertions.assertThat(analysis.parameter("south").raw())
                .isCloseTo(0.44465, 2e-5)
                .hasStandardError(0.09529, 2e-5);
    }

    @Test
    void theScaleOfTheFactorsDoesNotChangeStandardizedSamEstimates() {
        Estimate marker = sam(CHAIN).parameter("told").standardized();
        Estimate unit = sam(CHAIN, SyntaxOptions.defaults().withStdLv(true), SamOptions.defaults())
                .parameter("told")
                .standardized();
        RepAssertions.assertThat(unit).isCloseTo(marker.estimate(), 1e-6);
    }

    @Test
    void samExposesAMappingThatUndoesTheLoadings() {
        SamStages.Factors factors =
                sam(CHAIN).fit().stages().orElseThrow().groups().get(0);
        double[][] product =
                Matrices.multiply(factors.mapping().toArray(), factors.lambda().toArray());
        assertThat(product[1]).containsExactly(new double[] {0, 1, 0}, within(1e-10));
        assertThat(factors.reliability()).allSatisfy(value -> assertThat(value).isBetween(0.7, 0.95));
    }

    @Test
    void samRepairsFactorsThatAreNotDistinct() {
        String halves = "f =~ 1*s1 + 1*a1; g =~ 1*s2 + 1*a2; g ~ f";
        assertThat(sam(halves).warnings()).extracting(Warning::code).contains("covariances-repaired");
        assertThatThrownBy(() -> sam(
                        halves, SyntaxOptions.defaults(), SamOptions.defaults().withForcePositiveDefinite(false)))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining("SamOptions.withForcePositiveDefinite");
    }

    @Test
    void samSaysHowToMendItsBlocks() {
        assertThatThrownBy(() -> sam("f =~ s1 + s2; g =~ a1 + a2 + a3; g ~ f"))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining("SamOptions.withBlock(\"f\", ");
        assertThat(sam(CHAIN + "a1 ~~ b1").fit().stages().orElseThrow().blocks())
                .extracting(SamStages.Block::latents)
                .containsExactly(List.of("self"), List.of("p1", "p2"));
        assertThatThrownBy(() -> sam(
                        CHAIN + "a1 ~~ b1",
                        SyntaxOptions.defaults(),
                        SamOptions.defaults().withBlock("p1")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("SamOptions.withBlock(\"p1\", \"p2\")");
    }

    @Test
    void aProductFitsAsItsColumnDoes() {
        Dataset multiplied = ITEMS.with(FactorStudies.column(
                "both",
                ITEMS.rowCount(),
                row -> ITEMS.column("a1").number(row) * ITEMS.column("age").number(row)));
        FactorStudies.assertSameFit(
                REP.sem(ITEMS, SemModel.of("b1 ~ a1 + age + a1:age")).fit(),
                REP.sem(multiplied, SemModel.of("b1 ~ a1 + age + both")).fit(),
                1e-7);
    }

    @Test
    void aStandardizedFactorTakesTheSignOfItsFirstItem() {
        Dataset reversed = Studies.transformed(ITEMS, List.of("a1"), value -> -value);
        Fit fit = REP.sem(
                        reversed,
                        SemModel.of(
                                "f =~ a1 + a2 + a3 + a4",
                                SyntaxOptions.defaults().withStdLv(true)))
                .fit();
        assertThat(fit.parameters().subList(0, 4))
                .extracting(row -> row.raw().estimate() > 0)
                .containsExactly(true, false, false, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"model <- '%s'", "# From the paper\nmy.model = \"\n%s\n\"\n"})
    void syntaxMayComeWithItsAssignmentInR(String pasted) {
        assertThat(REP.sem(ITEMS, SemModel.of(pasted.replace("%s", CHAIN))).syntax())
                .isEqualTo(REP.sem(ITEMS, SemModel.of(CHAIN)).syntax());
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "a1 | t1 => ordered",
                "efa('e')*f + efa('e')*g =~ a1 + a2 + a3 + a4 => exploratory",
                "b1 ~ c*a1; c > 0 => inequalit",
                "f =~ a1 + a2 + a3; b1 ~ f + age + f:age => latent",
                "b1 ~ a1 + site => dummy column"
            })
    void whatItCannotFitIsRefusedByName(String syntax, String message) {
        assertThatThrownBy(() -> REP.sem(ITEMS, SemModel.of(syntax)))
                .isInstanceOf(InputException.class)
                .message()
                .containsIgnoringCase(message);
    }

    @Test
    void aModelAsWrittenIsToldThatItLacksVariances() {
        SemModel model =
                SemModel.of("f =~ 1*a1 + a2 + a3", SyntaxOptions.defaults().withAsWritten(true));
        assertThatThrownBy(() -> REP.sem(ITEMS, model)).hasMessageContaining("no variance to a1, a2, a3");
        assertThat(REP.sem(ITEMS, model.withSwitch(SemModel.Switch.AUTO_VAR, true))
                        .fit()
                        .measures()
                        .df())
                .isZero();
    }
}
