package org.repmodel.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.report.ReportOptions;
import org.repmodel.report.internal.document.Document;
import org.repmodel.report.internal.document.Table;
import org.repmodel.report.internal.document.Text;

/** The report of a structural equation model, by SAM too. */
final class SemDocument implements Document {
    private final SemAnalysis analysis;
    private final Fit fit;
    private final ReportOptions options;

    SemDocument(SemAnalysis analysis, ReportOptions options) {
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
            Table.Builder table = FitTables.start("Model fit");
            FitTables.addRows(table, "Model", fit.measures());
            table.note(FitTables.likelihoodNote(fit.measures())).addTo(tables);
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
}
