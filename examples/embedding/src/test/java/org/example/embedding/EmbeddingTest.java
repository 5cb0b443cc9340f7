package org.example.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.repmodel.sdk.Rep;
import org.repmodel.testkit.RepAssertions;

class EmbeddingTest {
    /** For one triad it is Pearson's r: the sums of products are 9, 12 and 12. */
    @Test
    void fitsDataInMemory() {
        RepAssertions.assertThat(InMemory.analyse(Rep.create()).effect("hc").standardized())
                .isCloseTo(0.75, 1e-6);
    }

    @Test
    void theReplacedBindingReachesTheEngine() {
        Rep rep = OwnInjector.injector().getInstance(Rep.class);
        assertThat(rep.engine().estimator("complete-rows").id()).isEqualTo("complete-rows");
    }

    @Test
    void pullsInNoCommandLineReportOrNativeCode() {
        assertThat(System.getProperty("java.class.path"))
                .contains("rep-sdk")
                .doesNotContain("rep-cli", "picocli", "jline", "rep-report", "nd4j", "bytedeco");
    }
}
