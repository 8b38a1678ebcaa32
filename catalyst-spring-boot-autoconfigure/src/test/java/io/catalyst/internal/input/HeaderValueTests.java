package io.catalyst.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.internal.text.CharsetNames;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderValueTests {

    @Test
    void everyNameOfACharsetFindsWhatJavaWould() {
        assertThat(Charset.availableCharsets().values().stream()
                        .flatMap(charset -> Stream.concat(Stream.of(charset.name()), charset.aliases().stream())))
                .hasSizeGreaterThan(100)
                .allSatisfy(name -> assertThat(CharsetNames.find(name.toUpperCase(Locale.ROOT)))
                        .isEqualTo(Charset.forName(name)));
    }

    @Test
    void anUnknownOrIllegalNameFindsNothing() {
        assertThat(Stream.of("", "x-unknown", "utf 8", "\0").map(CharsetNames::find))
                .containsOnlyNulls();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Text/Plain ; A = b ; a=c       | b
            text/plain;x="1;a=2";a="b;c"   | b;c
            text/plain;;flag;a="C:\\d\\"   | C:\\d\\
            text/plain;a="say \\"b\\""     | say "b"
            text/plain;a="b\\\\";c="d"     | b\\
            text/plain;a="open             | open
            """)
    void parametersAreReadAsClientsWriteThem(String header, String value) {
        assertThat(HeaderValue.parse(header).value()).isEqualTo("text/plain");
        assertThat(HeaderValue.parse(header).parameters()).containsEntry("a", value);
    }
}
