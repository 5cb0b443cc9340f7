package org.repmodel.sdk;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.multibindings.OptionalBinder;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.repmodel.api.Plugin;
import org.repmodel.api.data.DataReader;
import org.repmodel.api.estimation.Accelerator;
import org.repmodel.api.estimation.Engine;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Optimiser;
import org.repmodel.api.model.ModelSpec;

/**
 * The Guice bindings behind {@link Rep}, for programs with an injector of their own.
 *
 * <ul>
 *   <li>A {@link Multibinder} of any plugin interface adds to the plugins, which may then have injected dependencies.
 *   <li>To remove or replace a built-in plugin, create the module with {@link Plugins#without}.
 *   <li>A binding of {@link Optimiser} takes the place of the engine's own search.
 *   <li>{@code Modules.override} replaces {@link Engine}, or {@link Plugins} as a whole.
 * </ul>
 */
public final class RepModule extends AbstractModule {
    private final Supplier<Plugins> plugins;

    /** Creates the module for the plugins on the class path or the module path. */
    public RepModule() {
        plugins = Plugins::discover;
    }

    /** Creates the module for these plugins. */
    public RepModule(Plugins plugins) {
        this.plugins = () -> plugins;
    }

    @Override
    protected void configure() {
        Plugins found = plugins.get();
        Plugins.KINDS.forEach(kind -> contribute(kind, found));
        OptionalBinder.newOptionalBinder(binder(), Optimiser.class);
        install(new FacadeModule());
    }

    private <P extends Plugin> void contribute(Class<P> kind, Plugins found) {
        Multibinder<P> set = Multibinder.newSetBinder(binder(), kind);
        found.ofKind(kind).forEach(plugin -> set.addBinding().toInstance(plugin));
    }

    @Provides
    @Singleton
    Plugins plugins(
            Set<ModelSpec> models,
            Set<Estimator> estimators,
            Set<DataReader> readers,
            Set<Accelerator> accelerators,
            Set<Optimiser> optimisers,
            Optional<Optimiser> bound) {
        return new Plugins(Stream.of(
                        models,
                        estimators,
                        readers,
                        accelerators,
                        bound.map(Set::of).orElse(optimisers))
                .<Plugin>flatMap(Set::stream)
                .toList());
    }
}
