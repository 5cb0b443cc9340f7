package org.example.agreement;

import org.repmodel.api.report.JsonOut;
import org.repmodel.api.report.Presenter;

/** Gives an {@link Agreement} its JSON and its report. It is named in META-INF/services. */
public final class AgreementPresenter implements Presenter {
    @Override
    public void register(Forms forms) {
        forms.json(Agreement.class, "agreement", AgreementPresenter::json);
        forms.document(Agreement.class, (result, options) -> new AgreementDocument(result));
    }

    private static void json(JsonOut out, Agreement result) {
        out.text("first", result.first()).text("second", result.second());
        out.objects(
                "gaps",
                result.gaps(),
                gap -> out.text("group", gap.group())
                        .integer("n", gap.n())
                        .number("mean", gap.mean().estimate())
                        .interval("ci", gap.mean().lower(), gap.mean().upper()));
    }
}
