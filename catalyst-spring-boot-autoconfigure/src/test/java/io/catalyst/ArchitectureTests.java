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
            .internal.routing  | text
            .internal.dispatch | text routing
            .internal.encoding | text
            .internal.http     | text encoding
            .internal.scan     | text routing dispatch annotation
            .internal.binding  | text routing dispatch annotation scan
            .internal.invoke   | text routing dispatch encoding http scan binding
            .internal.mapping  | text routing dispatch encoding http scan binding invoke view
            .internal.verify   | text routing dispatch scan
            .internal.aot      | dispatch annotation scan invoke
            .internal.openapi  | routing dispatch scan binding invoke mapping
            .internal.observe  | text routing dispatch encoding mapping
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
