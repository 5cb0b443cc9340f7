package org.repmodel.io.internal.read.stata;

import java.io.IOException;
import org.repmodel.api.data.DataReader;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.io.internal.read.Binary;
import org.repmodel.io.internal.read.Signatures;

/** Reads the files of Stata 7 and later. The codes {@code .} and {@code .a} to {@code .z} are missing. */
public final class StataReader implements DataReader {
    @Override
    public String id() {
        return "stata";
    }

    @Override
    public String description() {
        return "Stata (.dta)";
    }

    @Override
    public Match recognise(byte[] head) {
        boolean untagged =
                head.length > 3 && head[0] >= 102 && head[0] <= 115 && (head[1] == 1 || head[1] == 2) && head[2] == 1;
        return untagged || Signatures.startsWith(head, "<stata_dta>") ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Dataset read(ReadRequest request) throws IOException {
        // The long strings that the rows refer to, and the value labels, come after the rows.
        StataTrailer trailer;
        try (Binary in = new Binary(request.open())) {
            StataHeader header = StataHeader.read(in, request);
            in.skip(header.rows() * header.rowBytes());
            trailer = new StataTrailer(in, header);
        }
        try (Binary in = new Binary(request.open())) {
            return new StataRows(in, StataHeader.read(in, request), trailer).read(request);
        }
    }
}
