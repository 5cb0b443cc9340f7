package org.repmodel.sdk;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import org.repmodel.api.estimation.Engine;
import org.repmodel.estimators.shared.DefaultEngine;
import org.repmodel.io.shared.read.DataFiles;
import org.repmodel.sdk.internal.Families;
import org.repmodel.sdk.internal.Reputations;
import org.repmodel.sdk.internal.sem.SemAnalyser;

/** Binds the facade and all that it is made of, given a binding of {@link Plugins}. */
final class FacadeModule extends AbstractModule {
    @Override
    protected void configure() {
        bind(Rep.class).in(Singleton.class);
        bind(Families.class);
        bind(Reputations.class);
        bind(SemAnalyser.class);
    }

    @Provides
    @Singleton
    Engine engine(Plugins plugins) {
        return new DefaultEngine(
                plugins.estimators(), plugins.accelerators().stream().findFirst(), plugins.optimiser());
    }

    @Provides
    DataFiles files(Plugins plugins) {
        return new DataFiles(plugins.readers());
    }
}
