package io.catalyst.internal.mvc;

import io.catalyst.internal.session.SharedSession;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.ui.ModelMap;
import org.springframework.validation.support.BindingAwareModelMap;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.MapMethodProcessor;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.annotation.ModelMethodProcessor;
import org.springframework.web.method.support.InvocableHandlerMethod;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.support.RequestContextUtils;

/** The models of one request: one for each controller, and what the actions' own code has added to any of them. */
public final class Models {

    private final MvcSupport mvc;
    private final ServletWebRequest request;
    private final List<ControllerModel> models = new ArrayList<>(2);
    private final Map<String, @Nullable Object> added = new LinkedHashMap<>();
    private final Map<ControllerMethods.Entry, Outcome> advised = new HashMap<>();
    private final Set<String> ofLinks = new HashSet<>();
    private final Set<String> unbindable = new HashSet<>();
    private final List<RedirectAttributes> redirects = new ArrayList<>(0);

    /** What a {@code @ModelAttribute} method returned, and what it put into the model. */
    private record Outcome(@Nullable Object value, Map<String, @Nullable Object> attributes) {}

    public Models(MvcSupport mvc, ServletWebRequest request) {
        this.mvc = mvc;
        this.request = request;
    }

    public ServletWebRequest request() {
        return request;
    }

    public ControllerModel of(ControllerMethods methods, Object controller) {
        ControllerModel model = find(methods);
        if (model == null) {
            model = new ControllerModel(methods, mvc.binders(methods, controller, false, any -> false));
            model.addAllAttributes(RequestContextUtils.getInputFlashMap(request.getRequest()));
            models.add(model);
        }
        return model;
    }

    @SuppressWarnings("ReferenceEquality") // Each controller has one.
    private @Nullable ControllerModel find(ControllerMethods methods) {
        for (ControllerModel model : models) {
            if (model.methods() == methods) {
                return model;
            }
        }
        return null;
    }

    /**
     * Readies a model for an action. What earlier actions added is lent to it, or Spring would build that anew.
     *
     * @param later the model methods that Spring is going to run, and that this action does not need
     */
    public void enter(
            ControllerModel model,
            HandlerMethod action,
            WebDataBinderFactory binders,
            boolean handlesErrors,
            @Nullable ControllerMethods later)
            throws Exception {
        Exception failure = model.failure();
        if (failure != null && !handlesErrors) {
            throw failure;
        }
        unbindable.forEach(model::setBindingDisabled);
        RecordingModel attributes = model.getDefaultModel();
        attributes.giveBack();
        if (failure == null
                && model.methods().touchesModel()
                && !model.methods().equals(later)) {
            added.forEach((name, value) -> {
                if (!model.methods().supplies(name)) {
                    attributes.borrow(name, value);
                }
            });
            model.initialize(
                    request,
                    action,
                    due(model.methods(), later),
                    entry -> modelMethod(entry, action.getBean(), model, binders));
        }
        added.forEach(attributes::borrow);
        model.setRequestHandled(false);
    }

    /** Leaves out the advice that Spring will run, unless a method that runs now may need what that gives. */
    private List<ControllerMethods.Entry> due(ControllerMethods methods, @Nullable ControllerMethods later) {
        if (later == null) {
            return methods.models();
        }
        List<ControllerMethods.Entry> due = methods.models().stream()
                .filter(entry -> entry.advice() == null || !later.models().contains(entry))
                .toList();
        boolean reads = due.stream()
                .flatMap(entry -> Stream.of(new AnnotatedMethod(entry.method()).getMethodParameters()))
                .map(mvc.claims()::claimOf)
                .anyMatch(claim -> claim != null && isOfModel(claim.kind()));
        return reads ? methods.models() : due;
    }

    /** Returns whether a resolver of Spring's gives the model, or may take a value from it. */
    public static boolean isOfModel(Object resolver) {
        return resolver instanceof ModelAttributeMethodProcessor
                || resolver instanceof ModelMethodProcessor
                || resolver instanceof MapMethodProcessor;
    }

    /** Returns what the actions' own code has added. */
    public Map<String, @Nullable Object> added() {
        return Collections.unmodifiableMap(added);
    }

    /** Returns the attributes that the request must not be bound onto. */
    public Set<String> unbindable() {
        return Collections.unmodifiableSet(unbindable);
    }

    /** Counts what is put into the model from now on as an action's own. */
    public void watch(ControllerModel model) {
        model.getDefaultModel().recordInto(added);
    }

    /** Adds what an action with {@code @ModelAttribute} returned. */
    public void addResult(
            ControllerModel model, MethodParameter type, String name, @Nullable Object result, boolean link) {
        if (link) {
            ofLinks.add(name);
        }
        model.addAttribute(name, result);
        if (!Objects.requireNonNull(type.getMethodAnnotation(ModelAttribute.class))
                .binding()) {
            unbindable.add(name);
        }
    }

    /**
     * Takes out what the caller of a visit has from its links, and returns what puts that back.
     *
     * @param supplied whether the {@code @ModelAttribute} methods must run anew, since the path variables are others
     */
    public Runnable setAside(boolean supplied) {
        Map<String, @Nullable Object> callers = takeLinkValues();
        Map<ControllerMethods.Entry, Outcome> outcomes = Map.copyOf(advised);
        Map<ControllerModel, Runnable> restorers = new HashMap<>();
        if (supplied) {
            advised.clear();
            models.forEach(model -> restorers.put(model, model.setAside()));
        }
        return () -> {
            takeLinkValues();
            ofLinks.addAll(callers.keySet());
            added.putAll(callers);
            if (supplied) {
                advised.clear();
                advised.putAll(outcomes);
                models.forEach(
                        model -> restorers.getOrDefault(model, model::setAside).run());
            }
            models.forEach(model -> added.forEach(model.getDefaultModel()::borrow));
        };
    }

    private Map<String, @Nullable Object> takeLinkValues() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>(added);
        values.keySet().retainAll(ofLinks);
        added.keySet().removeAll(ofLinks);
        models.forEach(model -> model.getDefaultModel().takeOut(ofLinks));
        ofLinks.clear();
        return values;
    }

    /** Leaves in one model what a view needs that Spring renders after a late result. */
    public void suspend(ControllerModel model) throws Exception {
        ModelMap all = models.size() == 1 ? new ModelMap() : forView(model.methods());
        RecordingModel attributes = model.getDefaultModel();
        attributes.giveBack();
        all.forEach((name, value) -> {
            if (value == null
                    || !model.methods().sessionAttributes().isHandlerSessionAttribute(name, value.getClass())) {
                attributes.borrow(name, value);
            }
        });
    }

    private InvocableHandlerMethod modelMethod(
            ControllerMethods.Entry entry, Object controller, ControllerModel model, WebDataBinderFactory binders) {
        InvocableHandlerMethod method = entry.advice() == null
                ? new InvocableHandlerMethod(controller, entry.method())
                : new AdviceMethod(entry, controller, model.getDefaultModel());
        method.setHandlerMethodArgumentResolvers(mvc.resolvers());
        method.setDataBinderFactory(binders);
        return method;
    }

    public void keep(RedirectAttributes redirect) {
        redirects.forEach(earlier -> redirect.mergeAttributes(earlier.asMap()));
        redirects.add(redirect);
    }

    /** Moves the flash attributes of every {@code RedirectAttributes} parameter. */
    public void drainFlashInto(Supplier<Map<String, Object>> flash) {
        FlashMap output = RequestContextUtils.getOutputFlashMap(request.getRequest());
        // One that has begun to expire was saved by the application, and is in the session as this very object.
        if (output != null && !output.isEmpty() && output.getExpirationTime() == -1) {
            flash.get().putAll(output);
            output.clear();
        }
        for (RedirectAttributes redirect : redirects) {
            flash.get().putAll(redirect.getFlashAttributes());
            redirect.getFlashAttributes().clear();
        }
    }

    /** Returns what a view sees. Of one name, an action's own wins, and then that of the given controller. */
    public ModelMap forView(ControllerMethods main) throws Exception {
        ModelMap all = new BindingAwareModelMap();
        ControllerModel last = find(main);
        for (ControllerModel model : models) {
            added.forEach(model.getDefaultModel()::borrow);
            model.prepareForView(request);
            all.putAll(model.getDefaultModel());
        }
        return last == null ? all : all.addAllAttributes(last.getDefaultModel());
    }

    /** Creates the session if something will be stored in it, since that needs a header. Returns whether it will. */
    public boolean openSession() {
        for (ControllerModel model : models) {
            if (model.hasSomethingToStore()) {
                SharedSession.openFor(request.getRequest());
                return true;
            }
        }
        return false;
    }

    public void complete() throws Exception {
        for (ControllerModel model : models) {
            model.complete(request);
        }
    }

    /** An advice applies to several controllers, but as beside a handler method it runs once for a request. */
    private final class AdviceMethod extends InvocableHandlerMethod {

        private final ControllerMethods.Entry entry;
        private final RecordingModel model;

        AdviceMethod(ControllerMethods.Entry entry, Object controller, RecordingModel model) {
            super(entry.beanFor(controller), entry.method());
            this.entry = entry;
            this.model = model;
        }

        @Override
        protected @Nullable Object doInvoke(@Nullable Object... arguments) throws Exception {
            Outcome outcome = advised.get(entry);
            if (outcome != null) {
                model.putAll(outcome.attributes());
                return outcome.value();
            }
            Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
            model.recordInto(attributes);
            try {
                outcome = new Outcome(super.doInvoke(arguments), attributes);
            } finally {
                model.recordInto(null);
            }
            advised.put(entry, outcome);
            return outcome.value();
        }
    }
}
