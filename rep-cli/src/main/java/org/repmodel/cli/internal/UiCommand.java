package org.repmodel.cli.internal;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.repmodel.api.InputException;
import org.repmodel.ui.shared.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Open a page in the browser that does the analyses without a terminal. It runs on this computer only.",
        footer = "  rep ui")
final class UiCommand extends RepCommand {

    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "N",
            order = 1,
            description = "The port to listen at. Default: any free one.")
    private int port;

    @Option(names = "--no-browser", order = 2, description = "Only print the address.")
    private boolean noBrowser;

    @Override
    void run(Invocation invocation) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException("--port takes a number from 1 to " + HIGHEST_PORT + ", not " + port + ".");
        }
        Terminal terminal = invocation.terminal();
        try (Page page = PageCommands.serve(invocation.rep(), port)) {
            terminal.print(page.address() + "\n");
            terminal.out().flush();
            terminal.complain(
                    "RepModel's page is at this address. To stop it, choose Quit there or press Ctrl+C here.");
            if (!noBrowser) {
                browse(page.address(), terminal);
            }
            page.awaitQuit();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Java's own Desktop class is not there for a headless program. */
    private static void browse(URI address, Terminal terminal) {
        String system = System.getProperty("os.name", "");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address.toString())
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address.toString());
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            terminal.complain("No browser could be opened. Paste the address into one.");
        }
    }
}
