package org.repmodel.metaanalysis.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.meta.MetaAnalysisRequest;

/** Warnings about what a column seems to hold. They read names and labels, so chance in the numbers cannot raise them. */
class SuspectColumnsTest {
    private static final Dataset DATA = Fixtures.example("effects.csv");

    private static List<String> codes(Dataset data, MetaAnalysisRequest request) {
        return Fixtures.run(data, request).warnings().stream()
                .map(Warning::code)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "se, error",
        "SE_z, error",
        "sei, error",
        "Std. Error, error",
        "stdErr, error",
        "seTE, error",
        "v, variance",
        "vi, variance",
        "var_z, variance",
        "Sampling variance, variance",
        "se2, variance",
        "se_squared, neither",
        "precision, neither",
        "baseline, neither",
        "sev, neither"
    })
    void aNameThatSaysOtherwiseIsSuspect(String name, String says) {
        Dataset data = DATA.with(DATA.column("v").renamed(name));
        assertThat(codes(data, MetaAnalysisRequest.ofVariances("z", name, "study"))
                        .contains("suspect-variance"))
                .isEqualTo(says.equals("error"));
        assertThat(codes(data, MetaAnalysisRequest.ofStandardErrors("z", name, "study"))
                        .contains("suspect-variance"))
                .isEqualTo(says.equals("variance"));
    }

    @Test
    void aMisspeltLevelIsToldOnce() {
        MetaAnalysisRequest request =
                Fixtures.REQUEST.withModerator("informant").withModerator("informant + months");
        assertThat(codes(DATA, request)).doesNotContain("similar-groups");
        Dataset misspelt = Fixtures.withText(
                DATA,
                "informant",
                row -> row == 0 ? "freind" : DATA.column("informant").text(row));
        assertThat(codes(misspelt, request)).containsOnlyOnce("similar-groups");
    }
}
