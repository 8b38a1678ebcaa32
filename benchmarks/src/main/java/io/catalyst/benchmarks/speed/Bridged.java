package io.catalyst.benchmarks.speed;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import io.catalyst.benchmarks.Server;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A Java server that shares the session of {@code session.psgi}. */
final class Bridged {

    /** Both are also in {@code session.psgi}, which stores that session when it starts. */
    private static final String SECRET = "a secret for the benchmark alone";

    private static final String COOKIE = "peer_session=0123456789abcdef";

    private Bridged() {}

    static Optional<Server> startPerl() throws IOException, InterruptedException {
        return Server.starman(
                "session", "Catalyst::Plugin::Session::State::Cookie", "Catalyst::Plugin::Authentication");
    }

    static Server startJava(Server perl) throws IOException {
        return Server.spring(
                "catalyst-bridge",
                true,
                Actions.class.getName(),
                Stage.HEAP[0],
                Stage.HEAP[1],
                Server.BRIDGE + "url=" + perl.uri(""),
                Server.BRIDGE + "secret=" + SECRET);
    }

    static Work work(Server server, String target) {
        return new Work(
                server,
                "GET",
                target,
                Map.of("Cookie", COOKIE),
                "",
                Map.of("user", "ada", "cart", List.of("tea", "milk")));
    }

    @CatalystController(namespace = "")
    static class Actions {

        @GET("session")
        void session(Context c) {
            c.stash().put("user", Objects.requireNonNull(c.user()).getName());
            c.stash().put("cart", c.session().get("cart"));
            c.forward("View::JSON");
        }

        @GET("sessionless")
        void sessionless(Context c) {
            c.stash().put("user", "ada");
            c.stash().put("cart", List.of("tea", "milk"));
            c.forward("View::JSON");
        }
    }
}
