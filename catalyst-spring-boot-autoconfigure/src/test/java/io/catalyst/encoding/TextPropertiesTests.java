package io.catalyst.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Local;
import io.catalyst.internal.input.ClientError;
import io.catalyst.internal.input.FormParser;
import io.catalyst.internal.input.InputSettings;
import io.catalyst.internal.input.Parameters;
import io.catalyst.internal.text.CharsetNames;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ResponseBody;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class TextPropertiesTests {

    private static final List<String> CHARSETS =
            List.of("UTF-8", "UTF-16BE", "ISO-8859-1", "windows-1251", "Shift_JIS", "EUC-JP", "GB18030");
    private static final String SEED = "20261221";
    private static TestApp app;

    record Sample(Charset charset, String text) {}

    @BeforeContainer
    static void start() {
        List<Object> parts = new ArrayList<>(List.of(EchoController.class, "catalyst.allow-encoded-slashes=true"));
        CHARSETS.forEach(name -> parts.add("catalyst.json-views." + name + ".encoding=" + name));
        app = TestApp.start(parts.toArray());
    }

    @AfterContainer
    static void stop() {
        app.close();
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<Integer> codePoints = Arbitraries.oneOf(
                Arbitraries.of("%+&=;/\\?#. \"\r\n¥\uFEFF\uFFFD\u2028"
                        .codePoints()
                        .boxed()
                        .toList()),
                Arbitraries.integers().between(0, 0x4FF),
                Arbitraries.integers().between(0x3041, 0x5000),
                Arbitraries.integers()
                        .between(0, Character.MAX_CODE_POINT)
                        .filter(c -> Character.getType(c) != Character.SURROGATE));
        return codePoints
                .list()
                .ofMaxSize(30)
                .map(list -> list.stream().map(Character::toString).collect(Collectors.joining()));
    }

    /** A text, less the characters that its charset cannot hold. */
    @Provide
    Arbitrary<Sample> samples() {
        return Combinators.combine(Arbitraries.of(CHARSETS).map(Charset::forName), texts())
                .as((charset, text) -> new Sample(
                        charset,
                        text.codePoints()
                                .mapToObj(Character::toString)
                                .filter(each -> new String(each.getBytes(charset), CharsetNames.forDecoding(charset))
                                        .equals(each))
                                .collect(Collectors.joining())));
    }

    @Property(tries = 300, seed = SEED)
    void anyTextSurvivesALinkAndItsDispatch(@ForAll("texts") String query) {
        String segment = query.replace("\0", ""); // No server takes a NUL in a path.
        Assume.that(!List.of("", ".", "..").contains(segment));
        String json = JsonMapper.shared().writeValueAsString(List.of(segment, query));
        for (String link : app.call("POST /echo/link")
                .body("application/json", json)
                .send()
                .text()
                .split(" ")) {
            assertThat(app.get(link.substring("http://app.test".length())).json().values().stream()
                            .map(JsonNode::asString))
                    .containsExactly(segment, segment, query);
        }
    }

    @Property(tries = 300, seed = SEED)
    void anyTextSurvivesAForm(@ForAll("samples") Sample sample) {
        HexFormat escapes = HexFormat.of().withPrefix("%");
        String form = escapes.formatHex("t".getBytes(sample.charset())) + "="
                + escapes.formatHex(sample.text().getBytes(sample.charset()));
        assertThat(app.call("PUT /echo/field")
                        .body(Call.FORM + ";charset=" + sample.charset(), form)
                        .send()
                        .text())
                .isEqualTo(sample.text());
    }

    @Property(tries = 300, seed = SEED)
    void anyTextSurvivesAMultipartField(@ForAll("samples") Sample sample) {
        String part = "name=\"t\"\r\nContent-Type: text/plain; charset=" + sample.charset() + "\r\n\r\n"
                + Call.raw(sample.text(), sample.charset());
        assertThat(app.call("POST /echo/field").multipart(part).send().text()).isEqualTo(sample.text());
    }

    @Property(tries = 300, seed = SEED)
    void anyTextSurvivesTheJsonViewInAnyCharset(@ForAll("texts") String text, @ForAll("samples") Sample sample) {
        Reply reply = app.get("/echo/json/" + sample.charset() + "?t=" + URLEncoder.encode(text, UTF_8));
        String json = new String(reply.bytes(), reply.headers().getContentType().getCharset());
        assertThat(JsonMapper.shared().readTree(json).get("t").asString()).isEqualTo(text);
    }

    @Provide
    Arbitrary<byte[]> wire() {
        return Arbitraries.oneOf(
                        Arbitraries.of("%%%&=+0123456789CEFab"
                                .chars()
                                .mapToObj(c -> (byte) c)
                                .toList()),
                        Arbitraries.bytes().between((byte) 0, (byte) 127),
                        Arbitraries.of((byte) 0xC3, (byte) 0xA9, (byte) 'a', (byte) 'b', (byte) '1'))
                .array(byte[].class)
                .ofMaxSize(12);
    }

    @Property(tries = 3000, seed = SEED)
    void theParserGivesAResultOrA400ForAnyBytes(@ForAll("wire") byte[] likely, @ForAll byte[] wild) {
        InputSettings settings = new InputSettings(true, UTF_8, false, 1000, 50, true);
        for (byte[] raw : List.of(likely, wild)) {
            try {
                MultiValueMap<String, String> parsed =
                        FormParser.parse(raw, "UTF-8", "form", 50, settings).toMap();
                MultiValueMap<String, String> expected = new LinkedMultiValueMap<>();
                for (String pair : StringUtils.tokenizeToStringArray(new String(raw, ISO_8859_1), "&", false, true)) {
                    List<String> sides = Stream.of(pair.split("=", 2))
                            .map(side -> new String(
                                    URLDecoder.decode(side.replaceAll("%(?!\\p{XDigit}{2})", "%25"), ISO_8859_1)
                                            .getBytes(ISO_8859_1),
                                    UTF_8))
                            .toList();
                    expected.add(sides.get(0), sides.size() > 1 ? sides.get(1) : "");
                }
                assertThat(parsed).isEqualTo(expected);
            } catch (ClientError refused) {
                assertThat(refused.getStatusCode().value()).isEqualTo(400);
            }
        }
    }

    @Property(tries = 3000, seed = SEED)
    void whateverStandsInOnePairEveryOtherIsReadAsWithoutIt(
            @ForAll("wire") byte[] likely, @ForAll byte[] wild, @ForAll("texts") String text) {
        InputSettings settings = new InputSettings(true, UTF_8, false, 1000, 3, true);
        String value = URLEncoder.encode(text, UTF_8);
        for (byte[] noise : List.of(likely, wild)) {
            String pair = new String(noise, ISO_8859_1).replace('&', '+');
            for (String form :
                    List.of("first=%2$s&%1$s&last=%2$s", "first=%2$s&last=%2$s&%1$s", "x%1$s&first=%2$s&last=%2$s")) {
                Parameters parsed = FormParser.parse(
                        form.formatted(pair, value).getBytes(ISO_8859_1), "UTF-8", "form", 3, settings);
                assertThat(parsed.get("first")).containsExactly(text);
                assertThat(parsed.get("last")).containsExactly(text);
            }
        }
    }

    @CatalystController
    static class EchoController {
        @Local
        void link(Context c) throws IOException {
            String[] sent = c.req().bodyData(String[].class);
            Map<String, String> query = Map.of("q", sent[1]);
            c.res()
                    .body(c.uriForAction("/echo/leaf", List.of(sent[0]), List.of(sent[0]), query) + " "
                            + c.uriFor("/stem", List.of(sent[0], "leaf", sent[0]), query));
        }

        @Chained
        @CaptureArgs(1)
        void stem() {}

        @Chained("stem")
        @ResponseBody
        List<String> leaf(Request req, String arg) {
            return List.of(req.captures().get(0), arg, req.param("q"));
        }

        @Local
        void field(Request req, Response res) {
            res.body(req.param("t"));
        }

        @Local
        void json(Context c, String view) {
            c.stash().put("t", c.req().param("t"));
            c.forward(c.view(view));
        }
    }
}
