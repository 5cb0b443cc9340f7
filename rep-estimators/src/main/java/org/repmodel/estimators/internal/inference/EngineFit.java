package org.repmodel.estimators.internal.inference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.Plugin;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Deviance;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Definition;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.Estimation;
import org.repmodel.api.result.FitMeasures;
import org.repmodel.api.result.ModificationIndex;
import org.repmodel.api.result.ParameterEstimate;
import org.repmodel.api.result.RSquared;
import org.repmodel.api.result.Sample;
import org.repmodel.api.shared.Expressions;
import org.repmodel.api.shared.Names;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Dual;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.numerics.shared.Distributions;
import org.repmodel.numerics.shared.Statistics;

/** The fit of any estimator, made of its solution and its assessment. */
public final class EngineFit implements Fit {
    /** A standardized value that varies less than this is a constant, such as the variance 1 of a predictor. */
    private static final double CONSTANT = 1e-11;

    private final CompiledModel model;
    private final Uncertainty uncertainty;
    private final Assessment assessment;
    private final Estimation estimation;
    private final double criticalZ;
    private final Quantities quantities;
    private final @Nullable ParameterEstimate[] estimates;
    private final Lazy<Sample> sample;
    private final Lazy<FitMeasures> measures;
    private final Lazy<List<ModificationIndex>> modificationIndices;
    private final Lazy<List<Map<String, Integer>>> positionsByName;

    public EngineFit(Plugin estimator, FitOptions options, Solution solution, Assessment assessment) {
        this.assessment = assessment;
        model = solution.model();
        uncertainty = solution.uncertainty();
        int draws = solution.standardErrors() == StandardErrors.BOOTSTRAP ? options.draws() : 0;
        estimation = new Estimation(
                estimator.id(),
                estimator.description(),
                solution.standardErrors(),
                options.level(),
                options.fisherZ() && draws == 0,
                draws,
                uncertainty.failedDraws());
        criticalZ = Distributions.criticalZ(options.level());
        quantities = new Quantities(model);
        quantities.set(solution.rows());
        estimates = new ParameterEstimate[quantities.count()];
        sample = new Lazy<>(assessment::sample);
        measures = new Lazy<>(assessment::measures);
        modificationIndices = new Lazy<>(assessment::modificationIndices);
        positionsByName = new Lazy<>(() -> positionsByName(solution.model().table()));
    }

    private static List<Map<String, Integer>> positionsByName(ParameterTable table) {
        List<Map<String, Integer>> groups = new ArrayList<>();
        for (int group = 0; group < table.groupCount(); group++) {
            groups.add(new LinkedHashMap<>());
        }
        int position = 0;
        for (Parameter row : table.rows()) {
            groups.get(row.group()).putIfAbsent(row.name(), position++);
        }
        for (Definition definition : table.definitions()) {
            OptionalInt group = definition.group();
            for (Map<String, Integer> names : group.isPresent() ? List.of(groups.get(group.getAsInt())) : groups) {
                names.putIfAbsent(definition.name(), position);
            }
            position++;
        }
        groups.forEach(names -> names.remove(""));
        return groups;
    }

    @Override
    public ParameterTable table() {
        return model.table();
    }

    @Override
    public Estimation estimation() {
        return estimation;
    }

    @Override
    public synchronized Sample sample() {
        return sample.get();
    }

    @Override
    public synchronized Deviance deviance() {
        return assessment.deviance();
    }

    @Override
    public synchronized FitMeasures measures() {
        return measures.get();
    }

    @Override
    public synchronized List<ParameterEstimate> parameters() {
        return IntStream.range(0, estimates.length).mapToObj(this::parameter).toList();
    }

    @Override
    public synchronized ParameterEstimate parameter(String name, int group) {
        Map<String, Integer> positions = positionsByName.get().get(group);
        Integer position = positions.get(name);
        if (position == null) {
            throw Names.unknown("parameter", name, positions.keySet());
        }
        return parameter(position);
    }

    private ParameterEstimate parameter(int position) {
        ParameterEstimate estimate = estimates[position];
        if (estimate == null) {
            estimate = position < model.rowCount() ? row(position) : definition(position);
            estimates[position] = estimate;
        }
        return estimate;
    }

    private ParameterEstimate row(int position) {
        Parameter row = table().rows().get(position);
        boolean correlation = row.operator() == Operator.COVARIANCE && !row.isVariance();
        return new ParameterEstimate(
                row.lhs(),
                row.operator(),
                row.rhs(),
                model.groupName(row.group()),
                row.label(),
                quantities.raw(position).terms() > 0,
                estimate(position, false, false),
                estimate(position, true, correlation && estimation.fisherZ()));
    }

    private ParameterEstimate definition(int position) {
        Definition definition = table().definitions().get(position - model.rowCount());
        return new ParameterEstimate(
                definition.label(),
                Operator.DEFINITION,
                Expressions.print(definition.expression(), label -> label).replace(" ", ""),
                definition.group().isPresent()
                        ? model.groupName(definition.group().getAsInt())
                        : Optional.empty(),
                definition.label(),
                false,
                estimate(position, false, false),
                estimate(position, true, false));
    }

    private Estimate estimate(int position, boolean standardized, boolean fisher) {
        Dual quantity = standardized ? quantities.standardized(position) : quantities.raw(position);
        double value = quantity.value();
        if (!Double.isFinite(value)) {
            return Statistics.wald(Double.NaN, Double.NaN, criticalZ);
        }
        Uncertainty.Spread spread = uncertainty.spread(position, standardized, quantity);
        if (quantity.terms() == 0 || (standardized && spread.se() < CONSTANT)) {
            return Estimate.fixed(value);
        }
        Estimate normal = fisher
                ? Statistics.fisher(value, spread.se(), criticalZ)
                : Statistics.wald(value, spread.se(), criticalZ);
        return Double.isNaN(spread.lower())
                ? normal
                : new Estimate(value, normal.se(), normal.z(), normal.p(), spread.lower(), spread.upper());
    }

    @Override
    public synchronized double covariance(int firstRow, int secondRow) {
        return uncertainty.covariance(firstRow, quantities.raw(firstRow), secondRow, quantities.raw(secondRow));
    }

    @Override
    public synchronized Moments implied(int group) {
        ImpliedMoments implied = quantities.implied(group);
        int n = table().groups().isEmpty()
                ? sample().n()
                : sample().groups().get(group).n();
        if (model.hasMeans()) {
            return implied.observed(n, implied::mean);
        }
        Optional<Moments> unrestricted = unrestricted(group);
        return implied.observed(
                n, i -> unrestricted.map(moments -> moments.means().get(i)).orElse(Double.NaN));
    }

    @Override
    public synchronized Optional<Moments> unrestricted(int group) {
        return assessment.unrestricted(group);
    }

    @Override
    public synchronized List<RSquared> rSquared() {
        List<RSquared> shares = new ArrayList<>();
        for (int group = 0; group < model.groupCount(); group++) {
            ImpliedMoments implied = quantities.implied(group);
            BitSet predicted = new BitSet();
            for (Entry entry : model.entries(group)) {
                if (entry.path() && entry.from() != model.variableCount()) {
                    predicted.set(entry.to());
                }
            }
            for (int i : predicted.stream().toArray()) {
                double residual = implied.residual(i, i);
                double share = residual < 0 ? Double.NaN : 1 - residual / implied.covariance(i, i);
                shares.add(new RSquared(model.variable(i), model.groupName(group), share));
            }
        }
        return List.copyOf(shares);
    }

    @Override
    public synchronized List<ModificationIndex> modificationIndices() {
        return modificationIndices.get();
    }

    @Override
    public Optional<SamStages> stages() {
        return assessment.stages();
    }

    @Override
    public synchronized List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(assessment.warnings());
        Admissibility.check(model, quantities).ifPresent(warnings::add);
        if (estimation.failedDraws() > 0) {
            warnings.add(new Warning(
                    "failed-draws",
                    estimation.failedDraws() + " of " + estimation.draws()
                            + " bootstrap draws gave no estimate and were"
                            + " left out, so the intervals may be too narrow."));
        }
        return List.copyOf(warnings);
    }
}
