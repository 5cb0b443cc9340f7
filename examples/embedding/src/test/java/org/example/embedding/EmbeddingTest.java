package org.example.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Injector;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.result.SemAnalysis;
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
    void anInjectedEstimatorGetsItsDependency() {
        Injector injector = OwnInjector.injector();
        Rep rep = injector.getInstance(Rep.class);
        Design design = Design.builder().p1("a").p2("b").build();
        rep.fit(
                rep.simulate(Scenario.of(design).withEffect("hc", 0.5), 50, 1),
                design,
                FitOptions.defaults().withEstimator("audited"));
        assertThat(injector.getInstance(OwnInjector.Audit.class).entries()).contains("fitted [a, b]");
    }

    @Test
    void commonsMathReachesTheSameMaximum() {
        Rep own = Rep.create();
        Rep replaced = OwnInjector.injector().getInstance(Rep.class);
        Design design =
                Design.builder().p1("a1", "a2").p2("b1", "b2").self("s1", "s2").build();
        Dataset data = own.simulate(
                Scenario.of(design)
                        .withEffect("hc", 0.5)
                        .withEffect("da", 0.5)
                        .withEffect("ha", 0.4)
                        .withMissingRate(0.1),
                200,
                1);
        SemModel model = SemModel.of("f =~ a1 + b1 + s1; g =~ a2 + b2 + s2");
        for (String estimator : List.of("ml", "fiml")) {
            FitOptions options = FitOptions.defaults().withEstimator(estimator);
            SemAnalysis analysis = replaced.sem(data, model, options);
            assertThat(analysis.provenance().options()).containsEntry("optimiser", "conjugate-gradients");
            assertThat(analysis.fit().measures().loglik())
                    .isCloseTo(own.sem(data, model, options).fit().measures().loglik(), within(1e-7));
        }
    }

    @Test
    void resolvesTheGuavaThatRepModelIsTestedWith() {
        assertThat(System.getProperty("java.class.path")).contains("guava-33.");
    }

    @Test
    void pullsInNoCommandLineReportOrNativeCode() {
        assertThat(System.getProperty("java.class.path"))
                .contains("rep-sdk")
                .doesNotContain("rep-cli", "picocli", "jline", "rep-report", "nd4j", "bytedeco");
    }
}
