package org.example.modular;

import com.google.inject.Guice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.model.Design;
import org.repmodel.api.result.Analysis;
import org.repmodel.report.Format;
import org.repmodel.report.Report;
import org.repmodel.sdk.Rep;
import org.repmodel.sdk.RepModule;

/** Reads the file that is named first, and writes its analysis to the directory that is named second. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        Rep rep = Guice.createInjector(new RepModule()).getInstance(Rep.class);
        Design design = Design.builder()
                .p1("A_C_warmth", "C_A_warmth")
                .p2("B_C_warmth", "D_A_warmth")
                .build();
        Analysis analysis = rep.fit(
                rep.read(Path.of(args[0])), design, FitOptions.defaults().withEstimator("listwise"));

        Files.writeString(Path.of(args[1], "modular.json"), rep.toJson(analysis));
        Report report = Report.of(analysis);
        Files.write(Path.of(args[1], "modular.docx"), report.bytes(Format.DOCX));
        Files.write(Path.of(args[1], "modular.html"), report.bytes(Format.HTML));
    }
}
