package io.catalyst;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTests {

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.catalyst");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                 | ''
            .annotation        | ''
            .view              | dispatch
            .internal.text     | ''
            .internal.problem  | ''
            .internal.routing  | text problem
            .internal.dispatch | text routing
            .internal.input    | text
            .internal.http     | text input
            .internal.scan     | text problem routing dispatch annotation
            .internal.binding  | text problem routing dispatch annotation scan
            .internal.invoke   | text problem routing dispatch input http scan binding
            .internal.mapping  | text problem routing dispatch input http scan binding invoke view
            .internal.verify   | text problem routing dispatch scan
            .internal.aot      | dispatch annotation scan invoke
            .internal.openapi  | routing dispatch scan binding invoke mapping
            .internal.observe  | text routing dispatch input mapping
            """)
    void aPackageDependsOnlyOnTheApiAndThoseBelowIt(String name, String below) {
        Set<String> allowed = new HashSet<>(List.of("io.catalyst", "io.catalyst" + name));
        Stream.of(below.split(" "))
                .forEach(each -> allowed.add(
                        "io.catalyst." + (List.of("annotation", "view").contains(each) ? each : "internal." + each)));
        noClasses()
                .that()
                .resideInAPackage("io.catalyst" + name)
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "are ours but not below",
                        (JavaClass used) -> used.getPackageName().startsWith("io.catalyst")
                                && !allowed.contains(used.getPackageName())))
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void routingKnowsNothingOfServletsOrTheWeb() {
        noClasses()
                .that()
                .resideInAPackage("..routing")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.servlet..", "org.springframework.web..", "org.springframework.http..")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        classes()
                .that()
                .haveSimpleName("package-info")
                .should()
                .beAnnotatedWith(NullMarked.class)
                .check(CLASSES);
    }
}
