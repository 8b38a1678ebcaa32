package io.catalyst.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonView;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice;

/** Body advice gets the bytes as they were sent, and what it hands on is limited and decoded strictly. */
class BodyAdviceTests {
    private static final String JSON = "application/json";
    private static final String LETTER = "{\"to\":\"Zoë\",\"stamp\":\"red\"}";

    @AutoClose
    static final TestApp APP = TestApp.start(
            Twins.class, Post.class, Unadvised.class, Inflating.class, "catalyst.limits.buffered-body=1000B");

    private static byte[] gzip(String text, Charset charset) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(charset));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private static UnaryOperator<Call> zipped(String type, String text, Charset charset) {
        return call -> call.header("Content-Encoding", "gzip").body(type, gzip(text, charset));
    }

    private static UnaryOperator<Call> zippedPart(String text, Charset charset) {
        return call -> call.multipart("name=letter\r\nContent-Type: application/json\r\nContent-Encoding: gzip\r\n\r\n"
                + new String(gzip(text, charset), ISO_8859_1));
    }

    private static Reply post(String path, UnaryOperator<Call> details) {
        return details.apply(APP.call("POST " + path)).send();
    }

    @Test
    void adviceInflatesABodyAnEntityAFormAndAPart() {
        assertThat(Twins.both(APP, "POST /post/body", zipped(JSON, LETTER, UTF_8)))
                .hasToString("200 Zoë opened");
        assertThat(Twins.both(APP, "POST /post/entity", zipped(JSON, LETTER, UTF_8)))
                .hasToString("200 Zoë opened");
        assertThat(Twins.both(APP, "POST /post/part", zippedPart(LETTER, UTF_8)))
                .hasToString("200 Zoë opened");
        assertThat(post("/post/form", zipped(Call.FORM, "to=Zo%C3%AB", UTF_8))).hasToString("200 Zoë");
    }

    @Test
    void adviceSeesTheBytesOfAnotherCharset() {
        UnaryOperator<Call> latin = call -> call.body("text/plain;charset=ISO-8859-1", "Zoë".getBytes(ISO_8859_1));
        assertThat(Twins.both(APP, "POST /post/text", latin)).hasToString("200 Zoë of 3 bytes");
    }

    @Test
    void aViewAndAnEmptyBodyAreAsOnTheTwin() {
        assertThat(Twins.both(APP, "POST /post/viewed", zipped(JSON, LETTER, UTF_8)))
                .hasToString("200 Zoë opened null");
        assertThat(Twins.both(APP, "POST /post/body", call -> call.body(JSON, "")))
                .hasToString("200 nobody");
        assertThat(Twins.both(
                        APP,
                        "POST /post/part",
                        call -> call.multipart("name=letter\r\nContent-Type: application/json\r\n\r\n")))
                .hasToString("200 nobody");
    }

    @Test
    void whatIsHandedOnIsDecodedStrictly() {
        assertThat(post("/post/body", zipped(JSON + ";charset=ISO-8859-1", LETTER, ISO_8859_1)))
                .hasToString("200 Zoë opened");
        assertThat(post("/post/body", zipped(JSON, LETTER, UTF_16LE))).hasToString("200 Zoë opened");
        assertThat(post("/post/body", zipped(JSON, LETTER, ISO_8859_1)).toString())
                .startsWith("400")
                .contains("is not UTF-8 text");
        assertThat(post("/post/body", zipped(JSON, "{\"to\":\"\\udc00\"}", UTF_8))
                        .toString())
                .startsWith("400")
                .contains("lone surrogate");
        assertThat(post("/post/part", zippedPart(LETTER, ISO_8859_1)).toString())
                .startsWith("400")
                .contains("The part", "is not UTF-8 text");
        assertThat(post("/post/form", zipped(Call.FORM, "to=Zo%EB", UTF_8)).status())
                .isEqualTo(400);
        assertThat(post("/post/text", call -> call.body("text/plain;charset=nonsense", "a"))
                        .status())
                .isEqualTo(415);
    }

    @Test
    void aFieldThatAdviceLeavesKeepsTheCharsetOfItsForm() {
        assertThat(post(
                        "/post/field",
                        call -> call.multipart("name=_charset_\r\n\r\nISO-8859-1", "name=to\r\n\r\nZoë")))
                .hasToString("200 Zoë of 3 bytes");
    }

    @Test
    void bothWhatIsSentAndWhatIsHandedOnAreLimited() {
        String large = " ".repeat(5000) + LETTER;
        for (Reply reply : List.of(
                post("/post/body", zipped(JSON, large, UTF_8)),
                post("/post/part", zippedPart(large, UTF_8)),
                post("/post/body", call -> call.body(JSON, large)))) {
            assertThat(reply.toString()).startsWith("413").contains("catalyst.limits.buffered-body");
        }
    }

    @Test
    void aBodyThatNoAdviceInflatesIsRefused() {
        assertThat(post("/unadvised/body", zipped(JSON, LETTER, UTF_8)).status())
                .isEqualTo(415);
        assertThat(post(
                                "/post/body",
                                call -> call.header("Content-Encoding", "x-gzip")
                                        .body(JSON, gzip(LETTER, UTF_8)))
                        .status())
                .isEqualTo(415);
    }

    @Test
    void springsOwnAdviceLeavesABodyToBeDecodedFirst() {
        assertThat(post(
                        "/unadvised/entity",
                        call -> call.body("text/plain;charset=ISO-8859-1", "Zoë".getBytes(ISO_8859_1))))
                .hasToString("200 Zoë UTF-8");
    }

    interface Outside {}

    interface Inside {}

    record Letter(
            @JsonView(Outside.class) String to,
            @JsonView(Inside.class) String stamp) {}

    @RestController
    static class Post {
        @Twin
        String body(@RequestBody Letter letter) {
            return letter.to();
        }

        @Twin
        String entity(HttpEntity<Letter> entity) {
            return entity.getBody().to();
        }

        @Twin
        String part(@RequestPart Letter letter) {
            return letter.to();
        }

        @Twin
        String field(@RequestPart String to) {
            return to;
        }

        @Twin
        String form(@RequestBody MultiValueMap<String, String> form) {
            return form.getFirst("to");
        }

        @Twin
        String text(@RequestBody String text) {
            return text;
        }

        @Twin
        String viewed(@RequestBody @JsonView(Outside.class) Letter letter) {
            return letter.to() + " " + letter.stamp();
        }
    }

    @RestController
    static class Unadvised {
        @Twin
        String entity(HttpEntity<String> entity) {
            return entity.getBody() + " " + entity.getHeaders().getContentType().getCharset();
        }

        @Twin
        String body(@RequestBody Letter letter) {
            return letter.to();
        }
    }

    record Opened(InputStream getBody, HttpHeaders getHeaders, int length) implements HttpInputMessage {}

    @ControllerAdvice(assignableTypes = Post.class)
    static class Inflating implements RequestBodyAdvice {
        @Override
        public boolean supports(
                MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        public HttpInputMessage beforeBodyRead(
                HttpInputMessage sent,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter)
                throws IOException {
            byte[] bytes = sent.getBody().readAllBytes();
            InputStream in = new ByteArrayInputStream(bytes);
            boolean zipped = "gzip".equals(sent.getHeaders().getFirst("Content-Encoding"));
            return new Opened(zipped ? new GZIPInputStream(in) : in, sent.getHeaders(), bytes.length);
        }

        @Override
        public Object afterBodyRead(
                Object body,
                HttpInputMessage read,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter) {
            if (body instanceof Letter letter) {
                return new Letter(letter.to() + " opened", letter.stamp());
            }
            return body instanceof String text ? text + " of " + ((Opened) read).length() + " bytes" : body;
        }

        @Override
        public Object handleEmptyBody(
                Object body,
                HttpInputMessage sent,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter) {
            return new Letter("nobody", null);
        }
    }
}
