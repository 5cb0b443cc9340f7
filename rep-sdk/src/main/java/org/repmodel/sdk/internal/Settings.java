package org.repmodel.sdk.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.repmodel.api.Plugin;
import org.repmodel.api.Setting;
import org.repmodel.api.data.Source;
import org.repmodel.api.estimation.Engine;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.result.Estimation;
import org.repmodel.api.result.Provenance;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Words;
import org.repmodel.estimators.shared.SettingsInForce;

/** Collects the settings of an analysis for its provenance, named as on the command line. */
public final class Settings {
    private final Map<String, String> values = new LinkedHashMap<>();
    private OptionalLong seed = OptionalLong.empty();

    /** Records a setting, unless it is empty. */
    public Settings put(String name, String value) {
        if (!value.isEmpty()) {
            values.put(name, value);
        }
        return this;
    }

    public Settings put(String name, Collection<String> list) {
        return put(name, String.join(",", list));
    }

    public Settings flag(String name, boolean set) {
        return put(name, set ? "true" : "");
    }

    public Settings design(Design design) {
        put("model", design.model().orElse("auto")).put("structure", Words.of(design.structure()));
        design.roles().forEach((role, columns) -> put("role " + role, columns));
        put("people", design.people().stream().map(Object::toString).toList());
        put("p1s-per-target", design.p1sPerTarget() > 1 ? String.valueOf(design.p1sPerTarget()) : "");
        put("p2s-per-p1", design.p2sPerP1() > 1 ? String.valueOf(design.p2sPerP1()) : "");
        Grouping grouping = design.grouping();
        put("group", grouping.column().orElse("")).put("equal-groups", grouping.equalGroups());
        return put("equal-params", grouping.equalParameters()).flag("generic-labels", grouping.genericLabels());
    }

    public Settings estimation(Estimation estimation, FitOptions options) {
        put("estimator", estimation.estimator()).put("se", Words.of(estimation.standardErrors()));
        put("level", Names.number(estimation.level()));
        put("cluster", options.cluster().orElse(""))
                .put("fisher-z", options.fisherZ() ? "" : "false")
                .flag("non-negative-variances", options.nonNegativeVariances());
        return estimation.standardErrors() == StandardErrors.BOOTSTRAP ? draws(options) : this;
    }

    /** Records the optimiser, every setting of an estimator and its delegates, and the seed if they may use it. */
    public Settings plugins(Engine engine, String estimator, FitOptions options) {
        SettingsInForce inForce = SettingsInForce.of(engine, estimator, options);
        for (Plugin plugin : inForce.plugins()) {
            // Another plugin may give a setting of the same name another default, so only the estimator's own are
            // filled in.
            boolean asked = plugin.id().equals(inForce.plugins().get(0).id());
            for (Setting<?> setting : plugin.settings()) {
                if (asked || options.settings().containsKey(setting.name())) {
                    put("set " + setting.name(), Words.ofValue(options.get(setting)));
                }
            }
        }
        engine.optimiser().ifPresent(optimiser -> put("optimiser", optimiser.id()));
        return inForce.useSeed() ? draws(options) : this;
    }

    public Settings draws(FitOptions options) {
        seed = OptionalLong.of(options.seed());
        return put("draws", String.valueOf(options.draws()));
    }

    public Provenance provenance(Optional<Source> source) {
        return Provenance.of(values, seed, source);
    }
}
