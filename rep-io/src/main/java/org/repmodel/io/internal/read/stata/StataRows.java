package org.repmodel.io.internal.read.stata;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.api.data.TableBuilder;
import org.repmodel.io.internal.read.Binary;
import org.repmodel.io.internal.read.Dates;
import org.repmodel.io.internal.read.ShortNumbers;
import org.repmodel.io.internal.read.TextCells;
import org.repmodel.io.internal.read.VariableLabels;

/** The rows of a Stata file. In each numeric type the values above the largest ordinary one are the missing codes. */
final class StataRows {
    private final Binary in;
    private final StataHeader header;
    private final StataTrailer trailer;
    private int variableBits;

    StataRows(Binary in, StataHeader header, StataTrailer trailer) {
        this.in = in;
        this.header = header;
        this.trailer = trailer;
        this.variableBits = header.release() == 117 ? 32 : header.release() == 118 ? 16 : 24;
    }

    Dataset read(ReadRequest request) throws IOException {
        int[] types = header.types();
        TableBuilder table = request.table(header.names());
        table.expectRows(header.rows());
        TextCells cells = new TextCells(request, table, types.length, header.decoder());
        List<Dates.Writer> writers =
                header.formats().stream().map(StataRows::writer).toList();
        for (int row = 0; row < header.rows(); row++) {
            cells.atRow(row + 1);
            for (int column = 0; column < types.length; column++) {
                if (types[column] >= StataHeader.DOUBLE) {
                    writers.get(column).add(table, column, number(types[column]));
                } else {
                    byte[] text = types[column] == StataHeader.LONG_STRING ? longString() : in.bytes(types[column]);
                    cells.add(column, text, 0, Binary.endOfText(text, 0, text.length));
                }
            }
            table.endRow();
        }
        for (int column = 0; column < types.length; column++) {
            table.labels(column, trailer.labels(header.labelNames().get(column)));
        }
        cells.finish('\0');
        return table.build(VariableLabels.with(
                Map.of("encoding", header.decoder().encoding()), request, header.names(), header.titles()));
    }

    /** A display format says what is counted since 1960: milliseconds, days, weeks, months, quarters or half-years. */
    private static Dates.Writer writer(String format) {
        String code = format.replace("%-", "%").replace("%d", "%td");
        return switch (code.substring(0, Math.min(3, code.length()))) {
            case "%tc", "%tC" -> Dates.since(Dates.NINETEEN_SIXTY, 0.001);
            case "%td" -> Dates.since(Dates.NINETEEN_SIXTY, Dates.DAY);
            case "%tw" -> periods(52, "%d-W%02d");
            case "%tm" -> periods(12, "%d-%02d");
            case "%tq" -> periods(4, "%d-Q%d");
            case "%th" -> periods(2, "%d-H%d");
            default -> Dates.Writer.NUMBERS;
        };
    }

    private static Dates.Writer periods(int inYear, String form) {
        return Dates.written(count -> String.format(
                Locale.ROOT,
                form,
                1960 + Math.floorDiv((long) count, inYear),
                1 + Math.floorMod((long) count, inYear)));
    }

    private double number(int type) throws IOException {
        // The codes .a to .z came with format 113. Before it, only the largest value was missing.
        int codes = header.release() >= 113 ? 26 : 0;
        return switch (type) {
            case StataHeader.BYTE -> below((byte) in.uint8(), Byte.MAX_VALUE - codes);
            case StataHeader.INT -> below((short) in.uint16(), Short.MAX_VALUE - codes);
            case StataHeader.LONG -> below(in.int32(), Integer.MAX_VALUE - codes);
            case StataHeader.FLOAT -> below(ShortNumbers.ofFloat(Float.intBitsToFloat(in.int32())), 0x1p127);
            default -> below(in.float64(), 0x1p1023);
        };
    }

    private static double below(double value, double firstMissingCode) {
        return value < firstMissingCode ? value : Double.NaN;
    }

    /** A reference is eight bytes, which each release divides in its own way between a variable and a row. */
    private byte[] longString() throws IOException {
        long reference = in.int64();
        if (reference == 0) {
            return new byte[0];
        }
        if (header.release() == 119 && find(reference).isEmpty()) {
            // haven divides the references of release 119 as those of 118.
            variableBits = 16;
        }
        return find(reference).orElseThrow(() -> new IOException("one of its long strings is absent"));
    }

    private Optional<byte[]> find(long reference) {
        boolean variableIsHigh = in.order().equals(ByteOrder.BIG_ENDIAN);
        int lowBits = variableIsHigh ? 64 - variableBits : variableBits;
        long high = reference >>> lowBits;
        long low = reference & ((1L << lowBits) - 1);
        return variableIsHigh ? trailer.longString(high, low) : trailer.longString(low, high);
    }
}
