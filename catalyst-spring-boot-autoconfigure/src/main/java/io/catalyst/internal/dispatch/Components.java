package io.catalyst.internal.dispatch;

import io.catalyst.View;
import io.catalyst.internal.text.NearNames;
import io.catalyst.internal.text.Quoted;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/** Finds components by name, in any case, or by type. */
public final class Components {

    private static final int MOST_SPELLINGS = 4096;

    private static final ClassValue<String> VIEW_LABELS = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return (type.isSynthetic() || type.isAnonymousClass()
                            ? "View"
                            : ClassUtils.getUserClass(type).getSimpleName())
                    + "->" + Component.PROCESS;
        }
    };

    private final List<Component> all;
    private final String defaultView;
    private final Map<String, String> viewsByType = new HashMap<>();
    private final ListableBeanFactory beans;

    private final Map<String, List<Component>> bySpelling = new ConcurrentHashMap<>();
    private final Map<Class<?>, Component> byType = new ConcurrentHashMap<>();

    public Components(
            List<Component> all, String defaultView, Map<String, String> viewsByType, ListableBeanFactory beans) {
        this.viewsByType.putAll(Map.of("texthtml", "HTML", "applicationjson", "JSON"));
        // Boot drops the slash from a key that is not in brackets.
        viewsByType.forEach((type, view) -> this.viewsByType.put(NearNames.key(type), view));
        this.all = all;
        this.defaultView = defaultView;
        this.beans = beans;
    }

    /** Returns what traces call a view that is forwarded to as an object. */
    static String labelOf(View view) {
        return VIEW_LABELS.get(view.getClass());
    }

    /** Returns the name of the view for a media type, or for null the default one. */
    String viewFor(@Nullable String type) {
        if (type == null) {
            return defaultView;
        }
        String bare = type.split(";", 2)[0];
        String view = viewsByType.get(NearNames.key(bare));
        view = view == null && bare.endsWith("+json") ? viewsByType.get("applicationjson") : view;
        Assert.state(
                view != null, () -> "No view renders " + bare + ". Name one in catalyst.views-by-type, or set a body.");
        return view;
    }

    /** Returns the component of a kind, or of any kind if that is null; throws if there is not exactly one. */
    public Component named(Component.@Nullable Kind kind, String name) {
        List<Component> found = candidates(kind, name);
        if (found.isEmpty() && kind != null && name.contains("::")) {
            // What looks like another kind may begin the name, as in the namespace model/books.
            found = candidates(kind, kind.title() + "::" + name);
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        String what = kind == null ? "component" : kind.title().toLowerCase(Locale.ROOT);
        if (found.isEmpty()) {
            throw new IllegalArgumentException("There is no " + what + " " + Quoted.of(name) + "." + hint(kind, name));
        }
        throw new IllegalArgumentException("The " + what + " name " + Quoted.of(name) + " fits "
                + found.stream()
                        .map(each -> each.label() + " (" + each.type().getName() + ")")
                        .toList()
                + ". Use a bean name, or a prefix such as Model::.");
    }

    public List<Component> candidates(Component.@Nullable Kind kind, String name) {
        List<Component> found = bySpelling.get(name);
        if (found == null) {
            found = Names.select(name, all, Component::names);
            if (bySpelling.size() < MOST_SPELLINGS && !found.isEmpty()) {
                bySpelling.put(name, found);
            }
        }
        return kind == null || (found.size() == 1 && found.get(0).kind() == kind)
                ? found
                : found.stream().filter(each -> each.kind() == kind).toList();
    }

    private String hint(Component.@Nullable Kind kind, String name) {
        List<String> names = all.stream()
                .filter(each -> kind == null || kind == each.kind())
                .map(each -> name.contains("::")
                        ? each.label()
                        : each.label().substring(each.kind().title().length() + 2))
                .toList();
        return kind == Component.Kind.VIEW
                ? " The views are: " + String.join(", ", names) + "."
                : NearNames.hint(name, names);
    }

    /** Returns the one component of this bare name that can be forwarded to, or null. */
    @Nullable
    Component processor(String name) {
        List<Component> found = name.indexOf('/') >= 0
                ? List.of()
                : candidates(null, name).stream()
                        .filter(each -> ComponentMethods.has(each.type(), Component.PROCESS))
                        .toList();
        return found.size() == 1 ? found.get(0) : null;
    }

    Component typed(Class<?> type) {
        return byType.computeIfAbsent(type, this::findTyped);
    }

    private Component findTyped(Class<?> type) {
        List<Component> found =
                all.stream().filter(each -> type.isAssignableFrom(each.type())).toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        // Spring settles a tie by @Primary. Else the bean named after the type, or of just that type, outranks a
        // subclass.
        Optional<Component> nearest = Stream.<Predicate<Component>>of(
                        each -> each.beanName().equalsIgnoreCase(type.getSimpleName()), each -> each.type() == type)
                .map(test -> found.stream().filter(test).toList())
                .filter(matches -> matches.size() == 1)
                .map(matches -> matches.get(0))
                .findFirst();
        ObjectProvider<?> provider = beans.getBeanProvider(type);
        return nearest.isPresent() && provider.getIfUnique() == null
                ? nearest.get()
                : new Component(
                        new Names(Component.Kind.MODEL, List.of(type.getSimpleName())), type, provider::getObject);
    }
}
