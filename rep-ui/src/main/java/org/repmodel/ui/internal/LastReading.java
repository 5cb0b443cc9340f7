package org.repmodel.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.repmodel.api.shared.Names;
import org.repmodel.ui.shared.Commands;

/** Holds the data from one request to the next, and reads them again when the files or the choices about them change. */
final class LastReading {
    private List<String> arguments = List.of();
    private List<Uploads.Upload> files = List.of();
    private Optional<Reading> lastSound = Optional.empty();
    private Optional<Problem> problem = Optional.empty();

    void update(Commands commands, Choices choices, Uploads uploads, Function<Throwable, Problem> explain) {
        List<String> wanted = DataStep.arguments(choices);
        if (wanted.equals(arguments) && uploads.all().equals(files)) {
            return;
        }
        arguments = wanted;
        files = uploads.all();
        problem = Optional.empty();
        List<String> absent = choices.list(DataStep.FILES).stream()
                .filter(name -> !uploads.names().contains(name))
                .toList();
        if (!absent.isEmpty()) {
            problem = Optional.of(new Problem(
                    "The saved analysis holds no data. Drop " + Names.list(absent) + " here too.", Step.DATA, ""));
        } else if (choices.list(DataStep.FILES).isEmpty()) {
            forget();
        } else {
            try {
                lastSound = Optional.of(Reading.of(commands.rep(), commands.read(arguments, uploads.folder())));
            } catch (RuntimeException | OutOfMemoryError e) {
                problem = Optional.of(explain.apply(e));
            }
        }
    }

    /** Returns the data by the present choices, unless those are in error. */
    Optional<Reading> current() {
        return lastSound.filter(any -> problem.isEmpty());
    }

    /** Returns the data as they were last read without an error, whose columns are offered while it is mended. */
    Optional<Reading> lastSound() {
        return lastSound;
    }

    Optional<Problem> problem() {
        return problem;
    }

    void forget() {
        lastSound = Optional.empty();
    }
}
