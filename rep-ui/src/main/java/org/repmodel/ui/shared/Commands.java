package org.repmodel.ui.shared;

import java.nio.file.Path;
import java.util.List;
import org.repmodel.api.Progress;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.result.Result;
import org.repmodel.report.Figure;
import org.repmodel.sdk.Rep;

/** The command line, as the page uses it. The page only fills in arguments, so both give the same results. */
public interface Commands {
    Rep rep();

    /** Reads data by the arguments that every command takes for them. Each file must be in the folder. */
    Dataset read(List<String> arguments, Path folder);

    /** Runs a command and its arguments, and writes nothing. Each file must be in the folder. */
    Outcome analyse(List<String> arguments, Path folder, Progress progress);

    /** Returns a command's own options, without those for reading and writing; none if there is no such command. */
    List<Flag> flags(String command);

    /** Returns a message of the library with flags in place of Java methods. */
    String withFlags(String message);

    /** What a flag takes. */
    enum Takes {
        NOTHING,
        TEXT,
        COLUMN,
        FILE,
        /** A text each time that the flag is repeated. */
        LINES
    }

    /**
     * One option of a command.
     *
     * @param name as it is typed, with its dashes
     * @param main whether it says what to analyse, and not how
     */
    record Flag(String name, Takes takes, String help, boolean required, boolean main) {}

    /** A result, ready to be written. */
    interface Outcome {
        Result result();

        /** Returns the command as it could be typed in a POSIX shell. */
        String commandLine();

        /** Returns the file that {@code --out} would write in a format, such as docx or json. */
        byte[] file(String format);

        List<Figure> figures();
    }
}
