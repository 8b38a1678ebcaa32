package io.catalyst.port;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DumpTests {
    @ParameterizedTest
    @CsvSource({
        "Broken, Broken does not load: no database",
        "Absent, Absent does not load",
        "strict, is not a Catalyst application",
        "a;b, Usage"
    })
    void anApplicationThatDoesNotLoadIsNamedAndNothingIsPrinted(String application, String message) throws Exception {
        Programs.need("perl", "-MCatalyst", "-e1");
        Process dump = new ProcessBuilder("perl", Programs.LIB, "dump.pl", application).start();
        assertThat(dump.getInputStream()).isEmpty();
        assertThat(dump.getErrorStream()).asString(UTF_8).contains(message);
        assertThat(dump.waitFor()).isNotZero();
    }
}
