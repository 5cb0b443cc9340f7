package org.repmodel.io.internal.read.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.repmodel.api.InputException;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Quotes;
import org.repmodel.io.internal.read.Bounded;

/** The parts of a workbook. They are matched by local name, so that Strict and Transitional files read alike. */
final class Archive implements Closeable {
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new LinkedHashMap<>();
    private final XMLInputFactory xml = XMLInputFactory.newDefaultFactory();

    /** Reads the content of one part, element by element. */
    @FunctionalInterface
    interface Visitor {
        /** Is called at the start of each element, and returns whether to go on. */
        boolean visit(XMLStreamReader element) throws XMLStreamException, IOException;
    }

    Archive(byte[] bytes) throws IOException {
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IOException e) {
            throw new IOException("its ZIP archive is not whole", e);
        }
        for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
            if (!part.isDirectory()) {
                parts.put(part.getName().replace('\\', '/').toLowerCase(Locale.ROOT), part);
            }
        }
    }

    /** Returns the name of the workbook's part, or refuses the archive as what it is. */
    String workbook(String file) {
        return find("(.*/)?workbook\\d*\\.xml").orElseThrow(() -> new InputException(file + " is " + otherKind()));
    }

    private String otherKind() {
        String[][] kinds = {
            {"content\\.xml", "an OpenDocument file (.ods)", "In LibreOffice, save it as .xlsx or .csv."},
            {"xdata\\.json", "a jamovi (.omv) or JASP (.jasp) file", "In that program, export the data as .csv or .sav."
            },
            {
                "internal\\.sqlite|analyses\\.json",
                "a JASP file (.jasp)",
                "In JASP, choose Export Data, and save it as .csv."
            },
            {".*workbook\\.bin", "a binary Excel workbook (.xlsb)", "In Excel, save it as .xlsx."},
            {"index/.*\\.iwa", "an Apple Numbers file", "In Numbers, export it as .xlsx or .csv."},
            {"word/document\\.xml", "a Word document", "Copy its table into a spreadsheet, and save that as .xlsx."},
            {"outputviewer.*", "SPSS output (.spv)", "Give the data file, which ends in .sav."}
        };
        for (String[] kind : kinds) {
            if (find(kind[0]).isPresent()) {
                return kind[1] + ", which cannot be read. " + kind[2];
            }
        }
        List<String> names =
                parts.values().stream().map(part -> Quotes.of(part.getName())).toList();
        return "a ZIP archive of " + Names.list(names) + ". Unpack it, and give the data files that you mean.";
    }

    Optional<String> find(String pattern) {
        return parts.keySet().stream().filter(name -> name.matches(pattern)).findFirst();
    }

    /** Checks the parts' sizes and checksums, which a reader that stops at the last cell would miss. */
    void verify() throws IOException {
        long size = 0;
        for (ZipArchiveEntry part : parts.values()) {
            Bounded.require(part.getSize());
            size += Math.max(0, part.getSize());
            Bounded.require(size);
        }
        for (ZipArchiveEntry part : parts.values()) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
                in.skipNBytes(part.getSize());
                if (in.read() >= 0 || in.getChecksum().getValue() != part.getCrc()) {
                    throw new IOException("a checksum is wrong");
                }
            } catch (IOException e) {
                throw new IOException("its ZIP archive is not whole", e);
            }
        }
    }

    /** Returns whether a part has this ASCII text in it, which is much quicker to find than to parse. */
    boolean mentions(String name, String text) throws IOException {
        try (InputStream in = open(name)) {
            String tail = "";
            for (byte[] block = in.readNBytes(1 << 16); block.length > 0; block = in.readNBytes(1 << 16)) {
                String window = tail + new String(block, StandardCharsets.ISO_8859_1);
                if (window.contains(text)) {
                    return true;
                }
                tail = window.substring(Math.max(0, window.length() - text.length()));
            }
            return false;
        }
    }

    void read(String name, Visitor visitor) throws IOException {
        try (InputStream in = open(name)) {
            XMLStreamReader reader = xml.createXMLStreamReader(in);
            boolean more = true;
            while (more && reader.hasNext()) {
                more = reader.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(reader);
            }
        } catch (XMLStreamException e) {
            throw new IOException("it is not a sound Excel workbook", e);
        }
    }

    private InputStream open(String name) throws IOException {
        ZipArchiveEntry part = parts.get(name.toLowerCase(Locale.ROOT));
        if (part == null) {
            throw new IOException("its part " + name + " is absent");
        }
        return zip.getInputStream(part);
    }

    /** Returns an attribute in any namespace, or the empty text. */
    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    /** Moves to the next element inside the one of this name, and returns false at that one's end. */
    static boolean nextInside(XMLStreamReader reader, String parent) throws XMLStreamException {
        int event = reader.next();
        while (event != XMLStreamConstants.START_ELEMENT) {
            if (event == XMLStreamConstants.END_ELEMENT && reader.getLocalName().equals(parent)) {
                return false;
            }
            event = reader.next();
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
