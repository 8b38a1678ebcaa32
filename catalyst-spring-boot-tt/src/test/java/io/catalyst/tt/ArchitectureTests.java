package io.catalyst.tt;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTests {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(TemplateExtension.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation());

    @Test
    void theEngineKnowsOnlyTheJdk() {
        String[] springSide = {"io.catalyst.tt", "io.catalyst.tt.internal.spring", "io.catalyst.tt.internal.context"};
        classes()
                .that()
                .resideOutsideOfPackages(springSide)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage("java..", "org.jspecify..", "io.catalyst.tt.internal..")
                        .and(resideOutsideOfPackages(springSide)))
                .check(MAIN);
    }

    @Test
    void theApiShowsNothingInternal() {
        noClasses()
                .that()
                .resideInAPackage("io.catalyst.tt")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.catalyst..internal..")
                .check(MAIN);
    }

    @Test
    void packagesHaveNoCycle() {
        slices().matching("io.catalyst.(**)").should().beFreeOfCycles().check(MAIN);
    }
}
