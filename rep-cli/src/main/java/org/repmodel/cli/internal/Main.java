package org.repmodel.cli.internal;

import java.nio.file.Path;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(new Cli(new Terminal(System.in, System.out, System.err, Path.of(""))).run(args));
    }
}
