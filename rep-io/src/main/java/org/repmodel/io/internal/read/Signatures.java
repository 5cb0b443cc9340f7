package org.repmodel.io.internal.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The marks with which files begin. Each character of a mark stands for one byte. */
public final class Signatures {
    private static final String AS_CSV = "Open it in the program that made it, and export the data as .csv.";
    private static final String IN_SPSS = "Open it in SPSS or PSPP, and save it as .sav without a password.";
    private static final String UNPACK = "Unpack it, and give the data file.";

    private Signatures() {}

    /** A kind of file that is not read, by a regular expression for its start. */
    private record Foreign(String start, String name, String remedy) {}

    /** Loaded on first use. */
    private static final class Known {
        static final List<Foreign> KINDS = List.of(
                new Foreign(
                        "\u00d0\u00cf\u0011\u00e0",
                        "an Excel 97-2003 workbook (.xls) or a file with a password",
                        "Open it, and save it as .xlsx without a password."),
                new Foreign(".{0,200}SPSS PORT FILE|.{456,480}SPSSPORT", "an SPSS portable file (.por)", IN_SPSS),
                new Foreign(".{8}ENCRYPTEDSAV", "an SPSS file with a password", IN_SPSS),
                new Foreign(
                        "RD[Aa][23]\r?\n",
                        "an R workspace saved with ascii = TRUE",
                        "In R, load() it, and save() it without that option."),
                new Foreign(
                        "A\r?\n[23]\r?\n\\d{6}\r?\n\\d{6}\r?\n",
                        "an R object saved with ascii = TRUE",
                        "In R, use readRDS(), and saveRDS() without that option."),
                new Foreign(
                        "(\\S+ <-\\s*)?structure\\(list\\(",
                        "R code that dput() or dump() wrote",
                        "Run it in R, and save the data frame with saveRDS()."),
                new Foreign(
                        "HEADER RECORD\\*{7}LIB",
                        "a SAS transport file (.xpt)",
                        "Open it in SAS or with R's haven::read_xpt(), and save it as .csv."),
                new Foreign("PAR1\u0015", "a Parquet file", AS_CSV),
                new Foreign("ARROW1\0|FEA1", "a Feather file", AS_CSV),
                new Foreign("MATLAB \\d", "a MATLAB file (.mat)", AS_CSV),
                new Foreign("\u0089HDF", "an HDF5 file", AS_CSV),
                new Foreign("\u0080[\u0002-\u0005]", "a Python pickle", AS_CSV),
                new Foreign("SQLite format 3", "an SQLite database", AS_CSV),
                new Foreign(".{4}Standard (Jet|ACE) DB", "an Access database", AS_CSV),
                new Foreign("ID;P[^\n]*\n[PFBCO];", "a SYLK spreadsheet (.slk)", AS_CSV),
                new Foreign("(?i)(%[^\n]*+\n|\\s){0,200}+@relation\\s", "a Weka file (.arff)", AS_CSV),
                new Foreign("%PDF-", "a PDF document", AS_CSV),
                new Foreign("\\{\\\\rtf", "a rich-text document", AS_CSV),
                new Foreign("\u0089PNG|\u00ff\u00d8\u00ff", "a picture", AS_CSV),
                new Foreign("\\(\u00b5/\u00fd", "compressed with Zstandard", UNPACK),
                new Foreign("7z\u00bc\u00af", "a 7-Zip archive", UNPACK),
                new Foreign("Rar!\u001a", "a RAR archive", UNPACK),
                new Foreign(".{257}ustar[\0 ]", "a tar archive", UNPACK),
                new Foreign(
                        "(?i)\\s*<(!doctype|html|table)",
                        "a web page",
                        "Download the data file itself, or open the page in a spreadsheet and save it as .csv."),
                new Foreign("\\s*<\\?xml", "an XML document", AS_CSV),
                new Foreign("\\s*(\\[\\s*)?\\{\\s*\"|[\\[{]\r?\n", "JSON", AS_CSV),
                new Foreign(
                        "version https://git-lfs",
                        "a Git LFS pointer in place of the data",
                        "Fetch the data with 'git lfs pull'."));
    }

    public static boolean startsWith(byte[] head, String mark) {
        return has(head, 0, mark);
    }

    public static boolean has(byte[] head, int offset, String mark) {
        for (int i = 0; i < mark.length(); i++) {
            if (offset + i >= head.length || head[offset + i] != (byte) mark.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Says what a well-known kind of file is that no reader takes, and how to convert it. */
    public static Optional<String> refusal(byte[] head) {
        int start = startsWith(head, "\u00ef\u00bb\u00bf") ? 3 : 0;
        String text = new String(head, start, head.length - start, StandardCharsets.ISO_8859_1);
        for (Foreign kind : Known.KINDS) {
            if (Pattern.compile(kind.start(), Pattern.DOTALL).matcher(text).lookingAt()) {
                return Optional.of(kind.name() + ", which cannot be read. " + kind.remedy());
            }
        }
        return Optional.empty();
    }
}
