package org.repmodel.cli.internal;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.repmodel.api.InputException;

/**
 * Where a command runs. Text goes out as UTF-8 in any locale.
 *
 * @param directory what relative paths are relative to
 */
record Terminal(InputStream in, PrintStream out, PrintStream err, Path directory) {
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
