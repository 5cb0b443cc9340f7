package org.repmodel.io.internal.read.xlsx;

import java.io.IOException;
import org.repmodel.api.data.DataReader;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.io.internal.read.Signatures;

/** Reads one sheet of an Excel workbook. A formula counts as the value that was saved with it. */
public final class XlsxReader implements DataReader {
    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public String description() {
        return "Excel (.xlsx)";
    }

    @Override
    public Match recognise(byte[] head) {
        return Signatures.startsWith(head, "PK\3\4") ? Match.LIKELY : Match.NO;
    }

    @Override
    public Dataset read(ReadRequest request) throws IOException {
        return Workbook.read(request);
    }
}
