package org.repmodel.ui.internal;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.repmodel.api.InputException;
import org.repmodel.api.shared.Limits;

/**
 * The files that the user has dropped. They are held in a file system in memory: no path in it leads to the disk, and
 * nothing is left of them however the server ends.
 */
final class Uploads implements AutoCloseable {
    static final int LIMIT = 200 << 20;
    static final String TOO_LARGE = "The files may have 200 MB together. Zip a large one, or use the command line.";

    private static final int MOST_FILES = 100;

    private final FileSystem memory = Jimfs.newFileSystem(Configuration.unix());
    private final Map<String, Upload> files = new LinkedHashMap<>();

    /** A dropped file. */
    record Upload(String name, int bytes, String sha256) {}

    /** Keeps a file in place of any of the same name, and returns the name that it has here. */
    String put(String given, byte[] content) {
        // A name that starts with a dash would pass for a flag.
        String name = given.replaceAll("(?s)^.*[/\\\\]|\\p{Cntrl}", "")
                .replaceAll("^[-.\\s]+", "")
                .strip()
                .replace(ScaleKey.FILE, "own-" + ScaleKey.FILE);
        if (name.isEmpty() || name.length() > 200) {
            throw new InputException("The file needs a name of at most 200 characters.");
        }
        long others = files.values().stream()
                .filter(file -> !file.name().equals(name))
                .mapToLong(Upload::bytes)
                .sum();
        if (others + content.length > LIMIT) {
            throw new InputException(TOO_LARGE);
        }
        Limits.require(files.size() + (files.containsKey(name) ? 0L : 1L), MOST_FILES, "files");
        write(name, content);
        try {
            files.put(
                    name,
                    new Upload(
                            name,
                            content.length,
                            HexFormat.of()
                                    .formatHex(
                                            MessageDigest.getInstance("SHA-256").digest(content))));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
        return name;
    }

    /** Writes a file for the command to read, without listing it as dropped. */
    void write(String name, byte[] content) {
        try {
            Files.write(folder().resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void remove(String name) {
        try {
            if (files.remove(name) != null) {
                Files.delete(folder().resolve(name));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the folder of the files, which is the working directory, so that their paths are their bare names. */
    Path folder() {
        return memory.getPath("");
    }

    List<Upload> all() {
        return List.copyOf(files.values());
    }

    List<String> names() {
        return List.copyOf(files.keySet());
    }

    @Override
    public void close() {
        names().forEach(this::remove);
        try {
            memory.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
