package io.catalyst.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Calls the plugin. Each call has a connection of its own, because an idle one holds a worker of a forking server such
 * as Starman. The JDK's newer client cannot be told to close one.
 */
final class PerlClient {

    /** Not the browser's path: if Perl does not accept a call, it must not take it for a POST to one of its actions. */
    private static final String PATH = "/catalyst-bridge";

    private static final String HMAC = "HmacSHA256";
    private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");

    private final URI url;
    private final SecretKeySpec key;
    private final int timeoutMillis;

    PerlClient(URI url, String secret, int timeoutMillis) {
        this.url = url;
        this.key = new SecretKeySpec(secret.getBytes(UTF_8), HMAC);
        this.timeoutMillis = timeoutMillis;
    }

    /** Reads the session, or with a change writes it. The browser is given the cookies of the answer. */
    Answer call(Browser browser, @Nullable Map<String, ?> change) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
        byte[] body = JsonMapper.shared()
                .writeValueAsBytes(
                        change == null
                                ? Map.of("browser", browser.facts())
                                : Map.of("browser", browser.facts(), "change", change));
        HttpURLConnection connection = open(browser, body);
        try {
            connection.connect();
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body);
            }
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw notThePlugin("status " + connection.getResponseCode());
            }
            Answer answer = parse(read(connection.getInputStream(), deadline));
            for (int i = 0; connection.getHeaderField(i) != null; i++) {
                if (HttpHeaders.SET_COOKIE.equalsIgnoreCase(connection.getHeaderFieldKey(i))) {
                    browser.keep(connection.getHeaderField(i));
                }
            }
            return answer;
        } finally {
            connection.disconnect();
        }
    }

    private HttpURLConnection open(Browser browser, byte[] body) throws IOException {
        URI target = URI.create(url + (url.getRawPath().isEmpty() ? browser.contextPath() : "") + PATH);
        HttpURLConnection connection = (HttpURLConnection) target.toURL().openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout(timeoutMillis);
        connection.setReadTimeout(timeoutMillis);
        connection.setInstanceFollowRedirects(false);
        connection.setDoOutput(true);
        connection.setFixedLengthStreamingMode(body.length); // Which also keeps the JDK from sending it twice.
        browser.headers()
                .forEach((name, value) -> connection.setRequestProperty(
                        name, UNPRINTABLE.matcher(value).replaceAll("?")));
        connection.setRequestProperty(HttpHeaders.CONNECTION, "close");
        connection.setRequestProperty(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
        connection.setRequestProperty(HttpHeaders.ACCEPT, MediaType.APPLICATION_JSON_VALUE);
        connection.setRequestProperty("X-Catalyst-Bridge", signature(body));
        return connection;
    }

    /** The secret itself is never sent, so no log of headers can have it. */
    private String signature(byte[] body) {
        try {
            String digest = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(body));
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            return digest + "." + HexFormat.of().formatHex(mac.doFinal(digest.getBytes(UTF_8)));
        } catch (GeneralSecurityException ex) {
            throw new IllegalStateException(ex);
        }
    }

    private static byte[] read(InputStream in, long deadline) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] chunk = new byte[2048];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            if (System.nanoTime() - deadline > 0) {
                throw new SocketTimeoutException("Read timed out");
            }
            all.write(chunk, 0, count);
        }
        return all.toByteArray();
    }

    private static Answer parse(byte[] json) throws IOException {
        Answer answer;
        try {
            answer = JsonMapper.shared().readValue(json, Answer.class);
        } catch (JacksonException ex) {
            answer = null; // Its message may quote a session.
        }
        if (answer == null || !answer.isThePlugins()) {
            throw notThePlugin("a body that is not the plugin's");
        }
        return answer;
    }

    private static IOException notThePlugin(String what) {
        return new IOException("It answered with " + what
                + ". See its log, and check that it has Catalyst::Plugin::Bridge with the same secret");
    }

    @Override
    public String toString() {
        return url.toString();
    }
}
