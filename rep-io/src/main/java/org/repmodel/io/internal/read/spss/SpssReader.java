package org.repmodel.io.internal.read.spss;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.repmodel.api.Warning;
import org.repmodel.api.data.DataReader;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.api.data.TableBuilder;
import org.repmodel.io.internal.read.Binary;
import org.repmodel.io.internal.read.Signatures;
import org.repmodel.io.internal.read.TextCells;
import org.repmodel.io.internal.read.VariableLabels;

/** Reads SPSS system files. User-missing values are missing, and value labels name the groups. */
public final class SpssReader implements DataReader {
    @Override
    public String id() {
        return "spss";
    }

    @Override
    public String description() {
        return "SPSS (.sav, .zsav)";
    }

    @Override
    public Match recognise(byte[] head) {
        return Signatures.startsWith(head, "$FL2") || Signatures.startsWith(head, "$FL3") ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Dataset read(ReadRequest request) throws IOException {
        try (Binary in = new Binary(request.open())) {
            SpssDictionary dictionary = new SpssDictionary(in, request);
            try (Cases cases = new Cases(in, dictionary)) {
                return read(request, dictionary, cases);
            }
        }
    }

    private static Dataset read(ReadRequest request, SpssDictionary dictionary, Cases cases) throws IOException {
        List<Variable> variables = dictionary.variables();
        List<String> names = variables.stream().map(Variable::name).toList();
        TableBuilder table = request.table(names);
        TextCells cells = new TextCells(request, table, variables.size(), dictionary.decoder());
        int rows = 0;
        while (rows != dictionary.caseCount() && cases.next()) {
            cells.atRow(++rows);
            for (int column = 0; column < variables.size(); column++) {
                addCell(table, cells, column, variables.get(column), cases.current());
            }
            table.endRow();
        }
        if (rows < dictionary.caseCount()) {
            throw new EOFException();
        }
        if (cases.next()) {
            throw new IOException("it holds more than the " + rows + " cases that it declares");
        }
        for (int column = 0; column < variables.size(); column++) {
            variables.get(column).label(table, column, dictionary.decoder());
        }
        if (dictionary.isWeighted()) {
            table.warn(new Warning(
                    "weights-ignored",
                    "SPSS weights the cases of " + request.name() + ", but here every row counts once."));
        }
        cells.finish('\0');
        List<String> titles = variables.stream()
                .map(variable -> variable.title(dictionary.decoder()))
                .toList();
        return table.build(
                VariableLabels.with(Map.of("encoding", dictionary.decoder().encoding()), request, names, titles));
    }

    private static void addCell(TableBuilder table, TextCells cells, int column, Variable variable, ByteBuffer row) {
        if (variable.isNumeric()) {
            variable.writer().add(table, column, variable.number(row));
            return;
        }
        byte[] bytes = variable.text(row);
        String key = Variable.key(bytes);
        if (!variable.isMissing(key)) {
            byte[] shown = variable.label(key).orElse(bytes);
            String text = cells.decode(column, shown, 0, shown.length);
            if (variable.label(key).isPresent()) {
                cells.addLabelled(column, key, text);
            } else {
                cells.add(column, text);
            }
        }
    }
}
