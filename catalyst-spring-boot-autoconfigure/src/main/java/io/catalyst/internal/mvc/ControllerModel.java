package io.catalyst.internal.mvc;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.ui.ModelMap;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.support.DefaultSessionAttributeStore;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.method.annotation.SessionAttributesHandler;
import org.springframework.web.method.support.InvocableHandlerMethod;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Spring's model of one controller for one request, which all the actions of that controller share. */
public final class ControllerModel extends ModelAndViewContainer {

    private static final SessionAttributesHandler NO_SESSION =
            new SessionAttributesHandler(Object.class, new DefaultSessionAttributeStore());

    private final RecordingModel attributes = new RecordingModel();
    private final ControllerMethods methods;
    private final WebDataBinderFactory binders;
    private @Nullable ModelFactory factory;
    private @Nullable Exception failure;
    private List<ControllerMethods.Entry> ran = List.of();
    private boolean completed;

    /** The attributes that the model methods gave, or null if those are yet to run. */
    private @Nullable Set<String> supplied;

    ControllerModel(ControllerMethods methods, WebDataBinderFactory binders) {
        this.methods = methods;
        this.binders = binders;
    }

    ControllerMethods methods() {
        return methods;
    }

    @Override
    public RecordingModel getDefaultModel() {
        return attributes;
    }

    @Override
    public ModelMap getModel() {
        return isRedirect() ? super.getModel() : attributes;
    }

    @SuppressWarnings("ReferenceEquality") // The container shows it in no other way.
    public boolean isRedirect() {
        return super.getModel() != super.getDefaultModel();
    }

    /** Spring gives a {@code BindingResult} parameter the last entry, so one that replaces another must move there. */
    @Override
    public ModelAndViewContainer addAttribute(String name, @Nullable Object value) {
        if (value instanceof BindingResult) {
            getModel().remove(name);
        }
        return super.addAttribute(name, value);
    }

    /** Takes the session attributes, and runs those of the {@code @ModelAttribute} methods that have not run. */
    void initialize(
            NativeWebRequest request,
            HandlerMethod action,
            List<ControllerMethods.Entry> due,
            Function<ControllerMethods.Entry, InvocableHandlerMethod> invocable)
            throws Exception {
        List<ControllerMethods.Entry> done = supplied == null ? List.of() : ran;
        Set<String> before = null;
        if (factory == null || supplied == null || due.size() > done.size()) {
            factory = new ModelFactory(
                    due.stream()
                            .filter(entry -> !done.contains(entry))
                            .map(invocable)
                            .toList(),
                    binders,
                    methods.sessionAttributes());
            before = new HashSet<>(attributes.keySet());
            ran = due;
        }
        try {
            factory.initModel(request, this, action);
            if (before != null) {
                supplied = supplied != null ? supplied : new HashSet<>();
                for (String name : attributes.keySet()) {
                    if (!before.contains(name) && !isOfSession(name)) {
                        supplied.add(name);
                    }
                }
            }
        } catch (Exception thrown) {
            failure = thrown;
            throw thrown;
        }
    }

    /** Takes out what the model methods gave, so that they run again, and returns what undoes that. */
    Runnable setAside() {
        Set<String> names = supplied;
        Map<String, @Nullable Object> own = attributes.takeOut(names == null ? Set.of() : names);
        supplied = null;
        return () -> {
            attributes.takeOut(supplied == null ? Set.of() : supplied);
            own.forEach(attributes::putOwn);
            supplied = names;
        };
    }

    /** Has Spring's form resolver find an object under its name, and bind the request onto it or only validate it. */
    public @Nullable Object offer(
            String name, @Nullable Object object, boolean binds, Callable<@Nullable Object> resolver) throws Exception {
        if (binds) {
            attributes.putOwn(name, object);
            return resolver.call();
        }
        boolean bindable = !isBindingDisabled(name);
        attributes.borrow(name, object);
        setBinding(name, false);
        try {
            return resolver.call();
        } finally {
            setBinding(name, bindable);
        }
    }

    /** Returns what a model method threw. The rest have not run, and must not run without it. */
    @Nullable
    Exception failure() {
        return failure;
    }

    /** Leaves the session attributes to Spring's adapter, which stores them once a late result has come. */
    public void leaveCompletion() {
        completed = true;
    }

    /** Adds the binding results that a form in a view needs. */
    void prepareForView(NativeWebRequest request) throws Exception {
        Map<String, @Nullable Object> log = attributes.recordInto(null);
        setRequestHandled(false);
        new ModelFactory(null, binders, NO_SESSION).updateModel(request, this);
        attributes.recordInto(log);
    }

    boolean hasSomethingToStore() {
        SessionAttributesHandler session = methods.sessionAttributes();
        if (!session.hasSessionAttributes() || completed || getSessionStatus().isComplete()) {
            return false;
        }
        attributes.giveBack();
        return attributes.keySet().stream().anyMatch(this::isOfSession);
    }

    private boolean isOfSession(String name) {
        Object value = attributes.get(name);
        return value != null && methods.sessionAttributes().isHandlerSessionAttribute(name, value.getClass());
    }

    /** Stores or clears the controller's own session attributes. */
    void complete(NativeWebRequest request) throws Exception {
        if (!completed && factory != null && methods.sessionAttributes().hasSessionAttributes()) {
            attributes.giveBack();
            setRequestHandled(true);
            factory.updateModel(request, this);
        }
        completed = true;
    }
}
