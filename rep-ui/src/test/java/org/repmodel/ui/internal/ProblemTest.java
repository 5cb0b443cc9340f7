package org.repmodel.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--se jackknife mends that.|\u201cErrors: jackknife\u201d mends that.",
                "Leave --se out.|Leave \u201cErrors\u201d out.",
                "Add --missing=-99.|Add \u201cCodes\u201d -99.",
                "Check that --people says so, or --seed.|Check that the drawing says so, or --seed."
            })
    void namesFieldsInPlaceOfFlags(String message, String expected) {
        Form form = new Form(Choices.NONE, Optional.empty());
        form.field("a.se", "Errors").fills("--se").as("select", Form.labelled("", List.of("jackknife")));
        form.field("a.missing", "Codes").fills("--missing");
        form.field("a.target", "Target").fills("--people").called("the drawing");
        assertThat(Problem.reworded(message, form.fields())).isEqualTo(expected);
    }
}
