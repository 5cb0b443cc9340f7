package org.repmodel.io.internal.read.sas;

import java.io.IOException;
import org.repmodel.api.data.DataReader;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.io.internal.read.Signatures;

/** Reads SAS data sets. Value labels are kept in a separate catalogue, which is not read. */
public final class SasReader implements DataReader {
    private static final String MARK =
            "\u00c2\u00ea\u0081`\u00b3\u0014\u0011\u00cf\u00bd\u0092\b\0\t\u00c71\u008c\u0018\u001f\u0010\u0011";

    @Override
    public String id() {
        return "sas";
    }

    @Override
    public String description() {
        return "SAS (.sas7bdat)";
    }

    @Override
    public Match recognise(byte[] head) {
        return Signatures.has(head, 12, MARK) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Dataset read(ReadRequest request) throws IOException {
        return SasTable.read(request);
    }
}
