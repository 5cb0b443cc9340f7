package org.example.agreement;

import java.util.List;
import org.repmodel.api.report.Chart;
import org.repmodel.api.report.Document;
import org.repmodel.api.report.IntervalPlot;
import org.repmodel.api.report.Numbers;
import org.repmodel.api.report.Precision;
import org.repmodel.api.report.Table;
import org.repmodel.api.report.Text;

/** What is said about an {@link Agreement}, in no format. A {@link Text#name} is replaced by its label, if it has one. */
record AgreementDocument(Agreement result) implements Document {
    private static final Precision DIGITS = Precision.TWO;

    @Override
    public String title() {
        return "Absolute agreement of two raters";
    }

    @Override
    public List<Text> overview() {
        return List.of(Text.of("Ratings: {} and {}", Text.name(result.first()), Text.name(result.second())));
    }

    @Override
    public List<Text> findings() {
        List<Text> gaps = result.gaps().stream()
                .map(gap ->
                        Text.of("{} in the group “{}”", DIGITS.format(gap.mean().estimate()), Text.name(gap.group())))
                .toList();
        return List.of(Text.of("On average, the two ratings differed by {}.", Text.series(gaps)));
    }

    @Override
    public List<Table> tables() {
        Table.Builder table =
                Table.titled("Mean absolute difference").words("Group").numbers("*n*", "*M*", "95% CI");
        for (Agreement.Gap gap : result.gaps()) {
            table.row(
                    Text.name(gap.group()),
                    Numbers.count(gap.n()),
                    DIGITS.format(gap.mean().estimate()),
                    DIGITS.interval(gap.mean()));
        }
        return List.of(table.note(method()).build());
    }

    @Override
    public List<Chart> charts() {
        List<IntervalPlot.Row> rows = result.gaps().stream()
                .map(gap -> new IntervalPlot.Row(Text.EMPTY, Text.name(gap.group()), Text.EMPTY, gap.mean()))
                .toList();
        IntervalPlot plot = IntervalPlot.of(Text.of("Mean absolute difference"), Text.of("*M* [95% CI]"), DIGITS, rows);
        return List.of(Chart.of("gaps", "Distance between the raters", method(), plot));
    }

    private static Text method() {
        return Text.of("Percentile intervals from {}.", Numbers.count(Agreement.DRAWS, "bootstrap draw"));
    }
}
