package org.repmodel.api.data;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A file for a {@link DataReader} to read. */
public final class ReadRequest {
    private final String name;
    private final Content content;
    private final ReadOptions options;

    /** The bytes of a file, which can be read more than once. */
    @FunctionalInterface
    public interface Content {
        /** Returns a new stream from the first byte. */
        InputStream open() throws IOException;
    }

    public ReadRequest(String name, Content content, ReadOptions options) {
        this.name = name;
        this.content = content;
        this.options = options;
    }

    /** Returns the file's name, for messages. */
    public String name() {
        return name;
    }

    public ReadOptions options() {
        return options;
    }

    /** Returns a new stream of the unpacked content, for the caller to close. */
    public InputStream open() throws IOException {
        return content.open();
    }

    /** Starts a table with all of the file's columns. */
    public TableBuilder table(List<String> columnNames) {
        return new TableBuilder(name, columnNames, options);
    }
}
