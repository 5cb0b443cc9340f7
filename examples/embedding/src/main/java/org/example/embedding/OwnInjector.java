package org.example.embedding;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.sdk.Plugins;
import org.repmodel.sdk.Rep;
import org.repmodel.sdk.RepModule;

/** Installs RepModel in the program's own injector, and replaces the plugins that it would find. */
public final class OwnInjector {
    private OwnInjector() {}

    /** An estimator that is given as an object, and so needs no service file. */
    private static final class CompleteRows implements Estimator {
        @Override
        public String id() {
            return "complete-rows";
        }

        @Override
        public String description() {
            return "maximum likelihood on complete rows";
        }

        @Override
        public Fit fit(FitRequest request) {
            return request.engine().estimator("ml").fit(request);
        }
    }

    static Injector injector() {
        Plugins plugins = Plugins.discover().with(new CompleteRows());
        Module mine = binder -> binder.bind(Plugins.class).toInstance(plugins);
        return Guice.createInjector(Modules.override(new RepModule()).with(mine));
    }

    public static void main(String[] args) {
        Rep rep = injector().getInstance(Rep.class);
        rep.plugins().estimators().forEach(estimator -> System.out.println(estimator.id()));
    }
}
