package io.catalyst.port.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestFileTests {
    @TempDir
    Path directory;

    private final Server old = new Server(Server.page("text/plain", "same"));
    private final Server fresh = new Server(Server.page("text/plain", "same"));

    RequestFileTests() throws IOException {}

    @AfterEach
    void stop() throws IOException {
        old.close();
        fresh.close();
    }

    private Result send(String octets, String... options) throws IOException {
        return Result.of(old, fresh, Files.writeString(directory.resolve("requests"), octets, ISO_8859_1), options);
    }

    private static String logged(String request) {
        return "shop.test:443 2001:db8::1 - \"\" [10/Oct/2025:13:55:36 +0000] \"" + request
                + "\" 200 5 \"-\" \"GET /agent HTTP/1.1\"\n";
    }

    private static String har(String entries) {
        return "{\"log\":{\"pages\":[{\"entries\":[]}],\"entries\":[" + entries.replace('\'', '"')
                + "],\"version\":\"1.2\"}}";
    }

    @ParameterizedTest
    @ValueSource(strings = {"/a[1]|^{x}?q=100%", "//other.test/x", "/a/../b?", "/caf\u00e9", "/a#b"})
    void aLoggedTargetIsSentAsItIs(String target) throws IOException {
        assertThat(send(logged("GET " + target + " HTTP/1.1")).status()).isZero();
        assertThat(fresh.lines()).containsExactly("GET " + target);
        assertThat(old.lines()).containsExactly("GET " + target, "GET " + target);
    }

    @Test
    void escapesAreUndoneAndHostsDropped() throws IOException {
        send(logged("GET /\\x22\\xC3\\xA9 HTTP/1.1")
                + logged("HEAD /\\\"\\\\x41 HTTP/2.0")
                + logged("GET HTTP://[::1]:1?x HTTP/1.0"));
        assertThat(fresh.lines()).containsExactly("GET /\"\u00c3\u00a9", "HEAD /\"\\x41", "GET /?x");
    }

    @Test
    void whatCannotBeReadIsCountedAndNamed() throws IOException {
        Result result = send("/ok\r\n\r\n" + logged("-") + logged("GET /a\\x0D\\x0AX:y HTTP/1.1") + "\033[2J\u009b\n/"
                + "x".repeat(300_000) + "\nPOST /order");
        assertThat(fresh.lines()).containsExactly("GET /ok");
        assertThat(result.out())
                .contains("line 3: shop", "line 4: shop", "line 5: \\x1B[2J\\x9B", "line 6: /xxx")
                .contains("6 in all: 1 alike, 0 different, 1 not sent without --unsafe, 4 unreadable");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void charsetsAndCompressionChangeNothing(Charset charset, boolean marked) throws IOException {
        for (String text : List.of(
                "# list\r\n/caf\u00e9 x#top\r\n",
                har("{'request':{'method':'GET','url':'https://a.test/caf\u00e9 x#top'}}"))) {
            String octets = new String(((marked ? "\uFEFF" : "") + text).getBytes(charset), ISO_8859_1);
            assertThat(send(octets).status()).isZero();
            assertThat(send(Server.gzip(octets)).status()).isZero();
        }
        assertThat(fresh.lines()).hasSize(4).containsOnly("GET /caf%C3%A9%20x");
    }

    @Test
    void anUnsafeRequestGoesOnceToEachSideWithItsBody() throws IOException {
        Result result = send(har("""
                {'response':{'request':1},'request':{'method':'POST','url':'http://a.test/form','postData':
                  {'mimeType':'application/x-www-form-urlencoded','params':[{'name':'a b','value':'&'}]}}},
                {'request':{'method':'PUT','url':'http://a.test/file','postData':{'encoding':'base64','text':'/wA='}}},
                {'request':{'method':'POST','url':'http://a.test/lost','bodySize':9}},
                {'request':{'method':'GET','url':'data:text/plain,x'}}, 7"""), "--unsafe");
        assertThat(old.lines()).isEqualTo(fresh.lines()).containsExactly("POST /form", "PUT /file");
        assertThat(fresh.requests.get(0))
                .contains("Content-Type: application/x-www-form-urlencoded")
                .endsWith("\r\n\r\na+b=%26");
        assertThat(fresh.requests.get(1)).endsWith("\r\n\r\n\u00ff\0");
        assertThat(result.out())
                .contains("entry 3: POST http://a.test/lost (its body was not recorded)", "entry 4", "entry 5");
    }

    @Test
    void givenHeadersReplaceTheDefaults() throws IOException {
        send("/", "--header", "host: shop.test", "--header", "Cookie: a=1", "--header", "Cookie: b=2");
        assertThat(fresh.requests.get(0))
                .contains("Host: shop.test\r\n", "Cookie: a=1; b=2\r\n")
                .doesNotContain("127.0.0.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--header=no colon", "--header=A: 1\r\nB: 2", "--header=Content-Length: 1", "--timeout=0"})
    void aBadOptionSendsNothing(String option) throws IOException {
        Result result = send("/", option);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("compare: --").hasLineCount(1);
        assertThat(old.requests).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{}",
                "{\"log\":{\"entries\":[",
                "{\"log\":{\"entries\":[{\"request\":{\"method\":\"GET\",\"url\":\"/\"}}]",
                "\037\u008b\010"
            })
    void aBrokenFileCannotBeCompared(String octets) throws IOException {
        Result result = send(octets);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("compare: ").hasLineCount(1);
    }

    @Test
    void progressGoesToStandardError() throws IOException {
        Result result = send("POST /\n".repeat(2000) + "/");
        assertThat(result.err()).contains("1000 so far", "2000 so far");
        assertThat(result.out()).startsWith("2001 in all: 1 alike");
    }
}
