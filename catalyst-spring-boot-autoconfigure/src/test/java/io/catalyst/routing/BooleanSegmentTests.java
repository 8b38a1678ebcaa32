package io.catalyst.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.internal.binding.SegmentConversions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BooleanSegmentTests {
    @ParameterizedTest
    @CsvSource({"true, true", "True, true", "FALSE, false", "fAlSe, false", "yes,", "1,", "fal\u017Fe,"})
    void aBooleanIsReadInAnyLetterCase(String segment, Boolean value) {
        assertThat(SegmentConversions.builtIn(Boolean.class).convert(segment)).isEqualTo(value);
    }
}
