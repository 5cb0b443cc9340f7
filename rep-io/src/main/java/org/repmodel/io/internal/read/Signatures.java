package org.repmodel.io.internal.read;

/** The marks with which files begin. Each character of a mark stands for one byte. */
public final class Signatures {
    private static final String[][] UNREADABLE = {
        {"\u00d0\u00cf\u0011\u00e0", "an Excel 97-2003 workbook (.xls) or a file with a password"},
        {"%PDF-", "a PDF document"},
        {"{\\rtf", "a rich-text document"},
        {"HEADER RECORD*******LIB", "a SAS transport file"},
        {"PAR1\u0015", "a Parquet file"},
        {"SQLite format 3", "an SQLite database"},
        {"(\u00b5/\u00fd", "compressed with Zstandard"},
        {"<?xml", "an XML document"},
        {"<!DOCTYPE", "a web page"},
        {"<!doctype", "a web page"},
        {"<html", "a web page"},
        {"[{\"", "JSON"},
        {"{\"", "JSON"},
        {"[\n", "JSON"},
        {"{\n", "JSON"},
        {"RDA2\nA\n", "an R workspace saved with ascii = TRUE"},
        {"RDA3\nA\n", "an R workspace saved with ascii = TRUE"},
        {"A\n3\n26", "an R object saved with ascii = TRUE"},
        {"version https://git-lfs", "a Git LFS pointer in place of the data"},
    };
    private static final String UNKNOWN = "in an unknown format";

    private Signatures() {}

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

    /** Returns whether this is a well-known kind of file that is not a table of text. */
    public static boolean isOtherDocument(byte[] head) {
        return !describe(head).equals(UNKNOWN);
    }

    /** Says what a file is that no reader knows. */
    public static String describe(byte[] head) {
        for (String[] kind : UNREADABLE) {
            if (startsWith(head, kind[0])) {
                return kind[1];
            }
        }
        return UNKNOWN;
    }
}
