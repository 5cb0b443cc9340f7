package org.repmodel.api.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.data.Column;

class SimilarLevelsTest {
    private static Column column(String common, String rare) {
        return Column.text(
                "x",
                Stream.concat(Collections.nCopies(8, common).stream(), Stream.of(rare))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "friend,friend.",
        "in person,in-person",
        "café,cafe",
        "friend,freind",
        "written,writen",
        "a,A",
        "close friend,close friends"
    })
    void findsASecondSpelling(String common, String rare) {
        assertThat(SimilarLevels.ofGroups(column(common, rare)))
                .singleElement()
                .asString()
                .contains("'" + common + "'", "'" + rare + "'");
    }

    /** Each of a set of real categories in turn is the rare one. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "male,female,other",
                "mother,father,other,brother",
                "CS+,CS-",
                "Study 1,Study 2,Study 12,Study 1.2",
                "groupA,groupB",
                "Iran,Iraq,Ireland",
                "Austria,Australia",
                "<5,>5,5",
                "1.11,11.1,111",
                "1-2,12",
                "Smith 2019a,Smith 2019b",
                "intragroup,intergroup",
                "pretest,posttest,retest",
                "-,?"
            })
    void leavesDifferentCategoriesAlone(String levels) {
        for (String common : levels.split(",")) {
            for (String rare : levels.split(",")) {
                assertThat(SimilarLevels.ofGroups(column(common, rare))).isEmpty();
            }
        }
    }

    /** Studies with two to six categories of very unequal size, drawn from words that studies use. */
    @Test
    void soundCategoriesRaiseItLessThanOnceInAHundred() {
        List<String> words = new ArrayList<>(
                List.of(("friend parent partner sibling stranger teacher colleague coworker manager peer"
                                + " self other mother father student graduate undergraduate online offline written spoken video"
                                + " audio control treatment placebo waitlist positive negative neutral mixed single married divorced"
                                + " widowed male female women urban rural suburban public private primary secondary tertiary high"
                                + " higher lower medium young younger older adult child English German French Dutch Danish Spanish")
                        .split(" ")));
        Random random = new Random(13);
        int raised = 0;
        for (int study = 0; study < 1000; study++) {
            Collections.shuffle(words, random);
            int count = 2 + random.nextInt(5);
            List<String> cells = Stream.generate(() -> words.get((int) (count * Math.pow(random.nextDouble(), 3))))
                    .limit(80)
                    .toList();
            raised += SimilarLevels.ofGroups(Column.text("x", cells)).isEmpty() ? 0 : 1;
        }
        assertThat(raised).isLessThan(10);
    }

    @Test
    void idsMayDifferByALetter() {
        assertThat(SimilarLevels.ofIds(column("Meyer 2019", "Meier 2019"))).isEmpty();
        assertThat(SimilarLevels.ofIds(column("1.1", "1.10"))).isEmpty();
        assertThat(SimilarLevels.ofIds(column("Meyer et al. (2019)", "Meyer et al 2019")))
                .hasSize(1);
    }
}
