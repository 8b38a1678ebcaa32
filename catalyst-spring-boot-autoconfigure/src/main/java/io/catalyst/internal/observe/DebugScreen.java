package io.catalyst.internal.observe;

import io.catalyst.Action;
import io.catalyst.Context;
import io.catalyst.Plugin;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.Tracer;
import io.catalyst.internal.dispatch.Tracer.Outcome;
import io.catalyst.internal.routing.Route;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.HandlerMapping;

/** Catalyst's debug output. It shows routes and actions, and never what a client sent. */
public record DebugScreen(ActionRegistry registry) implements Plugin, Tracer {

    private static final Log LOG = LogFactory.getLog("io.catalyst.debug");
    private static final String BLANK = System.lineSeparator()
            + "No action set a body. Add an end with RenderView, or @ResponseBody to the endpoint.";
    private static final String ROWS = DebugScreen.class.getName() + ".ROWS";

    @Override
    public void setup(List<Action> actions) {
        for (Route.Kind kind : Route.Kind.values()) {
            TextTable table = new TextTable("Path", "Actions");
            registry.table().routes().stream()
                    .filter(route -> route.kind() == kind)
                    .sorted(Comparator.comparing(Route::template))
                    .forEach(route -> addRows(table, route));
            if (!table.isEmpty()) {
                LOG.info(
                        "Loaded " + StringUtils.capitalize(kind.name().toLowerCase(Locale.ROOT)) + " actions:" + table);
            }
        }
        if (registry.unportedCount() > 0) {
            long routes = registry.table().routes().stream()
                    .filter(route -> !registry.isPorted(route))
                    .count();
            LOG.info("Left to port: " + registry.unportedCount() + " of " + actions.size() + " actions, in " + routes
                    + " of " + registry.table().routes().size() + " routes");
        }
    }

    private static void addRows(TextTable table, Route route) {
        Set<String> methods = route.methods();
        for (int i = 0; i < route.actions().size(); i++) {
            boolean last = i == route.actions().size() - 1;
            String arrow = i == 0 ? "" : last ? "=> " : "-> ";
            table.add(
                    i == 0 ? route.template() : "",
                    arrow
                            + (last && methods != null ? String.join(", ", methods) + " " : "")
                            + route.actions().get(i)
                            + (route.actions().get(i).declaration().traits().unported() ? " (unported)" : "")
                            + (last && !route.produces().isEmpty() ? " " + route.produces() : ""));
        }
    }

    @Override
    public void dispatch(Context c, Runnable actions) {
        TextTable table = new TextTable("Action", "Time");
        HttpServletRequest request = c.req().servletRequest();
        request.setAttribute(ROWS, table);
        long start = System.nanoTime();
        boolean finished = false;
        try {
            actions.run();
            finished = true;
        } finally {
            LOG.info(c.req().method() + " " + request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)
                    + " took " + since(start) + table + (finished && isBlank(c) ? BLANK : ""));
        }
    }

    private static boolean isBlank(Context c) {
        return !c.hasErrors() && !c.res().hasBody() && c.res().status() == HttpServletResponse.SC_OK;
    }

    @Override
    public Span start(Context c, String name, int depth) {
        if (!(c.req().servletRequest().getAttribute(ROWS) instanceof TextTable table)) {
            return (outcome, failure) -> {};
        }
        String[] row = table.add(depth == 0 ? name : "  ".repeat(depth - 1) + " -> " + name, "");
        long start = System.nanoTime();
        return (outcome, failure) -> row[1] = since(start)
                + (outcome == Outcome.SUCCESS ? "" : " " + outcome.name().toLowerCase(Locale.ROOT));
    }

    private static String since(long start) {
        return String.format(Locale.ROOT, "%.3f ms", (System.nanoTime() - start) / 1e6);
    }
}
