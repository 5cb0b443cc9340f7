package org.repmodel.estimators.internal.sam;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.result.ParameterEstimate;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.inference.Assessment;
import org.repmodel.estimators.internal.inference.Bootstrap;
import org.repmodel.estimators.internal.inference.EngineFit;
import org.repmodel.estimators.internal.inference.Solution;
import org.repmodel.estimators.internal.inference.Uncertainty;
import org.repmodel.estimators.internal.likelihood.Likelihood;
import org.repmodel.estimators.internal.likelihood.LikelihoodAssessment;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.numerics.shared.Cholesky;

/** One run of SAM: the blocks, the mapping, the structural step, and the standard errors. */
final class SamFitter {
    private final FitRequest request;
    private final SamOptions options;
    private final StandardErrors kind;
    private final Measurement measurement;
    private final Stages stages;
    private final Estimator first;
    private final CompiledModel model;
    private final ObservedData data;
    private final Observations used;
    private final double[] values;
    private final List<Warning> notes = new ArrayList<>();

    SamFitter(FitRequest request) {
        this.request = request;
        options = request.options().sam();
        kind = request.options().standardErrors().orElse(StandardErrors.TWOSTEP);
        if (kind == StandardErrors.ROBUST) {
            throw new InputException("SAM has no --se robust. Choose from: twostep, standard, bootstrap, none.");
        }
        measurement = new Measurement(request.table());
        stages = new Stages(request.table(), measurement);
        model = new CompiledModel(stages.whole());
        first = request.engine().estimator(options.measurement().estimator().orElse("ml"));
        data = ObservedData.of(model, request.observations(), first.keepsIncompleteRows());
        used = request.observations() instanceof Observations.Rows rows ? usedRows(rows, data) : request.observations();
        values = new double[model.rowCount()];
    }

    /** Every step gets the same rows, though a block alone could use more. */
    private static Observations usedRows(Observations.Rows rows, ObservedData data) {
        int[] positions = data.rows().stream()
                .flatMapToInt(group -> IntStream.range(0, group.size()).map(group::position))
                .toArray();
        return new Observations.Rows(rows.prepared().rows(positions), rows.groupColumn(), Optional.empty());
    }

    Fit fit(Estimator sam) {
        Blocks blocks = new Blocks(model, measurement, options.blocks());
        notes.addAll(blocks.notes());
        List<Part> parts = new ArrayList<>();
        List<SamStages.Block> measured = new ArrayList<>();
        for (List<String> factors : blocks.list()) {
            Part part = stages.block(factors);
            parts.add(part);
            measured.add(new SamStages.Block(factors, measure(factors, part)));
        }
        Assessment sample = new LikelihoodAssessment(data, values, Double.NaN, Double.NaN);
        List<SamStages.Factors> groups = IntStream.range(0, model.groupCount())
                .mapToObj(group -> map(group, sample))
                .toList();
        Fit structural = fitStructure(groups);

        Uncertainty uncertainty =
                switch (kind) {
                    case NONE -> Uncertainty.none();
                    case BOOTSTRAP -> Bootstrap.run(data, request.options(), () -> Bootstrap.byRefitting(sam, request));
                    default ->
                        Uncertainty.deltaMethod(TwoStepCovariance.of(
                                data,
                                values,
                                parts,
                                measured.stream().map(SamStages.Block::fit).toList(),
                                kind == StandardErrors.TWOSTEP,
                                first.keepsIncompleteRows()));
                };
        double logLikelihood = new Likelihood(model, data.moments()).logLikelihood(model.parameters(values));
        return new EngineFit(
                sam,
                request.options(),
                new Solution(model, model.withGradients(values), kind, uncertainty),
                new SamAssessment(
                        new LikelihoodAssessment(data, values, logLikelihood, Double.NaN),
                        new SamStages(options, measured, groups, structural),
                        notes));
    }

    private Fit measure(List<String> factors, Part part) {
        Fit fit;
        try {
            fit = request.engine().fit(part.table(), used, ofStep(options.measurement()));
        } catch (EstimationException e) {
            EstimationException named = new EstimationException(
                    "The block " + String.join(",", factors) + " cannot be measured alone. Give each factor three"
                            + " indicators, or join it with another, as in --block " + factors.get(0) + ",OTHER. "
                            + e.getMessage(),
                    e.parameters());
            named.addSuppressed(e);
            throw named;
        }
        part.copyEstimates(fit, values);
        for (ParameterEstimate row : fit.parameters()) {
            if (row.free() && row.lhs().equals(row.rhs()) && row.raw().estimate() == 0) {
                notes.add(
                        new Warning(
                                "boundary",
                                "The variance of " + row.lhs()
                                        + row.group()
                                                .map(name -> " in group '" + name + "'")
                                                .orElse("")
                                        + " is at its bound of 0 in the measurement step, so its standard error does not hold."));
            }
        }
        return fit;
    }

    private FitOptions ofStep(FitOptions step) {
        FitOptions levelled = step.withLevel(request.options().level());
        return kind == StandardErrors.NONE ? levelled.withStandardErrors(StandardErrors.NONE) : levelled;
    }

    private SamStages.Factors map(int group, Assessment sample) {
        Moments moments = sample.unrestricted(group)
                .orElseThrow(() -> new InputException("SAM needs the covariances of all" + " variables, which the rows"
                        + model.inGroup(group) + " do not determine. Fit the model with rep sem."));
        SamStages.Factors factors =
                new FactorMapping(model, measurement, group, values).map(moments, options, data.n());
        boolean local = options.approach() == SamOptions.Approach.LOCAL;
        if (local && factors.correction() < 1 - options.alphaCorrection() / (data.n() - 1)) {
            notes.add(new Warning(
                    "covariances-repaired",
                    String.format(
                            Locale.ROOT,
                            "The factor covariances%s were not positive definite, or nearly so, so only %.3f of the"
                                    + " measurement error was subtracted. Some factors may not be distinct.",
                            model.inGroup(group),
                            factors.correction())));
        }
        if (local && Cholesky.inverse(factors.moments().covariances().toArray()).isEmpty()) {
            throw new EstimationException(
                    "The factor covariances" + model.inGroup(group)
                            + " are not positive definite, so the structural model"
                            + " is not identified. Leave out --no-force-pd, or raise --alpha-correction.",
                    measurement.factors());
        }
        return factors;
    }

    private Fit fitStructure(List<SamStages.Factors> groups) {
        FitOptions step = ofStep(options.structural());
        boolean global = options.approach() == SamOptions.Approach.GLOBAL;
        if (global && step.estimator().isEmpty()) {
            step = step.withEstimator(options.measurement().estimator().orElse("ml"));
        }
        Part part = global ? stages.global(model.table(), values) : stages.local(model.table());
        Observations observations = global
                ? used
                : new Observations.Summaries(
                        groups.stream().map(SamStages.Factors::moments).toList());
        Fit fit = request.engine().fit(part.table(), observations, step);
        part.copyEstimates(fit, values);
        return fit;
    }
}
