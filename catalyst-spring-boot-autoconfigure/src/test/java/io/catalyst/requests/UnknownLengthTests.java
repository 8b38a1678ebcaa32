package io.catalyst.requests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.catalyst.Request;
import io.catalyst.annotation.Local;
import io.catalyst.support.Call;
import io.catalyst.support.TestApp;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.RestController;

/** A body that no header announces: on HTTP/2, or once it has been inflated. */
class UnknownLengthTests {
    @AutoClose
    static final TestApp TOMCAT = TestApp.start(Bodies.class, Hiding.class, Early.class, "server.http2.enabled=true");

    @AutoClose
    static final TestApp JETTY = TestApp.start(Bodies.class, Hiding.class, Early.class, TestApp.JETTY);

    private static final String MULTIPART = "multipart/form-data; boundary=b";

    private static final List<String> TYPES = List.of(
            "application/json", "text/csv", "text/plain;charset=none", Call.FORM, MULTIPART, "multipart/form-data");

    @Test
    void itIsRead() {
        for (TestApp app : List.of(TOMCAT, JETTY)) {
            for (String method : List.of("POST", "PUT", "GET")) {
                assertThat(app.call(method + " /bodies/data")
                                .body("application/json", "{\"a\":1}")
                                .send())
                        .hasToString("200 {a=1}");
                assertThat(app.call(method + " /bodies/data")
                                .body(Call.FORM, "a=1")
                                .send())
                        .hasToString("200 {a=1}");
                assertThat(app.call(method + " /bodies/text")
                                .body("text/plain", "abc")
                                .send())
                        .hasToString("200 abc");
            }
            assertThat(app.call("POST /bodies/data")
                            .multipart("name=\"a\"\r\n\r\n1")
                            .send())
                    .hasToString("200 {a=1}");
            assertThat(app.call("POST /bodies/data")
                            .body(MULTIPART, "--b\r\nContent-Disposition: form-data; name=a\r\n\r\ncut")
                            .send()
                            .status())
                    .isEqualTo(400);
            assertThat(app.call("POST /bodies/raw").body("text/csv", "abc").send())
                    .hasToString("200 abc");
        }
    }

    @Test
    void aFormThatTheContainerHasParsedIsNotLost() {
        for (TestApp app : List.of(TOMCAT, JETTY)) {
            assertThat(app.call("POST /bodies/data")
                            .header("Early", 1)
                            .chunked(Call.FORM, "a=1".getBytes(UTF_8))
                            .send())
                    .hasToString("200 {a=1}");
        }
    }

    @Test
    void aRequestWithoutOneHasNone() {
        for (TestApp app : List.of(TOMCAT, JETTY)) {
            for (String type : TYPES) {
                assertThat(app.call("POST /bodies/data")
                                .header("Content-Type", type)
                                .send())
                        .as(type)
                        .hasToString("200 null");
                assertThat(app.call("POST /bodies/text")
                                .header("Content-Type", type)
                                .send())
                        .as(type)
                        .hasToString("200");
            }
        }
    }

    @Test
    void onHttp2Too() throws Exception {
        HttpClient client = HttpClient.newHttpClient();
        URI uri = URI.create("http://127.0.0.1:" + TOMCAT.port() + "/bodies/data");
        client.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.discarding()); // Upgrades.
        for (String type : TYPES) {
            HttpResponse<String> reply = client.send(
                    HttpRequest.newBuilder(uri)
                            .header("Content-Type", type)
                            .POST(HttpRequest.BodyPublishers.ofInputStream(InputStream::nullInputStream))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            assertThat(reply.version() + " " + reply.body()).as(type).isEqualTo("HTTP_2 null");
        }
    }

    @RestController
    static class Bodies {
        @Local
        String data(Request req) throws IOException {
            return String.valueOf(req.bodyData());
        }

        @Local
        String text(Request req) throws IOException {
            return req.bodyText();
        }

        @Local
        String raw(Request req) throws IOException {
            assertThatThrownBy(req::bodyData).hasMessageContaining("415");
            return new String(req.servletRequest().getInputStream().readAllBytes(), UTF_8);
        }
    }

    /** Hides the length, as what inflates a body does. */
    static class Hiding implements Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            chain.doFilter(
                    new HttpServletRequestWrapper((HttpServletRequest) request) {
                        @Override
                        public long getContentLengthLong() {
                            return -1;
                        }
                    },
                    response);
        }
    }

    @Order(Ordered.HIGHEST_PRECEDENCE)
    static class Early implements Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            if (((HttpServletRequest) request).getHeader("Early") != null) {
                request.getParameter("a");
            }
            chain.doFilter(request, response);
        }
    }
}
