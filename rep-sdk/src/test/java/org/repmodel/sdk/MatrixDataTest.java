package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.repmodel.sdk.FactorStudies.assertSameFit;
import static org.repmodel.sdk.FactorStudies.codes;
import static org.repmodel.sdk.Studies.REP;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.testkit.RepAssertions;

class MatrixDataTest {
    private static final SemModel PATH = SemModel.of("y ~ slope*x; z ~ y");
    private static final String FULL = ",x,y,z|x,4,3,0.4|y,3,9,1.2|z,0.4,1.2,1";

    /** Reads a file whose lines are separated by bars. */
    private static Dataset file(String lines) {
        byte[] bytes = lines.replace('|', '\n').getBytes(StandardCharsets.UTF_8);
        return REP.read(new ByteArrayInputStream(bytes), "matrix.csv", ReadOptions.defaults());
    }

    private static SemRequest request(SemModel model, Integer... sizes) {
        return SemRequest.of(model).withSampleSizes(List.of(sizes));
    }

    /** Returns the covariances of the rows, divided by N − 1, and their means. */
    private static Dataset matrixOf(Dataset rows) {
        List<String> names = FactorStudies.ITEMS;
        double[][] cells = IntStream.range(0, rows.rowCount())
                .mapToObj(row -> names.stream()
                        .mapToDouble(name -> rows.column(name).number(row))
                        .toArray())
                .toArray(double[][]::new);
        List<Column> columns = new ArrayList<>();
        columns.add(Column.text(
                "name", Stream.concat(names.stream(), Stream.of("Mean")).toList()));
        RealMatrix covariances = new org.apache.commons.math3.stat.correlation.Covariance(cells).getCovarianceMatrix();
        for (int i = 0; i < names.size(); i++) {
            int item = i;
            double[] values = Arrays.copyOf(covariances.getColumn(i), names.size() + 1);
            values[names.size()] =
                    Arrays.stream(cells).mapToDouble(row -> row[item]).average().orElseThrow();
            columns.add(Column.numeric(names.get(i), values));
        }
        return Dataset.of(columns);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FULL,
                "x,y,z|4,3,0.4|3,9,1.2|0.4,1.2,1",
                "x,y,z|4|3,9|0.4,1.2,1",
                ",x,y,z|x,4,3,0.4|y,,9,1.2|z,,,1",
                ",z,x,y|x,0.4,4,3|y,1.2,3,9|z,1,0.4,1.2",
                ",x,y,z|x,1,,|y,.5,1,|z,.2,.4,1|SD,2,3,1",
                "Variable,SD,1,2|1. x,2,—,|2. y,3,.50**,—|3. z,1,.20*,.40**",
                ",x,y,z|x,—|y,.5,—|z,.2,.4,—|SD,2,3,1",
                "Variable,x,y,z|x,(.81),,|y,.5,(.90),|z,.2,.4,(.77)|Std. Dev.,2,3,1"
            })
    void everyPrintedFormGivesTheSameFit(String lines) {
        SemAnalysis analysis = REP.sem(file(lines), request(PATH, 100));
        RepAssertions.assertThat(analysis.parameter("slope").raw()).isCloseTo(3.0 / 4, 1e-7);
        assertSameFit(analysis.fit(), REP.sem(file(FULL), request(PATH, 100)).fit(), 1e-7);
        assertThat(codes(analysis)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMatrixForEachGroupFitsAsItsRowsDo(boolean sam) {
        Dataset rows = FactorStudies.chain(1, 301, 0.8, 0.7, 0.6);
        List<Dataset> matrices = IntStream.range(0, 2)
                .mapToObj(group -> matrixOf(rows.rows(
                        IntStream.range(0, 301).filter(row -> row % 2 == group).toArray())))
                .toList();
        SemModel model = SemModel.of(
                FactorStudies.CHAIN,
                SyntaxOptions.defaults().withGroupEqual(SyntaxOptions.Equal.LOADINGS, SyntaxOptions.Equal.INTERCEPTS));
        UnaryOperator<SemRequest> method = request -> sam ? request.asSam() : request;
        assertSameFit(
                REP.sem(matrices, method.apply(request(model, 151, 150))).fit(),
                REP.sem(rows, method.apply(SemRequest.of(model.withGroup("g")))).fit(),
                1e-6);
    }

    /** Rows that are named like ids must not make the SDs below them pass for a summary. */
    @Test
    void theDeviationsAreKeptWhateverTheCaseOfTheNames() {
        Dataset matrix = file(",A1,A2,A3,A4,A5|a1,1|a2,.5,1|a3,0,0,1|a4,0,0,0,1|a5,0,0,0,0,1|SD,2,3,1,1,1");
        RepAssertions.assertThat(REP.sem(matrix, request(SemModel.of("A2 ~ slope*A1"), 100))
                        .parameter("slope")
                        .raw())
                .isCloseTo(0.75, 1e-7);
    }

    @Test
    void aModelAsWrittenHasTheMatrixsMeansOnceItsInterceptsAreFree() {
        Dataset matrix = file(",x,y|x,1|y,.5,1|Mean,2,3");
        SemModel model = SemModel.of("y ~ x; y ~~ y", SyntaxOptions.defaults().withAsWritten(true));
        assertThat(REP.sem(matrix, request(model, 100)).fit().table().hasMeans())
                .isFalse();
        assertThat(REP.sem(matrix, request(model.withSwitch(SemModel.Switch.INT_OV_FREE, true), 100))
                        .fit()
                        .table()
                        .hasMeans())
                .isTrue();
    }

    @Test
    void aRowOfAnUnknownNameIsNamed() {
        assertThatThrownBy(() -> REP.sem(file(",x,y,z|x,1|y,.5,1|z,.2,.4,1|Sigma,2,3,1"), request(PATH, 100)))
                .hasMessageContainingAll("'Sigma'", "Mean and SD");
    }

    @Test
    void correlationsWithoutDeviationsGetAWarning() {
        assertThat(codes(REP.sem(file("x,y,z|1|.5,1|.2,.4,1"), request(PATH, 100))))
                .containsExactly("correlations-as-covariances");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "x,y,z|4,3,0.4|2,9,1.2|0.4,1.2,1 => not symmetric",
                "x,y,z|1|.9,1|-.9,.9,1 => not positive definite",
                "x,y,z|1|1.5,1|.2,.4,1 => not positive definite",
                ",x,y,z|x,4,,|y,,9,|z,0.4,1.2,1 => no value for",
                "x,y,w|4|3,9|0.4,1.2,1 => no variable 'z'",
                "x,y,z|4,3,0.4|3,9,1.2 => 2 rows for 3 columns",
                ",x,y,z|x,1,,|y,.5,1,|z,.2,.4,1|SD,2,,1 => no standard deviation for 'y'"
            })
    void refusesWhatIsNoCovarianceMatrix(String lines, String message) {
        assertThatThrownBy(() -> REP.sem(file(lines), request(PATH, 100)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"fiml, STANDARD", "mlr, ROBUST", "mlm, ROBUST", "ml, ROBUST", "ml, BOOTSTRAP", "ml, JACKKNIFE"})
    void refusesAMethodThatNeedsRows(String estimator, StandardErrors kind) {
        SemRequest request = request(PATH, 100)
                .withOptions(FitOptions.defaults().withEstimator(estimator).withStandardErrors(kind));
        assertThatThrownBy(() -> REP.sem(file(FULL), request))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rows of data");
    }

    @Test
    void meansNeedTheirRow() {
        assertThatThrownBy(() -> REP.sem(file(FULL), request(SemModel.of("y ~ x + 1"), 100)))
                .hasMessageContaining("row named Mean");
    }

    /** One factor for two pairs of items that have little to do with each other. */
    @Test
    void aMaximumThatAnUnboundedSearchBeatsIsCalledLocal() {
        Dataset matrix = file("a,b,c,d,e|1|0,1|.1,.5,1|.1,0,.4,1|.6,.1,.1,.1,1|1,1,1,1,1");
        assertThat(codes(REP.sem(matrix, request(SemModel.of("f =~ a + b + c + d + e"), 200))))
                .containsExactly("local-maximum");
    }
}
