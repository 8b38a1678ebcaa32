package io.catalyst.internal.assembly;

import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Names;
import io.catalyst.internal.dispatch.SharedViews;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.routing.Regexes;
import io.catalyst.view.JsonView;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.StringUtils;
import tools.jackson.databind.json.JsonMapper;

/** Applies the properties of each JSON view to the bean of that name, or to a new view if there is none. */
public record JsonViews(ApplicationContext beans, JsonMapper mapper) {

    /**
     * A view as the properties declare it.
     *
     * @param exposed the value of {@code expose-stash}: a key, a regex or a list of keys
     * @param settings applies the other properties
     */
    public record Declared(
            String name, String property, @Nullable Object exposed, Consumer<JsonView> settings) {
        private void applyTo(JsonView view) {
            expose(exposed, property + ".expose-stash", view);
            settings.accept(view);
        }
    }

    /** Returns the components, with the views that only the properties declare. */
    public List<Component> addTo(List<Component> found, List<Declared> declared) {
        List<Component> all = new ArrayList<>(found);
        declared.forEach(view -> configure(view, all));
        return all;
    }

    private void configure(Declared declared, List<Component> all) {
        List<Component> views =
                all.stream().filter(each -> each.kind() == Component.Kind.VIEW).toList();
        List<Component> named = Names.select(declared.name(), views, Component::names);
        if (named.isEmpty()) {
            JsonView view = new JsonView(mapper);
            declared.applyTo(view);
            SharedViews.add(view, beans);
            all.add(new Component(
                    new Names(Component.Kind.VIEW, List.of(declared.name())), JsonView.class, () -> view));
        }
        for (Component component : named) {
            if (component.bean() instanceof JsonView view) {
                declared.applyTo(view);
            } else if (!declared.name().equals("JSON") || declared.exposed() != null) {
                throw new SetupException(
                        declared.property(),
                        "configures a " + component.type().getName() + ", which is not a JsonView",
                        "Extend JsonView, or use another name.");
            }
        }
    }

    private static void expose(@Nullable Object exposed, String property, JsonView view) {
        if (exposed instanceof List<?> keys) {
            view.setExposeStash(keys.stream().map(String::valueOf).toList());
        } else if (exposed instanceof String text) {
            if (text.startsWith("/") || text.startsWith("qr/")) {
                int start = text.indexOf('/') + 1;
                int end = text.lastIndexOf('/');
                String flags = text.substring(end + 1);
                if (end < start || !flags.matches("[imsx]*")) {
                    throw new SetupException(property, "has the bad regex \"" + text + "\"", "Write it as /regex/.");
                }
                view.setExposeStash(Regexes.compile(
                        (flags.isEmpty() ? "" : "(?" + flags + ")") + text.substring(start, end), property));
            } else if (text.isBlank() || text.contains(",") || (text.startsWith("[") && text.endsWith("]"))) {
                view.setExposeStash(List.of(StringUtils.tokenizeToStringArray(text, "[,]")));
            } else {
                view.setExposeStash(text);
            }
        }
    }
}
