package org.repmodel.sdk.internal.rerun;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.repmodel.api.InputException;
import org.repmodel.api.Progress;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.result.Provenance;
import org.repmodel.api.shared.Words;

/** Reads back what {@link Settings} and the analysers recorded. */
record SavedOptions(Provenance provenance, String file) {
    Optional<String> find(String name) {
        return Optional.ofNullable(provenance.options().get(name));
    }

    String text(String name) {
        return find(name).orElseThrow(() -> missing("its option '" + name + "'"));
    }

    boolean flag(String name) {
        return find(name).filter("true"::equals).isPresent();
    }

    List<String> list(String name) {
        return split(find(name).orElse(""), ",");
    }

    static List<String> split(String text, String separator) {
        return text.isEmpty() ? List.of() : List.of(text.split(separator, -1));
    }

    double number(String name) {
        return numbers(name)[0];
    }

    double[] numbers(String name) {
        try {
            return Stream.of(text(name).split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw new InputException("In " + file + ", the option '" + name + "' is not a number.", e);
        }
    }

    <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        return find(name).map(word -> Words.parse(type, name, word));
    }

    /** Returns what follows a word in the names of options, as "hc" does in "effect hc". */
    List<String> named(String word) {
        return provenance.options().keySet().stream()
                .filter(name -> name.startsWith(word + " "))
                .map(name -> name.substring(word.length() + 1))
                .toList();
    }

    FitOptions fitOptions(Progress progress) {
        FitOptions options = FitOptions.defaults()
                .withProgress(progress)
                .withEstimator(text("estimator"))
                .withLevel(number("level"))
                .withFisherZ(!find("fisher-z").equals(Optional.of("false")))
                .withNonNegativeVariances(flag("non-negative-variances"));
        options = choice("se", StandardErrors.class)
                .map(options::withStandardErrors)
                .orElse(options);
        options = find("cluster").map(options::withCluster).orElse(options);
        if (provenance.seed().isPresent()) {
            options = options.withSeed(provenance.seed().getAsLong()).withDraws((int) number("draws"));
        }
        for (String setting : named("set")) {
            options = options.withSetting(setting, text("set " + setting));
        }
        return options;
    }

    InputException missing(String what) {
        return new InputException(file + ", which RepModel " + provenance.version() + " saved, does not record " + what
                + ". Run the original command once more, and save that result.");
    }
}
