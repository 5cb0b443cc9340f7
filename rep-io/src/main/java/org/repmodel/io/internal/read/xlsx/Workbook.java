package org.repmodel.io.internal.read.xlsx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.api.shared.Names;
import org.repmodel.io.internal.read.Bounded;

/** Opens a workbook and chooses its sheet. */
final class Workbook {
    private Workbook() {}

    static Dataset read(ReadRequest request) throws IOException {
        try (InputStream in = request.open()) {
            byte[] bytes = in.readAllBytes();
            boolean hasStyles = checkArchive(bytes, request.name());
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(hasStyles, false))) {
                return read(book, request);
            }
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException("it is not a sound Excel workbook", e);
        }
    }

    /** Checks the parts' sizes and checksums, which the library does not, and returns whether there are styles. */
    private static boolean checkArchive(byte[] bytes, String file) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw new InputException(file + " is a ZIP archive, but not an Excel workbook. Unpack the data file"
                        + " from it, or save the data as .xlsx or .csv.");
            }
            long size = 0;
            for (ZipArchiveEntry part : parts) {
                Bounded.require(part.getSize());
                size += Math.max(0, part.getSize());
                Bounded.require(size);
            }
            for (ZipArchiveEntry part : parts) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
                    in.skipNBytes(part.getSize());
                    if (in.read() >= 0 || in.getChecksum().getValue() != part.getCrc()) {
                        throw new IOException("a checksum is wrong");
                    }
                }
            }
            return parts.stream().anyMatch(part -> part.getName().endsWith("styles.xml"));
        } catch (IOException e) {
            throw new IOException("its ZIP archive is not whole", e);
        }
    }

    private static Dataset read(ReadableWorkbook book, ReadRequest request) throws IOException {
        List<Sheet> sheets = book.getSheets().toList();
        Optional<String> given = request.options().sheet();
        if (given.isPresent()) {
            return new SheetTable(named(sheets, given.get()), request).read();
        }
        List<SheetTable> best = new ArrayList<>();
        int bestMerit = 0;
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE || sheets.size() == 1) {
                SheetTable table = new SheetTable(sheet, request);
                int merit = table.merit();
                if (merit > bestMerit) {
                    bestMerit = merit;
                    best.clear();
                }
                if (merit == bestMerit) {
                    best.add(table);
                }
            }
        }
        if (best.isEmpty()) {
            throw new InputException(
                    "No sheet of " + request.name() + " is visible. Choose one with ReadOptions.withSheet.");
        }
        Dataset data = best.get(0).read();
        if (best.size() == 1) {
            return data;
        }
        List<String> others = best.stream().skip(1).map(SheetTable::name).toList();
        return data.withWarning(new Warning(
                "sheet-chosen",
                "Sheet '" + best.get(0).name() + "' of " + request.name() + " was read, but others could be meant: "
                        + Names.list(others) + ". Choose with ReadOptions.withSheet."));
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        List<String> found = Names.matches(name, names);
        if (found.size() == 1) {
            return sheets.get(names.indexOf(found.get(0)));
        }
        if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= sheets.size()) {
            return sheets.get(Integer.parseInt(name) - 1);
        }
        throw Names.unknown("sheet", name, names);
    }
}
