package io.catalyst.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTests {

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.catalyst");

    /** Each package, with those that it may use beside the API. */
    private static final Map<String, Set<String>> BELOW = """
            annotation |
            text       |
            problem    |
            session    |
            routing    | text problem
            dispatch   | text routing
            view       | dispatch session
            input      | text
            http       | text input session
            mvc        | text session
            scan       | text problem routing dispatch annotation
            aop        | problem routing dispatch scan
            transaction | dispatch
            binding    | text problem routing annotation scan mvc
            invoke     | text routing dispatch input http mvc scan aop binding
            mapping    | text routing dispatch input http invoke
            chained    | text routing dispatch input http mvc scan binding invoke mapping session
            assembly   | text problem routing dispatch view mvc scan aop binding invoke chained
            check      | text problem routing dispatch annotation view mvc scan aop binding invoke assembly chained
            aot        | annotation scan invoke chained
            openapi    | routing dispatch mvc scan binding invoke chained
            observe    | text routing dispatch input mapping
            """.lines()
            .map(line -> Stream.of(line.split("[ |]+"))
                    .map(ArchitectureTests::packageOf)
                    .toList())
            .collect(Collectors.toMap(names -> names.get(0), Set::copyOf));

    private static String packageOf(String name) {
        return "io.catalyst." + (List.of("annotation", "view").contains(name) ? name : "internal." + name);
    }

    static Stream<String> packages() {
        return CLASSES.stream()
                .map(JavaClass::getPackageName)
                .distinct()
                .filter(name -> !name.equals("io.catalyst.autoconfigure"));
    }

    @ParameterizedTest
    @MethodSource("packages")
    void aPackageIsKnownAndDependsOnlyOnTheApiAndThoseBelowIt(String name) {
        Set<String> allowed = name.equals("io.catalyst") ? Set.of() : BELOW.get(name);
        assertThat(allowed).as("the place of %s in the layout", name).isNotNull();
        noClasses()
                .that()
                .resideInAPackage(name)
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "are ours but not below",
                        (JavaClass used) -> used.getPackageName().startsWith("io.catalyst.")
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
