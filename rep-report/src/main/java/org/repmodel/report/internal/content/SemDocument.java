package org.repmodel.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.report.Chart;
import org.repmodel.api.report.Document;
import org.repmodel.api.report.DocumentOptions;
import org.repmodel.api.report.Numbers;
import org.repmodel.api.report.Table;
import org.repmodel.api.report.Text;
import org.repmodel.api.result.SemAnalysis;

/** The report of a structural equation model, by SAM too. */
final class SemDocument implements Document {
    private final SemAnalysis analysis;
    private final Fit fit;
    private final DocumentOptions options;

    SemDocument(SemAnalysis analysis, DocumentOptions options) {
        this.analysis = analysis;
        this.fit = analysis.fit();
        this.options = options;
    }

    @Override
    public String title() {
        return fit.stages().isPresent() ? "Structural-after-measurement model" : "Structural equation model";
    }

    @Override
    public List<Text> overview() {
        List<Text> lines = Phrases.sampleAndMethod(fit);
        fit.stages().ifPresent(stages -> lines.add(Text.of("Approach: {}", SamTables.settings(stages.options()))));
        return lines;
    }

    @Override
    public List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        Optional<SamStages> stages = fit.stages();
        if (stages.isPresent()) {
            SamTables.addFit(stages.get(), tables);
        } else {
            FitTables.add("Model fit", fit.measures(), tables);
        }
        ParameterTables.addParameters(fit.parameters(), fit.estimation().level(), Phrases.methodNote(fit), tables);
        ParameterTables.addRSquared(fit.rSquared(), tables);
        stages.ifPresent(sam -> SamTables.addFactors(sam, tables));
        ParameterTables.addDiagnostics(fit, options, tables);
        return tables;
    }

    @Override
    public Optional<String> syntax() {
        return Optional.of(analysis.syntax());
    }

    @Override
    public List<Text> findings() {
        List<Text> model = new ArrayList<>(List.of(Phrases.fitted(fit, "The model")));
        model.add(heldEqual());
        Optional<SamStages> stages = fit.stages();
        if (stages.isPresent()) {
            SamStages sam = stages.get();
            model.add(Text.of(
                    "Measurement came first, in {}, and then the structure ({}).",
                    Numbers.count(sam.blocks().size(), "block"),
                    SamTables.settings(sam.options())));
            model.add(Phrases.fit("The structural step", sam.structural().measures()));
        } else {
            model.add(Phrases.fit("The model", fit.measures()));
        }
        return Phrases.paragraphs(List.of(model, new PathSummary(fit).sentences()));
    }

    private Text heldEqual() {
        Map<String, String> settings = analysis.provenance().options();
        String kinds = settings.getOrDefault("group-equal", "");
        if (kinds.isEmpty()) {
            return Text.EMPTY;
        }
        List<String> names = Stream.of(kinds.split(",\\s*", -1))
                .map(kind -> kind.equals("means")
                        ? "latent means"
                        : kind.replaceAll("[._-]", " ").replace("lv ", "latent "))
                .toList();
        String freed = settings.getOrDefault("group-partial", "");
        return Text.of(
                "The {} were held equal across the groups{}.",
                Text.series(names),
                freed.isEmpty() ? "" : ", except for " + freed);
    }

    @Override
    public List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        new PathSummary(fit).addChart(charts);
        return charts;
    }
}
