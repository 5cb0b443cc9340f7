package org.repmodel.groupmod.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.ExchangeableModel;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;

class MultiGroupTableTest {
    private static final Model MODEL = ExchangeableModel.of(
                    Design.builder().p1("a").p2("b").build())
            .role("p1", ExchangeableModel.Level.P1, "P1")
            .role("p2", ExchangeableModel.Level.P2, "P2")
            .within("p1", "p2", "hc", "hearsay consensus")
            .elevation("p1", "p2", "gap", "P1 − P2")
            .mainEffects("hc")
            .build();

    private final List<Warning> notes = new ArrayList<>();

    private List<String> labels(Grouping grouping, String... groups) {
        Equality equality = Equality.of(grouping, MODEL, List.of(groups), notes::add);
        return MultiGroupTable.of(MODEL.table(), List.of(groups), equality, grouping.genericLabels()).rows().stream()
                .filter(row -> row.name().equals("hc"))
                .map(Parameter::label)
                .toList();
    }

    @Test
    void valuesThatReduceToOneLabelStayApart() {
        assertThat(labels(Grouping.NONE, "a b", "a/b", "téléphone", "友人", "2nd"))
                .containsExactly("a_b_hc", "a_b_2_hc", "telephone_hc", "grp4_hc", "grp_2nd_hc");
    }

    @Test
    void numericGroupsAndGenericLabelsAreNumbered() {
        assertThat(labels(Grouping.NONE, "2", "10")).containsExactly("grp1_hc", "grp2_hc");
        assertThat(labels(Grouping.NONE.withGenericLabels(), "a", "b")).containsExactly("grp1_hc", "grp2_hc");
    }

    @Test
    void groupsAreNamedByValueBeforePosition() {
        assertThat(labels(Grouping.NONE.withEqualGroups("2", "3"), "2", "10", "30"))
                .containsExactly("grp1_hc", "grp2_hc", "grp1_hc");
        assertThat(labels(Grouping.NONE.withEqualGroups("B", "grp3"), "a", "b", "c"))
                .containsExactly("a_hc", "b_hc", "b_hc");
        assertThat(notes).extracting(Warning::code).containsExactly("name-matched");
        assertThat(labels(Grouping.NONE.withEqualParameters("main"), "a", "b")).containsExactly("hc", "hc");
    }

    @Test
    void aRequestThatWouldConstrainNothingIsAnError() {
        for (Grouping grouping : List.of(
                Grouping.NONE.withEqualGroups("a"),
                Grouping.NONE.withEqualGroups("a", "grp1"),
                Grouping.NONE.withEqualGroups("all").withEqualParameters("none"))) {
            assertThatThrownBy(() -> labels(grouping, "a", "b"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("constrain nothing");
        }
        assertThatThrownBy(() -> labels(Grouping.NONE.withEqualParameters("gap"), "a", "b"))
                .hasMessageContainingAll("'gap'", "int_p1");
        assertThatThrownBy(() -> labels(Grouping.NONE.withEqualParameters("hc")))
                .hasMessageContaining("Design.Builder.group");
    }

    @Test
    void aSavedModelsGroupsMustBeTheDatas() {
        Column column = Column.text("site", List.of("north", "South"));
        assertThat(GroupValues.of(column, List.of("south", "north"), notes::add))
                .containsExactly("South", "north");
        assertThatThrownBy(() -> GroupValues.of(column, List.of("north", "east"), notes::add))
                .hasMessageContainingAll("built for the groups north, east", "'site' has north, South");
    }

    @Property(seed = "3", tries = 200)
    void freeGroupsNeverShareALabel(@ForAll("values") Set<String> groups) {
        ParameterTable table = MultiGroupTable.of(MODEL.table(), List.copyOf(groups), Equality.NONE, false);
        assertThat(table.rows())
                .extracting(Parameter::label)
                .doesNotHaveDuplicates()
                .allMatch(label -> label.matches("[A-Za-z]\\w*"));
    }

    @Provide
    Arbitrary<Set<String>> values() {
        return Arbitraries.strings()
                .withChars("vV_ é/12p")
                .ofMinLength(1)
                .ofMaxLength(4)
                .set()
                .ofMinSize(2)
                .ofMaxSize(12);
    }
}
