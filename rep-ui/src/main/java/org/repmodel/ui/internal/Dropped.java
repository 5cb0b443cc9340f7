package org.repmodel.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.Scales;
import org.repmodel.sdk.Rep;

/** Tells what a dropped file is for: a scoring key, item covariates, labels, a model, an earlier result, or data. */
final class Dropped {

    static final String COVARIATES = "covariates.file";
    static final String LABELS = "options.labels";

    /** A table that is not the data is no larger than this. */
    private static final int SMALL_FILE = 256 << 10;

    private Dropped() {}

    /** Returns the choices with the file put to its use. */
    static Choices add(Choices choices, Rep rep, Path file, int bytes) {
        String name = file.toString();
        String lower = name.toLowerCase(Locale.ROOT);
        // A saved analysis says what its files are for.
        boolean known = choices.list(SavedChoices.DIGESTS).stream().anyMatch(saved -> saved.endsWith("  " + name));
        if (lower.endsWith(".json") || choices.list(DataStep.FILES).contains(name)) {
            return choices;
        }
        if (lower.endsWith(".lav")) {
            Choices all = choices;
            for (Kind kind : known ? List.<Kind>of() : List.of(Kind.SEM, Kind.SAM, Kind.TSSEM)) {
                all = all.with(kind.command() + ".syntax", rep.readText(file));
            }
            return all;
        }
        Optional<Dataset> small = bytes > SMALL_FILE ? Optional.empty() : peek(rep, file);
        if (small.filter(data -> data.has("scale") && data.has("item") && data.has("reversed"))
                .isPresent()) {
            boolean changedOnThePage = known && !choices.text(ScaleKey.SOURCE).equals(name);
            return changedOnThePage ? choices : ScaleKey.add(choices, Scales.from(small.orElseThrow()), name);
        }
        if (known) {
            return choices;
        }
        if (small.filter(data ->
                        data.has("name") && data.has("label") && data.columns().size() == 2)
                .isPresent()) {
            return choices.with(LABELS, name);
        }
        return small.filter(data ->
                                data.has("item") && data.column("item").levels().size() == data.rowCount())
                        .isPresent()
                ? choices.with(COVARIATES, name)
                : choices.plus(DataStep.FILES, name);
    }

    /** Returns the choices without any use of the file. */
    static Choices remove(Choices choices, String name) {
        Choices rest = choices.minus(DataStep.FILES, name)
                .minus(COVARIATES, name)
                .minus(LABELS, name)
                .with(
                        SavedChoices.DIGESTS,
                        choices.list(SavedChoices.DIGESTS).stream()
                                .filter(saved -> !saved.endsWith("  " + name))
                                .toList());
        return name.equals(choices.text(ScaleKey.SOURCE)) ? new ScaleKey(Map.of()).into(rest) : rest;
    }

    /** Returns what to say after a file's size, which is nothing for data. */
    static String useOf(Choices choices, String name) {
        Map<String, String> uses =
                Map.of(ScaleKey.SOURCE, ", the scoring key", COVARIATES, ", item covariates", LABELS, ", your labels");
        return uses.entrySet().stream()
                .filter(use -> choices.text(use.getKey()).equals(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(choices.list(DataStep.FILES).contains(name) ? "" : ", not read as data");
    }

    private static Optional<Dataset> peek(Rep rep, Path file) {
        try {
            return Optional.of(rep.read(file));
        } catch (InputException e) {
            // It is taken for data, and the first step says why it cannot be read.
            return Optional.empty();
        }
    }
}
