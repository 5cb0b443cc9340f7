package org.repmodel.nd4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Parameter;
import org.repmodel.sdk.Rep;

class NdArraysTest {
    private static final List<String> NAMES = List.of("a", "b");
    private static final double[][] ROWS = {{1, 2}, {2, 1}, {3, 5}, {6, 4}};

    @Test
    void readsViewsInEitherOrderAndAnyPrecision() {
        INDArray byColumn = Nd4j.createFromArray(new double[][] {{1, 2, 3}, {4, Double.NaN, 6}});
        for (INDArray rows : List.of(
                byColumn.transpose(),
                byColumn.transpose().dup('c'),
                byColumn.castTo(DataType.FLOAT).transpose())) {
            Dataset data = NdArrays.dataset(rows, NAMES);
            assertThat(data.column("a").number(2)).isEqualTo(3);
            assertThat(data.column("b").number(0)).isEqualTo(4);
            assertThat(data.column("b").isMissing(1)).isTrue();
        }
    }

    @Test
    void refusesAnotherShape() {
        assertThatThrownBy(() -> NdArrays.dataset(Nd4j.zeros(4, 3), NAMES))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("[4, 3]");
    }

    /** One triad is saturated, so the estimates are the sample's moments and the means' covariance is S/n. */
    @Test
    void givesResultsAsArrays() {
        Dataset data = NdArrays.dataset(Nd4j.createFromArray(ROWS), NAMES);
        Fit fit =
                Rep.create().fit(data, Design.builder().p1("a").p2("b").build()).fit();
        List<String> names = fit.table().rows().stream().map(Parameter::name).toList();
        assertThat(NdArrays.estimates(fit).getDouble(names.indexOf("hc"))).isCloseTo(1.75, within(1e-6));
        assertThat(NdArrays.covariance(fit).getDouble(names.indexOf("int_p1"), names.indexOf("int_p2")))
                .isCloseTo(1.75 / 4, within(1e-6));
        assertThat(NdArrays.means(fit.implied(0)).toDoubleVector()).containsExactly(new double[] {3, 3}, within(1e-6));
        assertThat(NdArrays.covariances(fit.implied(0)).toDoubleMatrix()[0])
                .containsExactly(new double[] {3.5, 1.75}, within(1e-6));
    }
}
