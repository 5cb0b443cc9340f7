import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs many command lines in one JVM. Each FILE.args in a directory holds one, with a tab between its arguments. Its
 * output goes to FILE.out, or its error to FILE.err.
 */
public final class Batch {
    private Batch() {}

    public static void main(String[] directory) throws Exception {
        // The command line's classes are not public, since they are no API.
        Class<?> terminal = Class.forName("org.repmodel.cli.internal.Terminal");
        Class<?> cli = Class.forName("org.repmodel.cli.internal.Cli");
        Constructor<?> newTerminal =
                terminal.getDeclaredConstructor(InputStream.class, PrintStream.class, PrintStream.class, Path.class);
        Constructor<?> newCli = cli.getDeclaredConstructor(terminal);
        Method run = cli.getDeclaredMethod("run", String[].class);
        newTerminal.setAccessible(true);
        newCli.setAccessible(true);
        run.setAccessible(true);
        try (var files = Files.newDirectoryStream(Path.of(directory[0]), "*.args")) {
            for (Path file : files) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                ByteArrayOutputStream err = new ByteArrayOutputStream();
                Object console = newTerminal.newInstance(
                        InputStream.nullInputStream(), new PrintStream(out), new PrintStream(err), Path.of(""));
                Object arguments = Files.readString(file).strip().split("\t", -1);
                boolean succeeded =
                        run.invoke(newCli.newInstance(console), arguments).equals(0);
                String name = file.getFileName().toString().replace(".args", succeeded ? ".out" : ".err");
                Files.write(file.resolveSibling(name), (succeeded ? out : err).toByteArray());
            }
        }
    }
}
