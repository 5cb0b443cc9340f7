package org.repmodel.sdk;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.spi.InjectionPoint;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import org.repmodel.api.estimation.Engine;
import org.repmodel.estimators.shared.DefaultEngine;
import org.repmodel.io.shared.read.DataFiles;
import org.repmodel.sdk.internal.Families;
import org.repmodel.sdk.internal.Reputations;
import org.repmodel.sdk.internal.sem.SemAnalyser;

/**
 * Binds the facade and all that it is made of, given a binding of {@link Plugins}.
 *
 * <p>Every binding is a provider. For a constructor or a {@code @Provides} method Guice would generate a class through
 * {@code sun.misc.Unsafe}, which costs start-up time, and of which Java warns from version 24.
 */
final class FacadeModule extends AbstractModule {
    @Override
    protected void configure() {
        Provider<Plugins> plugins = getProvider(Plugins.class);
        bind(Engine.class).toProvider(() -> engine(plugins.get())).in(Scopes.SINGLETON);
        bind(DataFiles.class).toProvider(() -> new DataFiles(plugins.get().readers()));
        bindInjected(Families.class);
        bindInjected(Reputations.class);
        bindInjected(SemAnalyser.class);
        bindInjected(Rep.class);
    }

    private static Engine engine(Plugins plugins) {
        return new DefaultEngine(
                plugins.estimators(), plugins.accelerators().stream().findFirst(), plugins.optimiser());
    }

    /** Binds a type to the one instance that its {@code @Inject} constructor makes. */
    private <T> void bindInjected(Class<T> type) {
        InjectionPoint point = InjectionPoint.forConstructorOf(type);
        List<Provider<?>> arguments = new ArrayList<>();
        point.getDependencies().forEach(dependency -> arguments.add(getProvider(dependency.getKey())));
        Constructor<?> constructor = (Constructor<?>) point.getMember();
        bind(type)
                .toProvider(() -> type.cast(construct(constructor, arguments)))
                .in(Scopes.SINGLETON);
    }

    private static Object construct(Constructor<?> constructor, List<Provider<?>> arguments) {
        try {
            constructor.setAccessible(true);
            return constructor.newInstance(arguments.stream().map(Provider::get).toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot call " + constructor, e);
        }
    }
}
