package org.repmodel.report.internal.content;

import org.repmodel.api.InputException;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.ModelDescription;
import org.repmodel.api.result.Result;
import org.repmodel.api.result.SemAnalysis;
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
        throw new InputException("There is no report for a " + result.getClass().getName() + ".");
    }
}
