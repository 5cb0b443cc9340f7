package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.repmodel.sdk.Studies.ACCURACY;
import static org.repmodel.sdk.Studies.REP;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Optimiser;
import org.repmodel.api.estimation.Search;
import org.repmodel.api.result.Analysis;

/** Adding, removing and replacing what the facade is made of, with Guice and without. */
class WiringTest {
    private static final Dataset DATA = Studies.accuracy(1, 0);

    /** Delegates to ml under an id that is injected. */
    static final class Alias implements Estimator {
        private final String id;

        @Inject
        Alias(@Named("alias") String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String description() {
            return "ml by another name";
        }

        @Override
        public Fit fit(FitRequest request) {
            return request.engine().estimator("ml").fit(request);
        }
    }

    private record Searcher(Function<Search, Optional<double[]>> method) implements Optimiser {
        @Override
        public String id() {
            return "searcher";
        }

        @Override
        public String description() {
            return "a test's search";
        }

        @Override
        public Optional<double[]> minimise(Search search) {
            return method.apply(search);
        }
    }

    private static Module alias(String id) {
        return binder -> {
            binder.bindConstant().annotatedWith(Names.named("alias")).to(id);
            Multibinder.newSetBinder(binder, Estimator.class).addBinding().to(Alias.class);
        };
    }

    private static Rep injected(Module... modules) {
        return Guice.createInjector(modules).getInstance(Rep.class);
    }

    @Test
    void aMultibinderAddsAnEstimatorWithItsDependencies() {
        Analysis analysis = injected(new RepModule(), alias("other"))
                .fit(DATA, ACCURACY, FitOptions.defaults().withEstimator("other"));

        assertThat(analysis.provenance().options()).containsEntry("estimator", "other");
    }

    @Test
    void fimlIsReplacedWithGuiceAndWithout() {
        Plugins others = REP.plugins().without(Estimator.class, "fiml");
        Dataset incomplete = Studies.accuracy(1, 0.05);
        int complete = REP.fit(incomplete, ACCURACY, FitOptions.defaults().withEstimator("ml"))
                .fit()
                .sample()
                .n();

        for (Rep rep : List.of(
                injected(new RepModule(others), alias("fiml")),
                Rep.create(REP.plugins().replacing(new Alias("fiml"))))) {
            assertThat(rep.fit(incomplete, ACCURACY).fit().sample().n())
                    .isEqualTo(complete)
                    .isLessThan(120);
        }
        assertThatThrownBy(() -> Rep.create(others).fit(DATA, ACCURACY))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("fiml");
    }

    @Test
    void aSecondEstimatorOfOneIdIsRefused() {
        assertThatThrownBy(() -> injected(new RepModule(), alias("fiml")))
                .rootCause()
                .hasMessageContaining("'fiml'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ml", "fiml", "wls"})
    void aBoundOptimiserDoesTheSearch(String estimator) {
        AtomicInteger searches = new AtomicInteger();
        Optimiser counting = new Searcher(search -> {
            searches.incrementAndGet();
            return search.newton(search.start());
        });
        Rep rep =
                injected(new RepModule(), binder -> binder.bind(Optimiser.class).toInstance(counting));
        FitOptions options = FitOptions.defaults().withEstimator(estimator);

        Analysis analysis = rep.fit(DATA, ACCURACY, options);

        assertThat(searches).hasPositiveValue();
        assertThat(analysis.provenance().options()).containsEntry("optimiser", "searcher");
        assertThat(analysis.effect("hc").raw().estimate())
                .isCloseTo(REP.fit(DATA, ACCURACY, options).effect("hc").raw().estimate(), within(1e-6));
    }

    @Test
    void aPointThatIsNoMinimumGivesNoEstimate() {
        Optimiser wrong = new Searcher(search ->
                Optional.of(Arrays.stream(search.start()).map(x -> 1.5 * x).toArray()));

        assertThatThrownBy(() -> Rep.create(REP.plugins().with(wrong)).fit(DATA, ACCURACY))
                .isInstanceOf(EstimationException.class);
    }
}
