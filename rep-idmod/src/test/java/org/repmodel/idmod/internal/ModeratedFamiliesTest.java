package org.repmodel.idmod.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.model.Moderation;
import org.repmodel.api.model.Structure;
import org.repmodel.idmod.shared.Centring;
import org.repmodel.testkit.ModelSpecContract;

class ModeratedFamiliesTest {
    private abstract static class Contract extends ModelSpecContract {
        private final ModelSpec spec;
        private final Design design;

        Contract(ModelSpec spec, String outcome, String predictor) {
            this.spec = spec;
            design = Design.builder()
                    .role(outcome, List.of("y1", "y2"))
                    .role(predictor, List.of("x1", "x2"))
                    .moderator("m1", "m2")
                    .build();
        }

        @Override
        protected ModelSpec spec() {
            return spec;
        }

        @Override
        protected List<Design> designs() {
            return List.of(
                    design,
                    design.toBuilder().moderator("shared").build(),
                    design.toBuilder().interaction("xm1", "xm2").build(),
                    design.toBuilder().structure(Structure.LEGACY).build());
        }
    }

    @Nested
    class Consensus extends Contract {
        Consensus() {
            super(new ConsensusIdmodSpec(), "p1", "p2");
        }
    }

    @Nested
    class Accuracy extends Contract {
        Accuracy() {
            super(new AccuracyIdmodSpec(), "self", "p2");
        }
    }

    @Nested
    class Generic extends Contract {
        Generic() {
            super(new GenericIdmodSpec(), "rating_1", "rating_2");
        }
    }

    /** By hand: the predictor's pooled mean over the rows with a group is (1 + 2 + 3 + 6)/4 = 3, the moderator's 15. */
    @Test
    void centresOnOnePooledMeanAndMultiplies() {
        Dataset data = Dataset.of(List.of(
                Column.numeric("x1", 1, 2, 100),
                Column.numeric("x2", 3, 6, Double.NaN),
                Column.numeric("m", 10, 20, 100),
                Column.text("group", Arrays.asList("a", "b", null))));
        Moderation moderation =
                new Moderation("b", "i", "int", "v", List.of("x1", "x2"), List.of("m"), List.of("p1", "p2"), true);
        Dataset centred = new Centring(moderation, Optional.of("group")).apply(data);
        assertThat(centred.column("x1").number(0)).isEqualTo(-2);
        assertThat(centred.column("p1").number(0)).isEqualTo(10);
        assertThat(centred.column("p2").number(1)).isEqualTo(15);
        assertThat(centred.column("p2").isMissing(2)).isTrue();
    }
}
