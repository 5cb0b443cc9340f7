package org.example.embedding;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.multibindings.Multibinder;
import jakarta.inject.Inject;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Optimiser;
import org.repmodel.sdk.Rep;
import org.repmodel.sdk.RepModule;

/** Installs RepModel in the program's own injector, adds an estimator with a dependency, and replaces the optimiser. */
public final class OwnInjector {
    private OwnInjector() {}

    /** One of the program's own services. */
    record Audit(Queue<String> entries) {}

    /** An estimator that is injected, and so needs no service file. */
    static final class Audited implements Estimator {
        private final Audit audit;

        @Inject
        Audited(Audit audit) {
            this.audit = audit;
        }

        @Override
        public String id() {
            return "audited";
        }

        @Override
        public String description() {
            return "maximum likelihood, with an audit trail";
        }

        @Override
        public Fit fit(FitRequest request) {
            audit.entries().add("fitted " + request.table().observed());
            return request.engine().estimator("fiml").fit(request);
        }
    }

    static Injector injector() {
        return Guice.createInjector(new RepModule(), binder -> {
            binder.bind(Audit.class).toInstance(new Audit(new ConcurrentLinkedQueue<>()));
            Multibinder.newSetBinder(binder, Estimator.class).addBinding().to(Audited.class);
            binder.bind(Optimiser.class).to(ConjugateGradients.class);
        });
    }

    public static void main(String[] args) {
        Rep rep = injector().getInstance(Rep.class);
        rep.plugins().estimators().forEach(estimator -> System.out.println(estimator.id()));
    }
}
