package io.catalyst.requests;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PartNameTests {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            filename="7%22 disc.txt"                           | 200 7" disc.txt
            filename="50% done%20.txt"                         | 200 50% done%20.txt
            filename="=?utf-8?B?w6kudHh0?="                    | 200 é.txt
            filename="=?UTF-8?b?ww==?= =?UTF-8?b?qS50eHQ=?="   | 200 é.txt
            filename="=?iso-8859-1?Q?=80_5%.txt?="             | 200 € 5%.txt
            filename="=?not encoded"                           | 200 =?not encoded
            filename="x"; filename*=UTF-8''%C3%A9%2522.txt     | 200 é%22.txt
            filename="=?utf-8?B?6Q==?="                        | 400 The name or file name in the Content-Disposition of the part "f" is not UTF-8 text
            """)
    void uploadAndMultipartFileGiveTheNameThatWasMeant(String sent, String expected) {
        String part = "name=\"f\"; " + sent + "\r\n\r\nx";
        for (Server server : Server.values()) {
            assertThat(server.ask(
                            server.call("POST /run").multipart(part),
                            req -> req.upload("f").filename()))
                    .isEqualTo(expected);
            assertThat(Server.send(server.call("POST /bound/file").multipart(part)))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theNameOfAFieldIsUnescapedToo(Server server) {
        assertThat(server.ask(
                        server.call("POST /run").multipart("name=\"a%22b%0A\"\r\n\r\n1"), req -> req.param("a\"b\n")))
                .isEqualTo("200 1");
    }

    @Test
    void aNameThatIsNotTextCostsOnlyWhoeverReadsIt() {
        String[] parts = {"name=\"a\"\r\n\r\n1", "name=\"f\"; filename=\"é\"\r\n\r\nx", "name=\"é\"\r\n\r\n2"};
        Server server = Server.TOMCAT;
        assertThat(Server.send(server.call("POST /bound/param").multipart(parts)))
                .isEqualTo("200 1");
        assertThat(server.ask(
                        server.call("POST /run").multipart(parts),
                        req -> req.upload("f").text()))
                .isEqualTo("200 x");
        assertThat(server.ask(server.call("POST /run").multipart(parts), Request::uploads))
                .startsWith("400");
        assertThat(server.ask(server.call("POST /run").multipart(parts), Request::parameters))
                .startsWith("400");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        =?utf-8?B?w6k=?=         | é
        =?iso-8859-1?Q?caf=E9?=  | café
        a\\"b                    | a"b
        a\\\\b                   | a\\b
        \\\\host\\dir\\a         | \\\\host\\dir\\a
        """)
    void aNameMayBeAnEncodedWordOrHoldAQuotedPair(String sent, String meant) {
        String name = "name=\"" + sent + "\"";
        String file = "; file" + name + "\r\n\r\nx";
        for (Server server : Server.values()) {
            assertThat(server.ask(
                            server.call("POST /run").multipart(name + "\r\n\r\n1", name + file),
                            req -> req.param(meant) + req.upload(meant).filename()))
                    .isEqualTo("200 1" + meant);
            assertThat(Server.send(server.call("POST /bound/file").multipart("name=\"f\"" + file)))
                    .isEqualTo("200 " + meant);
        }
    }
}
