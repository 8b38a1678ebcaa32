package io.catalyst.tt.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.tt.internal.value.Failure;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

/** Any text gives a page, or a failure that names a file and a line and is no accident of the engine's. */
class AnyTextTests {
    private static final String SEED = "20261225";
    private static final Map<String, Object> VARIABLES = LanguageTests.variables();
    private static final List<String> PIECES = List.of(
            ("[% %] -%] [%# ; , . .. ( ) [ ] { } = | ? : _ $ ${ ' \" \\ # % / * - 0 -1 1.5 2147483648 -2147483649 "
                            + "99999999999999999999 \n \u00e9 \ud83d\ude00 word tags owner loop error END IF ELSE FOREACH IN WHILE BLOCK MACRO TRY CATCH THROW NEXT INCLUDE FILTER TAGS NOT div")
                    .split(" ", -1));

    @Property(seed = SEED, tries = 1000)
    void randomText(@ForAll String text, @ForAll("options") Map<String, Object> options) {
        givesAPageOrAPlace(text + "[%" + text + "%]", options);
    }

    @Property(seed = SEED, tries = 2000)
    void randomWords(@ForAll("words") List<String> words, @ForAll("options") Map<String, Object> options) {
        givesAPageOrAPlace("[% " + String.join(" ", words) + " %]", options);
    }

    @Property(seed = SEED, tries = 5000)
    void damagedTemplates(@ForAll("damaged") String text, @ForAll("options") Map<String, Object> options) {
        givesAPageOrAPlace(text, options);
    }

    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.of(PIECES).list().ofMaxSize(8);
    }

    @Provide
    Arbitrary<String> damaged() {
        List<String> valid = Stream.of("directives", "expressions", "text", "methods", "filters")
                .flatMap(topic -> LanguageTests.cases(topic).stream())
                .map(LanguageTests.Case::template)
                .toList();
        return Arbitraries.of(valid)
                .flatMap(text -> Combinators.combine(
                                Arbitraries.integers()
                                        .between(0, text.length())
                                        .withDistribution(RandomDistribution.uniform()),
                                Arbitraries.integers().between(0, 3),
                                Arbitraries.of(PIECES))
                        .as((at, length, piece) -> new StringBuilder(text)
                                .replace(at, at + length, piece)
                                .toString()));
    }

    @Provide
    Arbitrary<Map<String, Object>> options() {
        return Arbitraries.of(List.of(
                Map.of(),
                Map.of("escape", true, "trim", true),
                Map.of("interpolate", true, "anycase", true),
                Map.of("strict", true, "pre-chomp", 2, "post-chomp", 1, "tag-style", "outline")));
    }

    private static void givesAPageOrAPlace(String text, Map<String, Object> options) {
        try {
            assertThat(Pages.render(Map.of("page.tt", text), "page.tt", VARIABLES, options))
                    .isNotNull();
        } catch (Failure failure) {
            assertThat(failure).hasNoCause().message().containsPattern("page\\.tt line [1-9]");
        }
    }
}
