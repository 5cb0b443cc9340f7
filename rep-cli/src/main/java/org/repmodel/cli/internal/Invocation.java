package org.repmodel.cli.internal;

import java.util.List;
import java.util.StringJoiner;
import org.repmodel.sdk.Rep;

/** One run of a command: the facade, the terminal, and the arguments as they were typed. */
record Invocation(Rep rep, Terminal terminal, List<String> arguments) {
    /** Returns the command as it could be typed again in a POSIX shell. */
    String commandLine() {
        StringJoiner line = new StringJoiner(" ").add("rep");
        for (String argument : arguments) {
            line.add(argument.matches("[\\w./,=:@%+-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'");
        }
        return line.toString();
    }
}
