package org.repmodel.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.report.Text;

/** The sentences on the fit of a SAM model, whose stages are tested one by one. */
final class SamFindings {
    private SamFindings() {}

    /** Tells each measurement block's test. A saturated structural step says nothing about those. */
    static Text blocks(SamStages stages) {
        List<Text> sentences = new ArrayList<>();
        List<Text> saturated = new ArrayList<>();
        for (SamStages.Block block : stages.blocks()) {
            Text factors = Text.series(Text.names(block.latents()));
            if (block.fit().measures().df() == 0) {
                saturated.add(factors);
            } else {
                sentences.add(Phrases.fit(Text.of("For {}, the measurement model", factors), block.fit()));
            }
        }
        if (!saturated.isEmpty()) {
            sentences.add(
                    Text.of("The measurement of {} was saturated, and so is not tested.", Text.series(saturated)));
        }
        return Text.join(" ", sentences);
    }
}
