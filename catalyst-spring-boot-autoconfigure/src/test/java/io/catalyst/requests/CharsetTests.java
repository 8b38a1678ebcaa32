package io.catalyst.requests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.Call;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CharsetTests {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ISO-8859-1        | 80929d   | €’\u009d
            us-ascii          | 80e9     | €é
            iso88591          | 80       | €
            latin5            | 80f0     | €ğ
            TIS-620           | 80a1     | €ก
            Shift_JIS         | 8740eee0 | ①髙
            x-sjis            | 8740     | ①
            EUC-JP            | ada1     | ①
            gb2312            | 86b480   | 喆€
            chinese           | 86b4     | 喆
            Big5              | a3e1f9d6 | €碁
            ks_c_5601-1987    | 8c63     | 똠
            korean            | 8c63     | 똠
            macintosh         | 8e       | é
            iso-8859-8-i      | e0       | א
            x-cp1251          | e0       | а
            unicode-1-1-utf-8 | c3a9     | é
            """)
    void aLabelMeansWhatItDoesOnTheWeb(String label, String hex, String text) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        String form = "a=" + HexFormat.of().withPrefix("%").formatHex(bytes);
        String part = "name=\"a\"\r\n%s\r\n" + new String(bytes, ISO_8859_1).replace("%", "%%");
        String expected = "200 " + text;
        for (Server server : Server.values()) {
            // Jetty looks up the labels of parts itself, by Java's names.
            int ways = server == Server.JETTY && !Charset.isSupported(label) ? 5 : 7;
            assertThat(List.of(
                                    server.call("POST /bound/param").body(Call.FORM + ";charset=" + label, form),
                                    server.call("PUT /bound/param").body(Call.FORM, form + "&_charset_=" + label),
                                    server.call("GET /bound/param?_charset_=" + label + "&" + form),
                                    server.call("POST /bound/text").body("text/plain;charset=" + label, bytes),
                                    server.call("POST /bound/reader").body("text/plain;charset=" + label, bytes),
                                    server.call("POST /bound/param")
                                            .multipart(part.formatted(
                                                    "Content-Type: text/plain; charset=" + label + "\r\n")),
                                    server.call("POST /bound/param")
                                            .multipart(part.formatted(""), "name=\"_charset_\"\r\n\r\n" + label))
                            .subList(0, ways))
                    .extracting(Server::send)
                    .as("%s", server)
                    .containsOnly(expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theContentTypeOutranksTheField(Server server) {
        assertThat(Server.send(server.call("POST /bound/param")
                        .body(Call.FORM + ";charset=UTF-8", "_charset_=latin1&a=%C3%A9")))
                .isEqualTo("200 é");
        assertThat(server.ask(
                        server.call("GET /run?_charset_=latin1&a=%E9"),
                        req -> req.uriWith(Map.of("b", "é")).getRawQuery()))
                .isEqualTo("200 _charset_=latin1&a=%E9&b=%E9");
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownCharsetIsRefusedOnlyWhereTextIsDecoded(Server server) {
        String type = "image/png; charset=binary";
        assertThat(server.ask(
                        server.call("PUT /run").body(type, "ab"), req -> req.contentType() + " " + req.body().length))
                .isEqualTo("200 image/png 2");
        assertThat(Server.send(server.call("PUT /bound/bytes").body(type, "ab")))
                .isEqualTo("200 2");
        assertThat(Server.send(server.call("PUT /bound/stream").body(type, "ab")))
                .isEqualTo("200 2");
        assertThat(Server.send(server.call("PUT /bound/param?a=1").body(Call.FORM + ";charset=binary", "b=2")))
                .isEqualTo("200 1");
        assertThat(Server.send(server.call("PUT /bound/text").body(type, "ab")))
                .isEqualTo("415 The Content-Type of the request names the unknown charset \"binary\"");
        assertThat(Server.send(server.call("PUT /bound/param").body(Call.FORM, "_charset_=binary&a=1")))
                .isEqualTo("415 The field _charset_ names the unknown charset \"binary\"");
    }
}
