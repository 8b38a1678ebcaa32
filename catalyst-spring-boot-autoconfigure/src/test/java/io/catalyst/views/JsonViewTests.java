package io.catalyst.views;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import io.catalyst.view.JsonView;
import java.nio.charset.Charset;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import tools.jackson.databind.json.JsonMapper;

class JsonViewTests {

    @AutoClose
    private static final TestApp APP = TestApp.start(Scripted.class, Views.class, "spring.config.name=json-views");

    private static Reply render(String view, Call call, Object extra) {
        return Scripted.run(APP, call, c -> {
            c.stash().put("foo", List.of(1, 2));
            c.stash().put("json_a", null);
            c.stash().put("bar", extra);
            c.forward("View::" + view);
        });
    }

    private static Reply render(String view, Object extra) {
        return render(view, APP.call("GET /run"), extra);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JSON    | {"foo":[1,2],"json_a":null,"bar":3}
            Plain   | {"foo":[1,2],"json_a":null,"bar":3}
            Value   | [1,2]
            Absent  | null
            One     | {"foo":[1,2]}
            Listed  | {"foo":[1,2],"bar":3}
            Commas  | {"foo":[1,2],"bar":3}
            Empty   | {}
            Pattern | {"json_a":null}
            """)
    void exposeStashChoosesWhatIsSent(String view, String json) {
        Reply reply = render(view, 3);
        assertThat(reply).hasToString("200 " + json);
        assertThat(reply.header("Content-Type")).isEqualToIgnoringCase("application/json;charset=utf-8");
    }

    @Test
    void oneActionMayForwardToDifferentViewsInTurn() {
        for (int round = 0; round < 2; round++) {
            assertThat(render("Value", 3)).hasToString("200 [1,2]");
            assertThat(render("Empty", 3)).hasToString("200 {}");
        }
    }

    @Test
    void jsonpIsAScriptWithItsLineSeparatorsEscaped() {
        Reply reply = render("Jsonp", APP.call("GET /run?cb=a.b_%5B0%5D"), "\u2028\u2029♥");
        assertThat(reply).hasToString("200 a.b_[0](\"\\u2028\\u2029♥\");");
        assertThat(reply.header("Content-Type")).isEqualToIgnoringCase("text/javascript;charset=utf-8");
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @Test
    void aCallbackMustBeAllowedAndBeAName() {
        assertThat(render("Value", APP.call("GET /run?callback=f"), 1)).hasToString("200 [1,2]");
        assertThat(render("Jsonp", APP.call("GET /run?cb=&callback=f"), 1)).hasToString("200 1");
        assertThat(render("Jsonp", APP.call("GET /run?cb=" + "f".repeat(128)), 1)
                        .status())
                .isEqualTo(200);
        for (String name : List.of("f".repeat(129), "alert(1)", "f%0A", "%C3%A9")) {
            assertThat(render("Jsonp", APP.call("GET /run?cb=" + name), 1).status())
                    .isEqualTo(400);
        }
    }

    @Test
    void prototypeGetsItsHeaderUnlessThatIsOff() {
        assertThat(render("Value", APP.call("GET /run").header("X-Prototype-Version", "1"), 1)
                        .header("X-JSON"))
                .startsWith("eval(");
        assertThat(render("Old", APP.call("GET /run").header("X-Prototype-Version", "1"), 1)
                        .header("X-JSON"))
                .isNull();
    }

    @Test
    void onlySafariGetsAByteOrderMark() {
        assertThat(render("Old", APP.call("GET /run").header("User-Agent", "Safari"), 1)
                        .text())
                .isEqualTo("\uFEFF1");
        assertThat(render("Old", APP.call("GET /run").header("User-Agent", "Chrome Safari"), 1)
                        .text())
                .isEqualTo("1");
        assertThat(render("Old", 1).text()).isEqualTo("1");
    }

    @Test
    void whatTheCharsetLacksOrWouldChangeIsEscaped() {
        Reply reply = render("Japanese", "あ😀¥");
        assertThat(new String(reply.bytes(), Charset.forName("EUC-JP"))).isEqualTo("\"あ\\ud83d\\ude00\\u00a5\"");
        assertThat(reply.header("Content-Type")).isEqualToIgnoringCase("application/json;charset=euc-jp");
        assertThat(render("Escaped", "é").text()).isEqualTo("\"\\u00e9\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\ud800", "\ud800b", "\udc00\ud800"})
    void halfACharacterIsNotChanged(String text) {
        assertThat(render("Old", text).json().asString()).isEqualTo(text);
    }

    record Point(String y, int x) {}

    @Test
    void encoderArgsIndentEscapeAndSort() {
        assertThat(render("Tidy", new Point("é", 1)).text().lines())
                .containsExactly("{", "  \"x\" : 1,", "  \"y\" : \"\\u00e9\"", "}");
    }

    @Test
    void theApplicationsMapperIsUsedUnlessADriverIsNamed() {
        Map<String, Object> value = Map.of("day", DayOfWeek.MONDAY);
        assertThat(render("Old", value).text()).isEqualTo("{\"day\":\"monday\"}");
        assertThat(render("Driven", value).text()).isEqualTo("{\"day\":\"MONDAY\"}");
    }

    record Broken() {
        public String getValue() {
            throw new UnsupportedOperationException("no value");
        }
    }

    @Test
    void aValueThatCannotBeSerialisedIsACleanError() {
        Reply reply = render("JSON", List.of("x".repeat(100_000), new Broken()));
        assertThat(reply.toString()).startsWith("500 no value");
        assertThat(reply.whole()).isTrue();
    }

    @Test
    void renderReturnsTheTextAndLeavesTheResponseAlone() {
        assertThat(Scripted.run(
                        APP,
                        c -> c.res()
                                .body(((JsonView) c.view("Escaped")).render(c, List.of("é"))
                                        + c.res().hasBody())))
                .hasToString("200 [\"\\u00e9\"]false");
    }

    @Test
    void aSubclassOverridesTheHooksAndIsStillConfigured() {
        assertThat(render("Custom", APP.call("GET /run?callback=$").header("User-Agent", "Old"), 1)
                        .text())
                .isEqualTo("\uFEFF$({\"data\":1});");
    }

    static class Views {
        @Bean(defaultCandidate = false)
        JsonMapper stockMapper() {
            return JsonMapper.shared();
        }

        @Bean
        JsonView customView(JsonMapper mapper) {
            return new JsonView(mapper) {
                @Override
                protected String encodeJson(Context c, Object data) {
                    return super.encodeJson(c, Map.of("data", data));
                }

                @Override
                protected boolean validateCallbackParam(String callback) {
                    return callback.equals("$");
                }

                @Override
                protected boolean userAgentBomTest(String userAgent) {
                    return userAgent.equals("Old");
                }
            };
        }
    }
}
