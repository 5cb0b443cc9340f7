package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.repmodel.sdk.FactorStudies.CHAIN;
import static org.repmodel.sdk.FactorStudies.FACTORS;
import static org.repmodel.sdk.FactorStudies.chain;
import static org.repmodel.sdk.FactorStudies.codes;
import static org.repmodel.sdk.FactorStudies.column;
import static org.repmodel.sdk.Studies.REP;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.result.SemAnalysis;

class SemWarningsTest {
    private static final Dataset SOUND = chain(1, 300, 0.8, 0.7, 0.6);
    private static final List<String> CODES =
            List.of("weak-marker", "group-order", "shared-label", "name-shadowed", "local-maximum");

    private static String message(SemAnalysis analysis, String code) {
        assertThat(codes(analysis)).containsOnlyOnce(code);
        return analysis.warnings().get(codes(analysis).indexOf(code)).message();
    }

    @Test
    void aWeakMarkerIsNamedWithRemediesThatWork() {
        Dataset data = SOUND.with(chain(2, 300, 0, 0, 0).column("a1").renamed("noise"));
        String syntax = "A =~ noise + a1 + a2 + a3; B =~ b1 + b2 + b3";
        assertThat(message(REP.sem(data, SemModel.of(syntax)), "weak-marker"))
                .contains("from 'noise'", "Put 'a1' first", "withStdLv");
        assertThat(codes(REP.sem(
                        data, SemModel.of(syntax, SyntaxOptions.defaults().withStdLv(true)))))
                .isEmpty();
        assertThat(codes(REP.sem(data, SemModel.of(syntax.replace("noise + a1", "a1 + noise")))))
                .isEmpty();
    }

    @Test
    void anOrderOfGroupsThatIsNotTheFilesIsToldUntilItIsChosen() {
        Dataset data = SOUND.with(column("g", 300, row -> 2 - row % 2));
        SemModel model = SemModel.of("b1 ~ c(0.2, 0.4)*a1").withGroup("g");
        assertThat(message(REP.sem(data, model), "group-order")).contains("withGroupOrder", "\"2\", \"1\"");
        SemAnalysis ordered = REP.sem(data, model.withGroupOrder(List.of("2", "1")));
        assertThat(ordered.fit().parameters().get(0).group()).contains("2");
        assertThat(codes(ordered)).isEmpty();
        assertThat(codes(REP.sem(data, SemModel.of("b1 ~ c(same, same)*a1").withGroup("g"))))
                .isEmpty();
    }

    @Test
    void oneLabelForAllGroupsIsTold() {
        assertThat(message(REP.sem(SOUND, SemModel.of("b1 ~ told*a1").withGroup("g")), "shared-label"))
                .contains("c(told1, told2)", "c(told, told)");
        assertThat(codes(REP.sem(SOUND, SemModel.of("b1 ~ told*a1")))).isEmpty();
    }

    @Test
    void aFactorThatIsNamedLikeAColumnIsTold() {
        assertThat(message(REP.sem(SOUND, SemModel.of("c1 =~ a1 + a2 + a3; c1 ~ b1")), "name-shadowed"))
                .contains("'c1'");
    }

    @Test
    void meansThatNothingFreesAreTold() {
        SyntaxOptions options = SyntaxOptions.defaults().withAsWritten(true).withMeans(true);
        assertThat(message(REP.sem(SOUND, SemModel.of("b1 ~ a1; b1 ~~ b1", options)), "zero-intercepts"))
                .contains("y ~ 1");
    }

    /** The markers load only .4 in the last design, and are the weakest items. */
    @ParameterizedTest
    @CsvSource({"100, 0.8, false", "300, 0.7, true", "200, 0.4, false"})
    void soundStudiesRaiseNoneOnceInAHundred(int rows, double marker, boolean grouped) {
        int studies = 300;
        SemModel model = grouped
                ? SemModel.of(FACTORS + "B ~ c(first, second)*A; C ~ c(same, same)*B")
                        .withGroup("g")
                : SemModel.of(CHAIN);
        FitOptions options = FitOptions.defaults().withStandardErrors(StandardErrors.NONE);
        List<String> raised = IntStream.range(0, studies)
                .mapToObj(seed -> codes(REP.sem(chain(seed, rows, marker, 0.7, 0.6), model, options)))
                .flatMap(List::stream)
                .filter(CODES::contains)
                .toList();
        assertThat(raised).hasSizeLessThan(studies / 100);
    }
}
