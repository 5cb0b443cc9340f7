package org.repmodel.cli.internal;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.repmodel.api.InputException;
import org.repmodel.api.Progress;

/**
 * Where a command runs. Text goes out as UTF-8 in any locale.
 *
 * @param directory what relative paths are relative to
 * @param progress what follows long work, if not a bar on standard error
 */
record Terminal(InputStream in, PrintStream out, PrintStream err, Path directory, Optional<Progress> progress) {

    Terminal(InputStream in, PrintStream out, PrintStream err, Path directory) {
        this(in, out, err, directory, Optional.empty());
    }

    void print(String text) {
        out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
        if (out.checkError()) {
            throw new InputException("The output could not be written in full.");
        }
    }

    void complain(String line) {
        err.writeBytes((line + "\n").getBytes(StandardCharsets.UTF_8));
        err.flush();
    }
}
