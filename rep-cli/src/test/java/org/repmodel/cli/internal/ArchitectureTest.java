package org.repmodel.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repmodel.api.Plugin;
import org.repmodel.api.option.Procedure;

/** The arrows between the modules, as docs/architecture.md draws them. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.repmodel");

    private static String[] packages(String modules) {
        return Stream.of(modules.split(" "))
                .map(module -> "org.repmodel." + module + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "api, api",
        "common, api",
        "numerics, api",
        "models, api",
        "io, api common",
        "report, api common",
        "testkit, api",
        "idmod, api numerics",
        "ordered, api numerics",
        "groupmod, api common numerics",
        "estimators, api common numerics",
        "metaanalysis, api common numerics",
        "profile, api common numerics",
        "socialaccuracy, api common numerics",
        "socialrelations, api common numerics",
        "sdk, api common numerics idmod groupmod estimators io metaanalysis profile socialaccuracy",
        "ui, api sdk report",
        "cli, api sdk report ui"
    })
    void aModuleUsesOnlyItsArrows(String module, String used) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(module))
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.repmodel..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(packages(module + " " + used))))
                .check(CLASSES);
    }

    @Test
    void theModulesFormNoCycle() {
        SlicesRuleDefinition.slices()
                .matching("org.repmodel.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theApiUsesOnlyTheJdkAndNullnessAnnotations() {
        noClasses()
                .that()
                .resideInAPackage("org.repmodel.api..")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("org.repmodel.api..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void onlyTheFacadeKnowsGuiceAndItKnowsNoPluginByClass() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.repmodel.sdk")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.inject..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage(packages("sdk cli"))
                .should()
                .dependOnClassesThat(JavaClass.Predicates.implement(Plugin.class)
                        .and(DescribedPredicate.not(JavaClass.Predicates.INTERFACES))
                        .and(DescribedPredicate.not(JavaClass.Predicates.implement(Procedure.class))))
                .check(CLASSES);
    }

    /** Only the facade's own typed methods name an analysis. */
    @Test
    void noFrontKnowsAnAnalysisByClass() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("cli ui report"))
                .should()
                .dependOnClassesThat(JavaClass.Predicates.implement(Procedure.class)
                        .and(DescribedPredicate.not(JavaClass.Predicates.INTERFACES)))
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.repmodel.cli..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    @Test
    void thePublicSurfaceMentionsNoInternalType() {
        DescribedPredicate<JavaCodeUnit> leaks = DescribedPredicate.describe(
                "mention an internal type",
                unit -> unit.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getPackageName().matches(".*\\.(internal|shared)\\b.*")));
        noCodeUnits()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackages("..internal..", "..shared..")
                .should(ArchCondition.from(leaks))
                .check(CLASSES);
    }

    @Test
    void noModuleReachesIntoAnothersInternalPackages() {
        for (JavaClass type : CLASSES) {
            String module = type.getPackageName().replaceFirst("^(org\\.repmodel\\.\\w+).*", "$1");
            assertThat(type.getDirectDependenciesFromSelf())
                    .extracting(dependency -> dependency.getTargetClass().getPackageName())
                    .as(type.getName())
                    .noneMatch(name -> name.matches("org\\.repmodel\\.\\w+\\.internal.*")
                            && !name.startsWith(module + ".")
                            && !(module.endsWith(".cli") && name.startsWith("org.repmodel.ui.")));
        }
    }
}
