package io.catalyst.internal.dispatch;

import io.catalyst.Action;
import io.catalyst.internal.routing.ActionSpec;
import io.catalyst.internal.routing.Route;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.function.SingletonSupplier;

/** An action as the dispatcher runs it. */
public final class BoundAction implements Action {

    private final ActionSpec spec;
    private final ActionMethod code;
    private final String privatePath;
    private final List<Route> routes;
    private final List<BoundAction> links;
    private final @Nullable Mapped mapped;
    private final boolean returnsVoid;
    private final boolean returnsBoolean;
    private final Map<Class<?>, Optional<Annotation>> annotations = new ConcurrentHashMap<>(2);

    private final Supplier<Map<String, TypeDescriptor>> queryTypes =
            SingletonSupplier.of(() -> QueryParameters.of(this));

    /** Set by the registry, once it has bound the hooks too. */
    private Hooks hooks = Hooks.NONE;

    /**
     * Where Spring has mapped a chained mapping.
     *
     * @param route that of its links
     * @param methods empty for any
     */
    public record Mapped(Route route, List<String> patterns, Set<String> methods) {}

    BoundAction(
            ActionSpec spec, ActionMethod code, List<Route> routes, List<BoundAction> links, @Nullable Mapped mapped) {
        this.mapped = mapped;
        this.spec = spec;
        this.code = code;
        this.privatePath = spec.declaration().privatePath();
        this.routes = routes;
        this.links = List.copyOf(links);
        Class<?> returned = code.method().getReturnType();
        this.returnsVoid = returned == void.class;
        this.returnsBoolean = returned == boolean.class
                || returned == Boolean.class
                || (returned == Object.class
                        && GenericTypeResolver.resolveReturnType(code.method(), code.controllerType())
                                == Boolean.class);
    }

    @Override
    public String privatePath() {
        return privatePath;
    }

    @Override
    public String name() {
        return spec.declaration().name();
    }

    @Override
    public String namespace() {
        return spec.declaration().namespace();
    }

    @Override
    public Map<String, List<String>> attributes() {
        return spec.attributes();
    }

    @Override
    public <A extends Annotation> @Nullable A annotation(Class<A> type) {
        Optional<Annotation> found = annotations.get(type);
        if (found == null) {
            found = Optional.<Annotation>ofNullable(AnnotatedElementUtils.findMergedAnnotation(code.method(), type))
                    .or(() -> Optional.ofNullable(
                            AnnotatedElementUtils.findMergedAnnotation(code.controllerType(), type)));
            annotations.put(type, found);
        }
        return type.cast(found.orElse(null));
    }

    @Override
    public List<String> routes() {
        return mapped != null
                ? mapped.patterns()
                : routes.stream().map(Route::template).toList();
    }

    /** Returns null unless this is a chained mapping. */
    public @Nullable Mapped mapped() {
        return mapped;
    }

    @Override
    public List<Action> links() {
        return List.copyOf(links);
    }

    public boolean isUnported() {
        return spec.declaration().traits().unported();
    }

    public ActionSpec spec() {
        return spec;
    }

    public ActionMethod code() {
        return code;
    }

    /** Returns the type as which this action or a link of it reads a value of the query, or null. */
    @Nullable
    TypeDescriptor queryType(String name) {
        return queryTypes.get().get(name);
    }

    List<Route> boundRoutes() {
        return routes;
    }

    public List<BoundAction> boundLinks() {
        return links;
    }

    /** Returns whether a link of this endpoint that has no value, be that an empty Optional or null, gives a 404. */
    public boolean isStoppedBy(BoundAction link, boolean empty) {
        return isTaken(link, false) || (empty && !isTaken(link, true));
    }

    private boolean isTaken(BoundAction link, boolean optional) {
        return code.takes(link.privatePath, optional)
                || links.stream().anyMatch(each -> each.code.takes(link.privatePath, optional));
    }

    void surroundWith(Hooks hooks) {
        this.hooks = hooks;
    }

    Hooks hooks() {
        return hooks;
    }

    boolean returnsVoid() {
        return returnsVoid;
    }

    boolean returnsBoolean() {
        return returnsBoolean;
    }

    @Override
    public String toString() {
        return privatePath;
    }
}
