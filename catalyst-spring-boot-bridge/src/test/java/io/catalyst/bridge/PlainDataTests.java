package io.catalyst.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlainDataTests {

    static Stream<Object> refused() {
        return Stream.of(
                Set.of(1), Map.of(1, 2), List.of(Locale.ROOT), Double.NaN, "\ud800", Map.of("bytes", new byte[1]));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("refused")
    void whatWouldNotComeBackAsItWentIsRefusedByItsKey(Object value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PlainData.copy("odd", value))
                .withMessageContaining("\"odd\"");
    }

    @Test
    void aCycleAndAKeyOfPerlsAreRefused() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PlainData.copy("odd", cycle))
                .withMessageContaining("holds itself");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PlainData.copy("__user", "ada"))
                .withMessageContaining("__user");
    }

    @Test
    void aNumberIsTextOnlyIfPerlWouldRoundIt() {
        assertThat(PlainData.copy("n", List.of(1.5, 7L, BigInteger.TEN.pow(20))))
                .isEqualTo(List.of(new BigDecimal("1.5"), new BigDecimal(7), "100000000000000000000"));
    }
}
