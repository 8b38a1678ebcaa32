package io.catalyst.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.mock.web.MockHttpServletResponse;

class WatchedResponseTests {
    /** What sets or reads something, and sends nothing. */
    private static final String HARMLESS =
            "(get(?!OutputStream|Writer)|set|is|contains|encode|reset).*|add(Cookie|Header|DateHeader|IntHeader)";

    static Stream<Method> committing() {
        return Stream.of(HttpServletResponse.class.getMethods())
                .filter(method -> !method.getName().matches(HARMLESS));
    }

    /** Fails for a method that a new Servlet version adds, until it is watched or listed as harmless. */
    @ParameterizedTest
    @MethodSource("committing")
    void everyMethodThatCommitsIsAnnouncedFirst(Method method) throws Exception {
        MockHttpServletResponse response = new MockHttpServletResponse();
        List<Boolean> committed = new ArrayList<>();
        Map<Class<?>, Object> samples = Map.of(String.class, "/next", int.class, 303, boolean.class, true);
        method.invoke(
                new WatchedResponse(response, mock(ResponseCharset.class), () -> committed.add(response.isCommitted())),
                Stream.of(method.getParameterTypes()).map(samples::get).toArray());
        assertThat(committed).containsExactly(false);
        assertThat(response.getHeader("Location")).isEqualTo(method.getName().equals("sendRedirect") ? "/next" : null);
    }
}
