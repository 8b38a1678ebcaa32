package io.catalyst.benchmarks.speed;

import io.catalyst.benchmarks.Server;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Starts each peer once, when a comparison first needs it. */
final class Stage implements AutoCloseable {

    static final String[] HEAP = {"-Xms512m", "-Xmx512m"};

    private static final String ITEM = "/r500/7/item/9";
    private static final Twins.Item CHANGED = new Twins.Item(7, 9, "Café", "acme", 3);
    private static final String FORM =
            "id=7&item=9&title=Caf%C3%A9+society&author=Anon&remark=A+few+words+of+ordinary+text";

    private final Map<String, Server> servers = new HashMap<>();

    /** Takes a server's name, and after a colon any work but the usual. Returns nothing if it is not installed. */
    Optional<Work> work(String name) throws IOException, InterruptedException {
        String[] parts = name.split(":", -1);
        if (!servers.containsKey(parts[0])) {
            start(parts[0]).ifPresent(server -> servers.put(parts[0], server));
        }
        return Optional.ofNullable(servers.get(parts[0])).map(server -> switch (parts[parts.length - 1]) {
            case "form" ->
                new Work(
                        server,
                        "POST",
                        "/form",
                        Map.of("Content-Type", "application/x-www-form-urlencoded"),
                        FORM,
                        Peers.answer(7, 9));
            case "put" ->
                new Work(
                        server,
                        "PUT",
                        "/shelves/7/items/9?version=3",
                        Map.of("Content-Type", "application/json", "X-Tenant", "acme"),
                        "{\"title\":\"Café\"}",
                        CHANGED);
            case "deep" -> Work.get(server, "/orgs/5/shelves/7/items/9?version=3", CHANGED);
            case "chained" -> Work.get(server, "/shelves/7/items/9?version=3", CHANGED);
            case "root" -> Work.get(server, "/7/item/9", Peers.answer(7, 9));
            case "large" -> Work.get(server, "/large", Map.of("rows", Peers.ROWS));
            case "detach" -> Work.get(server, "/detaching/7/item/9", Peers.answer(7, 9));
            case "session" -> Bridged.work(server, "/session");
            case "sessionless" -> Bridged.work(server, "/sessionless");
            case "50", "500" -> TemplatePages.work(server, Integer.parseInt(parts[1]));
            default -> Work.get(server, ITEM, Peers.answer(7, 9));
        });
    }

    private Optional<Server> start(String name) throws IOException, InterruptedException {
        if (name.equals("catalyst-bridge")) {
            Optional<Server> perl = Bridged.startPerl();
            perl.ifPresent(server -> servers.put("perl-bridge", server));
            return perl.isEmpty() ? perl : Optional.of(Bridged.startJava(perl.get()));
        }
        if (name.equals("toolkit") || name.equals("freemarker")) {
            return Optional.of(name.equals("toolkit") ? TemplatePages.toolkit() : TemplatePages.freeMarker());
        }
        if (name.equals("perl-toolkit")) {
            return Server.starman("pages", "Catalyst::View::TT");
        }
        if (name.equals("perl")) {
            return Server.starman("peer");
        }
        String sources = switch (name) {
            case "catalyst-1" -> Routes.chains(1);
            case "catalyst-1000" -> Routes.chains(1000);
            case "catalyst-other" -> Routes.chains(1) + "," + Peers.OtherActions.class.getName();
            case "catalyst-observed", "catalyst-unobserved" -> Routes.chains(1) + "," + Peers.Metered.class.getName();
            case "catalyst-beside" -> Routes.mappings(1) + "," + Peers.OtherActions.class.getName();
            case "catalyst-forward" -> Routes.forwards(1000);
            case "catalyst-put" -> Routes.chains(1) + "," + names(Twins.PutActions.class);
            case "spring-put" -> Routes.mappings(1) + "," + names(Twins.PutMappings.class);
            case "catalyst-production" -> Routes.chains(1) + "," + Server.PRODUCTION;
            case "spring-production" -> Routes.mappings(1) + "," + Server.PRODUCTION;
            case "catalyst-production-put" ->
                Routes.chains(1) + "," + names(Twins.PutActions.class) + "," + Server.PRODUCTION;
            case "spring-production-put" ->
                Routes.mappings(1) + "," + names(Twins.PutMappings.class) + "," + Server.PRODUCTION;
            case "catalyst-deep" -> Routes.chains(1) + "," + names(Twins.DeepActions.class);
            case "spring-deep" -> Routes.mappings(1) + "," + names(Twins.DeepMappings.class);
            case "catalyst-chained" -> Routes.mappings(1) + "," + names(Twins.ChainedMappings.class);
            case "spring-chained" -> Routes.mappings(1) + "," + names(Twins.FinderMappings.class);
            case "catalyst-root" -> Routes.chains(1) + "," + names(Twins.RootCaptureActions.class);
            case "spring-root" -> Routes.mappings(1) + "," + names(Twins.RootCaptureMappings.class);
            case "spring-1" -> Routes.mappings(1);
            case "spring-1000" -> Routes.mappings(1000);
            case "spring-other" -> Peers.OtherMappings.class.getName();
            case "function" -> Peers.Function.class.getName();
            case "floor" -> Peers.Floor.class.getName();
            default -> throw new IllegalArgumentException(name);
        };
        String observations = "--catalyst.observations.enabled=" + !name.equals("catalyst-unobserved");
        return Optional.of(Server.spring(name, name.startsWith("catalyst"), sources, HEAP[0], HEAP[1], observations));
    }

    private static String names(Class<?>... classes) {
        return String.join(",", Stream.of(classes).map(Class::getName).toList());
    }

    @Override
    public void close() {
        servers.values().forEach(Server::close);
    }
}
