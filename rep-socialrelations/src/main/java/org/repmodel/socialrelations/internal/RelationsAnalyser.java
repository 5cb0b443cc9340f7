package org.repmodel.socialrelations.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Progress;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.Source;
import org.repmodel.api.estimation.Accelerator;
import org.repmodel.api.option.Context;
import org.repmodel.api.option.Option;
import org.repmodel.api.result.Provenance;
import org.repmodel.api.shared.SquareTables;
import org.repmodel.common.shared.Network;
import org.repmodel.numerics.shared.crossed.Work;
import org.repmodel.socialrelations.SocialRelationsRequest;
import org.repmodel.socialrelations.internal.model.FittedModel;
import org.repmodel.socialrelations.internal.network.Groups;
import org.repmodel.socialrelations.internal.network.Measures;
import org.repmodel.socialrelations.internal.network.SquareTable;
import org.repmodel.socialrelations.internal.network.Study;

/** Reads a request's data, and fits each trait in each group. */
public final class RelationsAnalyser {
    private static final String CELLS = "rating";

    private final SocialRelationsRequest request;
    private final List<Measures> fits;
    private final Optional<SquareTable> square;
    private final Dataset data;
    private final Network.Ids ids;
    private final List<Warning> warnings = new ArrayList<>();
    private final Optional<Accelerator> accelerator;

    /** Reads the data. */
    public RelationsAnalyser(SocialRelationsRequest request, Context context) {
        accelerator = context.accelerator();
        this.request = request;
        if (request.isSquare() || (request.target().isEmpty() && SquareTables.isOne(context.allData()))) {
            String rating = squareRating(request);
            fits = Measures.of(request.withRatings(rating));
            List<String> others = others().filter(name -> !name.equals(rating)).toList();
            square = Optional.of(SquareTable.of(context.allData(), request.perceiver(), rating, others));
            ids = ids(SquareTable.PERCEIVER, SquareTable.TARGET);
            data = square.get().data();
        } else {
            ids = ids(
                    request.perceiver().orElseThrow(() -> noIds(RelationsOptions.PERCEIVER)),
                    request.target().orElseThrow(() -> noIds(RelationsOptions.TARGET)));
            fits = Measures.of(request);
            square = Optional.empty();
            List<String> columns =
                    Stream.concat(ids.columns().stream(), others()).distinct().toList();
            data = context.data(columns).select(columns);
        }
        requireOneUse();
        List<String> numeric = fits.stream()
                .flatMap(fit -> fit.numericColumns().stream())
                .distinct()
                .toList();
        numeric.forEach(data::numeric);
        warnings.addAll(data.warnings());
        warnings.addAll(context.suspectCodes(
                data,
                fits.stream()
                        .flatMap(fit -> fit.columns().stream())
                        .distinct()
                        .filter(name -> data.column(name).isNumeric())
                        .toList()));
    }

    private Network.Ids ids(String perceiver, String target) {
        return new Network.Ids(perceiver, target, request.cluster(), RelationsOptions.CLUSTER);
    }

    private Stream<String> others() {
        return Stream.of(
                        request.cluster().stream(),
                        request.group().stream(),
                        fits.stream().flatMap(fit -> fit.columns().stream()))
                .flatMap(Function.identity())
                .distinct();
    }

    private static String squareRating(SocialRelationsRequest request) {
        if (request.target().isPresent()
                || request.ratings().size() > 1
                || !request.traits().isEmpty()
                || !request.meta().isEmpty()
                || !request.constructs().isEmpty()) {
            throw new InputException(Message.of(
                            "A square table holds one rating, and its columns are the targets. For more, give the data a"
                                    + " row for each pair, and name its columns with ",
                            RelationsOptions.PERCEIVER,
                            " and ",
                            RelationsOptions.TARGET,
                            " alone.")
                    .about(RelationsOptions.SQUARE));
        }
        return request.ratings().isEmpty() ? CELLS : request.ratings().get(0);
    }

    private static InputException noIds(Option<?> missing) {
        return new InputException(Message.of(
                        "Name the columns that say who rated whom, with ",
                        RelationsOptions.PERCEIVER,
                        " and ",
                        RelationsOptions.TARGET,
                        ". For a table with a row for each perceiver and a column for each target, use ",
                        RelationsOptions.SQUARE.set(true),
                        ".")
                .about(missing));
    }

    private void requireOneUse() {
        for (Measures fit : fits) {
            Set<String> seen = new HashSet<>();
            for (String name : Stream.concat(ids.columns().stream(), fit.numericColumns().stream())
                    .toList()) {
                if (!seen.add(name)) {
                    throw new InputException("Column '" + name + "' is used twice. Give each use its own column.");
                }
            }
        }
    }

    /** Returns the analysis, whose provenance is made from the data's source. */
    public FittedRelations fit(Function<Source, Provenance> provenance, Progress progress) {
        List<Column> ratings = fits.stream()
                .flatMap(fit -> fit.ratings().stream())
                .distinct()
                .map(data::column)
                .toList();
        Network network =
                new Network(data, ids, request.group().stream().toList(), row -> Study.anyValue(ratings, row));
        warnings.addAll(network.warnings());
        Groups groups = Groups.of(network, request.group(), warnings::add);
        List<FittedModel> models = new ArrayList<>();
        Map<Warning, List<String>> subjects = new LinkedHashMap<>();
        for (Measures fit : fits) {
            for (int group = 0; group < groups.count(); group++) {
                String subject = Stream.concat(
                                fit.trait().stream(), groups.name(group).map(RelationsAnalyser::asSubject).stream())
                        .collect(Collectors.joining(", "));
                Consumer<Warning> own = warning -> subjects.computeIfAbsent(warning, any -> new ArrayList<>())
                        .add(subject);
                models.add(concerning(subject, one(network, fit, groups, group, progress, own)));
            }
        }
        subjects.forEach((warning, names) -> warnings.add(
                names.size() >= models.size()
                        ? warning
                        : new Warning(warning.code(), warning.detail().concerning(String.join("; ", names)))));
        return new FittedRelations(
                request, network, groups, square, models, List.copyOf(warnings), provenance.apply(data.source()));
    }

    private Supplier<FittedModel> one(
            Network network, Measures fit, Groups groups, int group, Progress progress, Consumer<Warning> own) {
        return () -> {
            int[] rows = groups.names().isEmpty()
                    ? network.rows()
                    : Arrays.stream(network.rows())
                            .filter(row -> groups.ofPerson()[network.perceiver(row)] == group)
                            .toArray();
            boolean fixedMeans = request.clusterMeans() == SocialRelationsRequest.ClusterMeans.FIXED;
            Study study = new Study(network, rows, fit, fixedMeans, own);
            return FittedModel.of(study, groups.name(group), request, new Work(true, progress, accelerator), own);
        };
    }

    /** A message that started with a bare "2:" would not say that it is about a group. */
    private static String asSubject(String group) {
        return group.codePoints().anyMatch(Character::isLetter) ? group : "Group " + group;
    }

    private static FittedModel concerning(String subject, Supplier<FittedModel> fit) {
        try {
            return fit.get();
        } catch (InputException e) {
            throw subject.isEmpty() ? e : new InputException(e.detail().concerning(subject), e);
        } catch (EstimationException e) {
            EstimationException named = new EstimationException(e.detail().concerning(subject), e.parameters());
            named.addSuppressed(e);
            throw subject.isEmpty() ? e : named;
        }
    }
}
