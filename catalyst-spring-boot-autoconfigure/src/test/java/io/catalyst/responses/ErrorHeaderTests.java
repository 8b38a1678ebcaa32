package io.catalyst.responses;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.annotation.GET;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;

/** An error withdraws the headers that an action gave its answer, and leaves those that were there before. */
class ErrorHeaderTests {
    private static final Map<String, String> EARLIER = Map.of(
            "Content-Encoding",
            "br",
            "Content-Range",
            "bytes */9",
            "ETag",
            "\"filter\"",
            "Last-Modified",
            "Thu, 01 Jan 2015 00:00:00 GMT",
            "Location",
            "/filter",
            "Cache-Control",
            "max-age=7");

    @AutoClose
    static final TestApp APP = TestApp.start(Twins.class, Kiln.class, Labelling.class);

    @AutoClose
    static final TestApp ON_JETTY = TestApp.start(Kiln.class, Labelling.class, TestApp.JETTY);

    @Test
    void whatAFilterSetStaysAsOnTheTwin() {
        for (String path : List.of("/kiln/crack", "/stock/kiln/crack")) {
            Reply reply = APP.get(path + "?labelled");
            assertThat(reply).hasToString("409 cracked");
            EARLIER.forEach(
                    (name, value) -> assertThat(reply.header(name)).as(path).isEqualTo(value));
        }
    }

    @Test
    void whatAnActionReplacedComesBack() {
        Reply reply = APP.get("/kiln/relabel?labelled");
        EARLIER.forEach((name, value) -> assertThat(reply.header(name)).isEqualTo(value));
    }

    @Test
    void whatOnlyTheActionSetIsWithdrawn() {
        Reply reply = APP.get("/kiln/relabel");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        assertThat(EARLIER.keySet()).filteredOn(reply.headers()::containsHeader).containsExactly("Cache-Control");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cache-Control                | public, s-maxage=600          | no-store
            Cache-Control                | MAX-AGE=600                   | no-store
            Cache-Control                | public                        | no-store
            Cache-Control                | stale-if-error=600            | no-store
            Cache-Control                | private, no-cache             | private, no-cache
            Expires                      | Fri, 01 Jan 2100 00:00:00 GMT |
            Expires                      | 0                             | 0
            CDN-Cache-Control            | max-age=600                   |
            CDN-Cache-Control            | no-store                      | no-store
            Cloudflare-CDN-Cache-Control | max-age=600                   |
            surrogate-control            | max-age=600                   |
            X-Accel-Expires              | 600                           |
            """)
    void aLifetimeIsWithdrawnUnlessAFilterSetIt(String name, String value, String left) {
        for (TestApp app : List.of(APP, ON_JETTY)) {
            Supplier<Call> call =
                    () -> app.call("GET /kiln/keep").header("Name", name).header("Value", value);
            assertThat(call.get().send().header(name)).isEqualTo(left);
            if (!value.equals(left)) {
                assertThat(call.get().header("Earlier", "max-age=7").send().header(name))
                        .isEqualTo("max-age=7");
            }
        }
    }

    @RestController
    static class Kiln {

        @GET("keep")
        String keep(Request req, Response res) {
            res.headers().add(req.header("Name"), req.header("Value"));
            return crack();
        }

        @Twin
        String crack() {
            throw new IllegalStateException();
        }

        @GET("relabel")
        String relabel(Response res) {
            EARLIER.keySet().forEach(name -> res.header(name, "max-age=600"));
            return crack();
        }

        @ExceptionHandler
        ResponseEntity<String> cracked(IllegalStateException failure) {
            return ResponseEntity.status(409).body("cracked");
        }
    }

    static class Labelling implements Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            if (request.getParameter("labelled") != null) {
                EARLIER.forEach(((HttpServletResponse) response)::setHeader);
            }
            if (request instanceof HttpServletRequest http && http.getHeader("Earlier") != null) {
                ((HttpServletResponse) response).setHeader(http.getHeader("Name"), http.getHeader("Earlier"));
            }
            chain.doFilter(request, response);
        }
    }
}
