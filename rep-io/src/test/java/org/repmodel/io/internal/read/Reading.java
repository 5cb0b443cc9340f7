package org.repmodel.io.internal.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.repmodel.api.Warning;
import org.repmodel.api.data.DataReader;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.io.shared.read.DataFiles;

/** Reads test files with the readers that the service loader finds. */
public final class Reading {
    public static final DataFiles FILES = new DataFiles(ServiceLoader.load(DataReader.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList());

    private Reading() {}

    public static Dataset text(String content) {
        return text(content, ReadOptions.defaults());
    }

    public static Dataset text(String content, ReadOptions options) {
        return bytes(content.getBytes(StandardCharsets.UTF_8), options);
    }

    static Dataset bytes(byte[] content, ReadOptions options) {
        return FILES.read(new ByteArrayInputStream(content), "study", options);
    }

    static byte[] fixture(String name) {
        try (InputStream in = Reading.class.getResourceAsStream("/data/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double[] numbers(Dataset data, String name) {
        return IntStream.range(0, data.rowCount())
                .mapToDouble(data.numeric(name)::number)
                .toArray();
    }

    static List<String> texts(Dataset data, String name) {
        return IntStream.range(0, data.rowCount())
                .mapToObj(data.column(name)::text)
                .toList();
    }

    static List<String> codes(Dataset data) {
        return data.warnings().stream().map(Warning::code).toList();
    }
}
