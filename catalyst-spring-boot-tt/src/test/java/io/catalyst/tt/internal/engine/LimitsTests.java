package io.catalyst.tt.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Renders templates that go past the limits, in a JVM with a small heap that ends if it runs out. */
class LimitsTests {
    private static final String TEXT = "longer than " + Limits.TEXT;
    private static final String ITEMS = "more than " + Limits.ITEMS + " items";
    private static final String MEMORY = "more than " + Limits.MEMORY + " bytes";
    private static final String NESTING = "more than " + Limits.NESTING + " deep";
    private static final String STEPS = "more than " + Limits.STEPS + " calls";
    private static final String RENDERED = "rendered";

    record Case(String name, String expected, Supplier<String> template) {}

    private static final List<Case> CASES = List.of(
            code("doubling text", TEXT, "x = odd; WHILE 1; x = x _ x; END"),
            code("doubling a block", TEXT, "x = odd; WHILE 1; x = BLOCK; x; x; END; END"),
            code("repeat", TEXT, "odd.repeat(2000000000)"),
            code("escaping a long text", TEXT, "odd.repeat(1600000)"),
            code("entities", TEXT, "odd.repeat(500000) | html_entity"),
            code("quoting", TEXT, "x = '\\\\'; WHILE 1; x = x.dquote; END"),
            code("a wide format", TEXT, "1 | format('%2000000000d')"),
            code("a long page", TEXT, "x = odd.repeat(100); FOREACH i IN [1..200000]; x; END"),
            code("doubling a list", ITEMS, "x = [1]; WHILE 1; x = x.merge(x); END"),
            code("a range", ITEMS, "x = [1..2000000000]"),
            code("a range of words", ITEMS, "x = ['a'..'zzzzzzzz']"),
            code("an index", ITEMS, "x = []; x.2000000000 = 1"),
            code("split", ITEMS, "odd.repeat(1000000).split('').size"),
            code("nested loops", STEPS, "x = [1..1000]; FOREACH a IN x; FOREACH b IN x; FOREACH c IN x; END; END; END"),
            code("exponential macros", STEPS, "MACRO m(n) IF n; m(n - 1); m(n - 1); END; m(60)"),
            code("an endless macro", "more than " + Limits.CALLS + " deep", "MACRO m GET m; TRY; m; CATCH; END"),
            code("an endless loop", "> " + Limits.WHILE + " iterations", "WHILE 1; END"),
            code("many large texts", MEMORY, "FOREACH i IN [1..1000]; h.$i = odd.repeat(1000000); END"),
            code(
                    "many of the longest texts",
                    MEMORY,
                    "x = odd.repeat(400000); FOREACH i IN [1..1000]; h.$i = x _ i; END"),
            code("many large lists", MEMORY, "FOREACH i IN [1..1000]; h.$i = [1..200000]; END"),
            code("many small values", MEMORY, "x = [1..2000]; FOREACH a IN x; FOREACH b IN x; h.$a.$b = [b]; END; END"),
            code("large values in one directive", MEMORY, "x = [" + "odd.repeat(1000000) ".repeat(100) + "]"),
            code("large output of unfinished calls", MEMORY, "MACRO m BLOCK; odd.repeat(200000); m; END; m"),
            code("large lists of unfinished loops", MEMORY, "FOREACH i IN [1..200000];".repeat(50) + "END;".repeat(50)),
            code(
                    "keys for sorting",
                    MEMORY,
                    "x = odd.repeat(1000000); l = []; l.push(x) FOREACH i IN [1..1000]; l.sort"),
            code("overlapping groups", MEMORY, "odd.repeat(50000).match('(?=(.*))', 1)"),
            code("a regex that backtracks", Limits.MATCHING + " steps", "x = 'a'; x.repeat(60).match('(.*a){20}b')"),
            code("a long regex", "longer than " + Limits.REGEX, "odd.match(odd.repeat(100000))"),
            code("nested brackets", NESTING, "(".repeat(5000)),
            code("nested directives", NESTING, "IF 1;".repeat(5000)),
            code("a long name", "longer than " + Limits.NAME, "BLOCK " + "b".repeat(1000) + "; END"),
            new Case("a long sum", "too deep", () -> "[% 1" + " + 1".repeat(90_000) + " %]"),
            new Case("a long file", "longer than " + Limits.FILE, () -> "x".repeat(Limits.FILE + 1)),
            new Case("dense tokens", "more than " + Limits.TOKENS, () -> "[%" + "a;".repeat(499_000) + "%]"),
            new Case("many changes of tags", Limits.TAGS + " times", () -> "[% TAGS default %]".repeat(2000)),
            new Case("the most tokens", RENDERED, () -> "[%" + "a;".repeat(99_000) + "%]"),
            new Case("outline tags", RENDERED, () -> "[% TAGS outline %]" + "%% # [%\n".repeat(120_000)),
            new Case("braces with no end", RENDERED, () -> "[% \"" + "${   ".repeat(190_000) + "\" %]"),
            code("nested comparisons", RENDERED, "0 < (".repeat(60) + "1" + ") < 2".repeat(60)),
            code("a text that grows by pieces", RENDERED, "FOREACH i IN [1..3000]; x = x _ odd.repeat(20); END; x"),
            code("a list that grows by items", RENDERED, "h.all = []; h.all.push(i) FOREACH i IN [1..200000]"),
            code("a large page", RENDERED, "BLOCK b; content; END; WRAPPER b; odd.repeat(400000); END"));

    private static Case code(String name, String expected, String code) {
        return new Case(name, expected, () -> "[% " + code + " %]");
    }

    @Test
    void aTemplatePastALimitIsRefusedAndOneWithinThemIsRendered() throws Exception {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+UseSerialGC",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LimitsTests.class.getName())
                .redirectErrorStream(true)
                .start();
        List<String> answers = child.inputReader().lines().toList();

        assertThat(child.waitFor()).as(String.join("\n", answers)).isZero();
        assertThat(CASES)
                .allSatisfy(each -> assertThat(answers)
                        .filteredOn(answer -> answer.startsWith(each.name + ": "))
                        .singleElement()
                        .asString()
                        .contains(each.expected, each.expected.equals(RENDERED) ? RENDERED : "page.tt line 1"));
    }

    public static void main(String[] args) {
        for (Case each : CASES) {
            String answer = RENDERED;
            try {
                Pages.escaped(each.template.get(), Map.of("odd", "\u96ea<&"));
            } catch (Failure failure) {
                answer = failure.getMessage().strip();
            }
            System.out.println(each.name + ": " + answer);
        }
    }
}
