package org.repmodel.sdk;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import java.util.function.Supplier;
import org.repmodel.api.estimation.Engine;
import org.repmodel.estimators.shared.DefaultEngine;

/**
 * The Guice bindings behind {@link Rep}, for programs with an injector of their own. Replace {@link Plugins} or
 * {@link Engine} with {@code Modules.override}.
 */
public final class RepModule extends AbstractModule {
    private final Supplier<Plugins> plugins;

    /** Creates the module for the plugins on the class path. */
    public RepModule() {
        plugins = Plugins::discover;
    }

    /** Creates the module for these plugins. */
    public RepModule(Plugins plugins) {
        this.plugins = () -> plugins;
    }

    @Provides
    @Singleton
    Plugins plugins() {
        return plugins.get();
    }

    @Provides
    @Singleton
    Engine engine(Plugins found) {
        return new DefaultEngine(
                found.estimators(), found.accelerators().stream().findFirst());
    }

    @Provides
    @Singleton
    Rep rep(Plugins found, Engine engine) {
        return new Rep(found, engine);
    }
}
