package org.repmodel.api.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void offersTheNearestName() {
        assertThat(Names.suggestion("wramth", List.of("worth", "warmth", "age")))
                .contains("'warmth'");
        assertThat(Names.suggestion("hcc", List.of("ha", "hc"))).contains("'hc'");
        assertThat(Names.suggestion("N", List.of("r", "n"))).contains("'n'");
    }

    @Test
    void offersNoNameWithNothingInCommon() {
        assertThat(Names.suggestion("n", List.of("z", "v", "id"))).isEmpty();
        assertThat(Names.suggestion("warmth", List.of("competence"))).isEmpty();
    }
}
