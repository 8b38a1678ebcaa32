package io.catalyst.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.format.annotation.DateTimeFormat;

class OverloadTests {

    @AutoClose
    static final TestApp APP = TestApp.start(Scripted.class, Sums.class, Caller.class);

    static Stream<Arguments> calls() {
        return Stream.of(
                arguments("pick", List.of(), "none"),
                arguments("pick", List.of("7"), "text 7"),
                arguments("pick", List.of(7), "long 7"),
                arguments("pick", List.of(Optional.of(7L)), "long 7"),
                arguments("pick", List.of("7", "2026-03-04"), "day 2026-03-04"),
                arguments("pick", List.of("7", "TRUE", "surplus"), "flag true"),
                arguments("narrow", List.of("a"), "string"),
                arguments("narrow", List.of(1), "object"),
                arguments("dotted", List.of("04.03.2026"), "2026-03-04"),
                arguments("rest", List.of("1", 2L), "[1, 2]"),
                arguments("set", List.of(List.of("a", "a")), "[a]"),
                arguments("generic", List.of(7), "own 7"),
                arguments("tie", List.of(7), "int"));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void theArgsPickTheOverload(String method, List<?> args, String result) {
        assertThat(forward(method, args)).hasToString("200 " + result);
    }

    @Test
    void aTieIsRefused() {
        assertThat(forward("tie", List.of("7")).text())
                .contains("equally well", "tie(Context, int)", "tie(Context, long)");
    }

    @Test
    void anArgIsReadAsStrictlyAsByAnAction() {
        assertThat(forward("rest", List.of("0x10")).text()).contains("was given", "0x10");
        assertThat(forward("rest", List.of(1.5)).text()).contains("was given", "1.5");
        assertThat(forward("dotted", List.of()).text()).contains("takes more than the 0 args");
    }

    @Test
    void theSegmentsOfTheRequestPickNone() {
        assertThat(APP.get("/caller/inherit/7")).hasToString("200 none");
    }

    private static Reply forward(String method, List<?> args) {
        return Scripted.run(APP, c -> c.res().body(String.valueOf(c.forward("Model::Sums", method, args))));
    }

    @CatalystController(namespace = "caller")
    static class Caller {
        @GET("inherit")
        void inherit(Context c, String arg) {
            c.res().body(String.valueOf(c.forward("Model::Sums", "pick")));
        }
    }

    abstract static class Base<T> {
        abstract String generic(Context c, T value);
    }

    static class Sums extends Base<String> {
        @Override
        String generic(Context c, String value) {
            return "own " + value;
        }

        String pick(Context c) {
            return "none";
        }

        String pick(Context c, String text) {
            return "text " + text;
        }

        String pick(Context c, long n) {
            return "long " + n;
        }

        String pick(Context c, int n, LocalDate day) {
            return "day " + day;
        }

        String pick(Context c, int n, boolean flag) {
            return "flag " + flag;
        }

        String narrow(Context c, Object value) {
            return "object";
        }

        String narrow(Context c, String value) {
            return "string";
        }

        String dotted(Context c, @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day) {
            return day.toString();
        }

        String rest(Context c, int... all) {
            return Arrays.toString(all);
        }

        String set(Context c, Set<String> all) {
            return all.toString();
        }

        String tie(Context c, int n) {
            return "int";
        }

        String tie(Context c, long n) {
            return "long";
        }
    }
}
