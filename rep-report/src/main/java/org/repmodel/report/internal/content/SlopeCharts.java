package org.repmodel.report.internal.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.model.Moderation;
import org.repmodel.api.model.Operator;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.ParameterEstimate;
import org.repmodel.api.result.SimpleSlopes;
import org.repmodel.report.internal.document.Numbers;
import org.repmodel.report.internal.document.Text;
import org.repmodel.report.internal.drawing.Chart;
import org.repmodel.report.internal.drawing.Palette;
import org.repmodel.report.internal.drawing.Shape.Point;
import org.repmodel.report.internal.plot.Axis;
import org.repmodel.report.internal.plot.Panel;
import org.repmodel.report.internal.plot.PanelPlot;

/** The figures of a moderated slope, with a panel for each group. */
final class SlopeCharts {
    private static final int MOST_PANELS = 6;

    private SlopeCharts() {}

    static void add(Analysis analysis, List<Chart> charts) {
        Optional<Moderation> moderation = analysis.model().model().moderation();
        List<SimpleSlopes> all = analysis.slopes();
        for (int first = 0; moderation.isPresent() && first < all.size(); first += MOST_PANELS) {
            List<SimpleSlopes> part = all.subList(first, Math.min(all.size(), first + MOST_PANELS));
            String subject = all.size() > MOST_PANELS ? "part " + (first / MOST_PANELS + 1) : "";
            charts.add(lines(analysis, moderation.get(), part).about(subject, false));
            charts.add(band(part, analysis.fit().estimation().level()).about(subject, false));
        }
    }

    private static Chart lines(Analysis analysis, Moderation moderation, List<SimpleSlopes> groups) {
        List<List<List<Point>>> lines = groups.stream()
                .map(slopes -> predictions(analysis.fit(), moderation, slopes))
                .toList();
        List<Point> points =
                lines.stream().flatMap(List::stream).flatMap(List::stream).toList();
        List<String> roles = analysis.effects().stream()
                .filter(effect -> effect.name().equals(moderation.slope())
                        && effect.spec().roles().size() == 2)
                .map(effect -> effect.spec().roles().stream()
                        .map(new Roles(analysis.model())::label)
                        .toList())
                .findFirst()
                .orElse(List.of("Outcome", "Predictor"));
        PanelPlot plot = new PanelPlot(
                Axis.around(
                        Text.of("{}{}", roles.get(1), moderation.derived() ? " (centred)" : ""),
                        points.stream().mapToDouble(Point::x)),
                Axis.around(
                        Text.of("{} (predicted)", roles.get(0)), points.stream().mapToDouble(Point::y)));
        for (int g = 0; g < groups.size(); g++) {
            List<List<Point>> own = lines.get(g);
            plot.panel(
                    groups.get(g).group().orElse(""),
                    panel -> IntStream.range(0, own.size()).forEach(i -> panel.series(own.get(i), i, true)));
        }
        List<SimpleSlopes.Slope> slopes = groups.get(0).slopes();
        IntStream.range(0, slopes.size()).forEach(i -> plot.key(key(slopes.get(i)), i, true));
        return new Chart(
                "simple-slopes",
                "Simple slopes",
                Text.of(
                        "Each line is the prediction at one value of the moderator, from 1 *SD* below the predictor’s mean to 1 *SD* above."),
                "Lines of " + roles.get(0) + " on " + roles.get(1)
                        + " at three values of the moderator. The table of simple slopes has their values.",
                plot.draw());
    }

    private static String key(SimpleSlopes.Slope slope) {
        return switch (slope.at()) {
            case "-1sd" -> "Moderator −1 SD";
            case "+1sd" -> "Moderator +1 SD";
            default -> "Moderator at mean";
        };
    }

    /** Returns, for each value m of the moderator, the ends of the line intercept + effect of m · m + slope at m · x. */
    private static List<List<Point>> predictions(Fit fit, Moderation moderation, SimpleSlopes slopes) {
        int group = slopes.group().map(fit.table().groups()::indexOf).orElse(0);
        ParameterEstimate path = fit.parameter(moderation.slope(), group);
        double intercept = 0;
        double ofModerator = 0;
        for (ParameterEstimate row : fit.parameters()) {
            if (row.group().equals(slopes.group()) && row.lhs().equals(path.lhs())) {
                if (row.operator() == Operator.INTERCEPT) {
                    intercept = row.raw().estimate();
                } else if (row.operator() == Operator.REGRESSION
                        && moderation.moderators().contains(row.rhs())) {
                    ofModerator = row.raw().estimate();
                }
            }
        }
        Moments implied = fit.implied(group);
        double mean = implied.means().get(implied.variables().indexOf(path.rhs()));
        double sd = Math.sqrt(implied.covariances().get(path.rhs(), path.rhs()));
        List<List<Point>> lines = new ArrayList<>();
        for (SimpleSlopes.Slope slope : slopes.slopes()) {
            double atZero = intercept + ofModerator * slope.moderator();
            lines.add(Stream.of(mean - sd, mean + sd)
                    .map(x -> new Point(x, atZero + slope.estimate().estimate() * x))
                    .toList());
        }
        return lines;
    }

    private static Chart band(List<SimpleSlopes> groups, double level) {
        List<SimpleSlopes.Slope> all =
                groups.stream().flatMap(slopes -> slopes.band().stream()).toList();
        DoubleStream heights = all.stream()
                .map(SimpleSlopes.Slope::estimate)
                .flatMapToDouble(b -> DoubleStream.of(0, b.estimate(), b.lower(), b.upper()));
        PanelPlot plot = new PanelPlot(
                Axis.covering(
                        Text.of(groups.get(0).centre() == 0 ? "Moderator" : "Moderator (centred)"),
                        all.stream().mapToDouble(SimpleSlopes.Slope::moderator),
                        false),
                Axis.covering(Text.of("Simple slope (*b*)"), heights, false));
        groups.forEach(slopes -> plot.panel(slopes.group().orElse(""), panel -> drawBand(panel, slopes, level)));
        plot.key(
                "Significant",
                (drawing, at) ->
                        drawing.box(at.x() - 12, at.y() - 6, at.x() + 12, at.y() + 6, Palette.BAND, Palette.BAND));
        plot.key(
                "Not significant",
                (drawing, at) ->
                        drawing.box(at.x() - 12, at.y() - 6, at.x() + 12, at.y() + 6, Palette.GRID, Palette.GRID));
        String told = groups.stream()
                .map(slopes -> slopes.group().map(group -> group + ": ").orElse("")
                        + SlopeFindings.johnsonNeyman(slopes, level))
                .collect(Collectors.joining(" "));
        return new Chart(
                "johnson-neyman",
                "The slope over the range of the moderator",
                Text.of(
                        "The band is the {} confidence interval over the observed range. Upright dashes mark any Johnson–Neyman bounds within it.",
                        Numbers.level(level)),
                "The slope and its confidence band against the moderator. " + told,
                plot.draw());
    }

    private static void drawBand(Panel panel, SimpleSlopes slopes, double level) {
        for (SlopeFindings.Region region : SlopeFindings.regions(slopes, level)) {
            List<Point> outline = new ArrayList<>(curve(slopes, Estimate::lower, region.from(), region.to()));
            Collections.reverse(outline);
            outline.addAll(curve(slopes, Estimate::upper, region.from(), region.to()));
            int colour = region.verdict().isSignificant() ? Palette.BAND : Palette.GRID;
            panel.drawing().area(panel.place(outline), colour, colour);
        }
        panel.drawing().line(panel.left(), panel.y(0), panel.right(), panel.y(0), Palette.GREY, 1);
        slopes.bounds().stream().filter(slopes::isObserved).forEach(panel::verticalReference);
        panel.series(curve(slopes, Estimate::estimate, slopes.observedMin(), slopes.observedMax()), 0, false);
    }

    /** Returns one curve of the band between two values of the moderator, interpolated at its ends. */
    private static List<Point> curve(SimpleSlopes slopes, ToDoubleFunction<Estimate> height, double from, double to) {
        List<Point> points = new ArrayList<>();
        for (int i = 1; i < slopes.band().size(); i++) {
            SimpleSlopes.Slope left = slopes.band().get(i - 1);
            SimpleSlopes.Slope right = slopes.band().get(i);
            if (right.moderator() < from || left.moderator() > to) {
                continue;
            }
            double start = height.applyAsDouble(left.estimate());
            double rise = (height.applyAsDouble(right.estimate()) - start) / (right.moderator() - left.moderator());
            DoubleStream.of(Math.max(from, left.moderator()), Math.min(to, right.moderator()))
                    .skip(points.isEmpty() ? 0 : 1)
                    .forEach(x -> points.add(new Point(x, start + rise * (x - left.moderator()))));
        }
        return points;
    }
}
