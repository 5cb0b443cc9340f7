package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.result.SemAnalysis;

/** The matrix files of SPSS, AMOS and SAS give what the same matrices give as printed ones. */
class TypedMatrixTest {
    private static final SemModel MODEL = SemModel.of("m ~ x; y ~ m");
    private static final String PRINTED = ",x,m,y\nx,1\nm,.5,1\ny,.3,.4,1\nSD,1,2,3\nMean,4,5,6\n";
    private static final String AMOS = """
            rowtype_,varname_,x,m,y
            n,,80,,
            corr,x,1,,
            corr,m,.5,1,
            corr,y,.3,.4,1
            stddev,,1,2,3
            mean,,4,5,6
            """;
    private static final String SAS = """
            sex,_TYPE_,_NAME_,x,m,y
            f,COV,x,1,1,.9
            f,COV,m,1,4,2.4
            f,COV,y,.9,2.4,9
            f,MEAN,,4,5,6
            f,STD,,1,2,3
            f,N,,80,80,80
            f,CORR,x,1,.5,.3
            f,CORR,m,.5,1,.4
            f,CORR,y,.3,.4,1
            m,MEAN,,4,5,6
            m,STD,,1,2,3
            m,N,,60,60,60
            m,CORR,x,1,.5,.3
            m,CORR,m,.5,1,.4
            m,CORR,y,.3,.4,1
            """;

    private static Dataset read(String text, ReadOptions options) {
        return Studies.REP.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "matrix", options);
    }

    private static SemAnalysis fit(String text, SemModel model, String... where) {
        SemRequest request = SemRequest.of(model);
        ReadOptions options = ReadOptions.defaults().withColumns(Studies.REP.columns(request));
        for (String condition : where) {
            options = options.withWhere(condition);
        }
        return Studies.REP.sem(read(text, options), request);
    }

    private static SemAnalysis printed(String text, Integer... sizes) {
        List<Dataset> files = Stream.of(sizes)
                .map(size -> read(text + "\n".repeat(size), ReadOptions.defaults()))
                .toList();
        return Studies.REP.sem(files, SemRequest.of(MODEL).withSampleSizes(List.of(sizes)));
    }

    @Test
    void oneGroupHoldsItsSize() {
        SemAnalysis typed = fit(AMOS, MODEL);
        FactorStudies.assertSameFit(typed.fit(), printed(PRINTED, 80).fit(), 1e-8);
        assertThat(typed.warnings()).isEmpty();
        FactorStudies.assertSameFit(
                fit(SAS, MODEL, "sex=m").fit(), printed(PRINTED, 60).fit(), 1e-8);
    }

    @Test
    void orderedItemsNeedRows() {
        SemRequest request =
                SemRequest.of(MODEL).withOptions(FitOptions.defaults().withOrdered("all"));
        assertThatThrownBy(() -> Studies.REP.sem(read(AMOS, ReadOptions.defaults()), request))
                .hasMessageContaining("need rows of data, not a matrix");
    }

    @Test
    void groupsAreFoundWhetherOrNotTheyAreNamed() {
        for (SemModel model : List.of(MODEL, MODEL.withGroup("sex"))) {
            Fit fit = fit(SAS, model).fit();
            assertThat(fit.table().groups()).containsExactly("f", "m");
            FactorStudies.assertSameFit(fit, printed(PRINTED, 80, 60).fit(), 1e-8);
        }
        assertThat(fit(SAS, MODEL.withGroupOrder(List.of("m", "f")))
                        .fit()
                        .implied(0)
                        .n())
                .isEqualTo(60);
    }

    @Test
    void pairwiseSizesGiveTheLeastUnlessOneIsGiven() {
        String pairwise = AMOS.replace("n,,80,,", "n,x,80,,\nn,m,70,90,\nn,y,75,85,88");
        assertThat(fit(pairwise, MODEL).fit().sample().n()).isEqualTo(70);
        assertThat(FactorStudies.codes(fit(pairwise, MODEL))).contains("sizes-differ");
        assertThat(printed(pairwise, 78).fit().sample().n()).isEqualTo(78);
    }

    @Test
    void whatAMatrixCannotGiveIsRefused() {
        assertThatThrownBy(() -> fit(AMOS.replace("n,,80,,\n", ""), MODEL)).hasMessageContaining("withSampleSizes");
        assertThatThrownBy(() -> fit(AMOS, MODEL, "x<50")).hasMessageContaining("withWhere works on rows");
        assertThatThrownBy(() -> fit(AMOS, MODEL.withGroup("sex"))).hasMessageContaining("one group");
    }

    @ParameterizedTest
    @CsvSource({
        ".84, .88, .79, true",
        ".84, 1, .912, true",
        "1, 1, 1, false",
        ".84, 1.31, .79, false",
        ".8412, .8833, .7951, false"
    })
    void reliabilitiesOnTheDiagonalAreSuspected(String first, String second, String third, boolean suspect) {
        String matrix = ",x,m,y\nx," + first + "\nm,.5," + second + "\ny,.3,.4," + third + "\n";
        assertThat(FactorStudies.codes(printed(matrix, 80)).contains("suspect-diagonal"))
                .isEqualTo(suspect);
        String roots = Stream.of(first, second, third)
                .map(variance -> "," + Math.sqrt(Double.parseDouble(variance)))
                .reduce("SD", String::concat);
        assertThat(FactorStudies.codes(printed(matrix + roots + "\n", 80))).doesNotContain("suspect-diagonal");
    }
}
