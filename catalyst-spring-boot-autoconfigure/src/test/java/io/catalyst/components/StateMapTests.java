package io.catalyst.components;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.internal.http.FlashView;
import io.catalyst.internal.http.SessionView;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.FlashMap;

/** The session and the flash are whole maps. */
class StateMapTests {

    static Stream<Arguments> changes() {
        return Stream.of(
                change(map -> map.keySet().remove("a"), "{b=2}"),
                change(map -> map.keySet().retainAll(Set.of("a")), "{a=1}"),
                change(map -> map.values().removeIf("1"::equals), "{b=2}"),
                change(map -> map.entrySet().remove(Map.entry("b", "2")), "{a=1}"),
                change(map -> map.entrySet().forEach(entry -> entry.setValue("x")), "{a=x, b=x}"),
                change(map -> map.replaceAll((name, value) -> name + value), "{a=a1, b=b2}"),
                change(map -> map.merge("a", "1", (old, given) -> null), "{b=2}"),
                change(map -> map.values().clear(), "{}"),
                change(Map::clear, "{}"));
    }

    private static Arguments change(Consumer<Map<String, Object>> change, String left) {
        return Arguments.of(change, left);
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeReachesTheSession(Consumer<Map<String, Object>> change, String left) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        new SessionView(request).putAll(Map.of("a", "1", "b", "2"));
        change.accept(new SessionView(request));
        assertThat(new TreeMap<>(new SessionView(request))).hasToString(left);
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeReachesTheNextRequest(Consumer<Map<String, Object>> change, String left) {
        FlashView flash = new FlashView(new MockHttpServletRequest(), () -> {});
        flash.putAll(Map.of("a", "1", "b", "2"));
        change.accept(flash);
        assertThat(flash.hasOutgoing()).isEqualTo(!flash.isEmpty());
        assertThat(passed(flash)).hasToString(left);
    }

    @Test
    void settingAValueThatArrivedPassesItOn() {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setAttribute(DispatcherServlet.INPUT_FLASH_MAP_ATTRIBUTE, Map.of("a", "1"));
        FlashView flash = new FlashView(request, () -> {}).withArrived();
        flash.entrySet().iterator().next().setValue("2");
        assertThat(passed(flash)).hasToString("{a=2}");
    }

    @Test
    void removingCreatesNoSession() {
        MockHttpServletRequest request = new MockHttpServletRequest();
        new SessionView(request).clear();
        new SessionView(request).remove("a");
        assertThat(request.getSession(false)).isNull();
    }

    private static Map<String, Object> passed(FlashView flash) {
        FlashMap next = new FlashMap();
        flash.passTo(next);
        return new TreeMap<>(next);
    }
}
