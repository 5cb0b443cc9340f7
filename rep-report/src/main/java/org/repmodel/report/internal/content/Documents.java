package org.repmodel.report.internal.content;

import org.repmodel.api.InputException;
import org.repmodel.api.meta.MetaAnalysis;
import org.repmodel.api.meta.TssemAnalysis;
import org.repmodel.api.profile.ProfileAnalysis;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.DataDescription;
import org.repmodel.api.result.ModelDescription;
import org.repmodel.api.result.PowerAnalysis;
import org.repmodel.api.result.Result;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.api.result.TraitAnalysis;
import org.repmodel.report.ReportOptions;
import org.repmodel.report.internal.document.Document;

/** Chooses the document for a result. */
public final class Documents {
    private Documents() {}

    public static Document of(Result result, ReportOptions options) {
        if (result instanceof Analysis analysis) {
            return new AnalysisDocument(analysis, options);
        }
        if (result instanceof ModelDescription model) {
            return new ModelDocument(model);
        }
        if (result instanceof SemAnalysis sem) {
            return new SemDocument(sem, options);
        }
        if (result instanceof TraitAnalysis traits) {
            return new TraitDocument(traits, options);
        }
        if (result instanceof PowerAnalysis power) {
            return new PowerDocument(power);
        }
        if (result instanceof MetaAnalysis meta) {
            return new MetaDocument(meta, options);
        }
        if (result instanceof TssemAnalysis tssem) {
            return new TssemDocument(tssem, options);
        }
        if (result instanceof ProfileAnalysis profile) {
            return new ProfileDocument(profile);
        }
        if (result instanceof DataDescription data) {
            return new DataDocument(data);
        }
        throw new InputException("There is no report for a " + result.getClass().getName() + ".");
    }
}
