package io.catalyst.internal.chained;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.invoke.ActionHandler;
import io.catalyst.internal.invoke.CatalystRuntime;
import io.catalyst.internal.invoke.ServletActionContext;
import io.catalyst.internal.mvc.ControllerMethods;
import io.catalyst.internal.session.SharedSession;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.SmartView;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.UrlBasedViewResolver;

/**
 * The context of a request for a chained mapping. Until the method it is that of an action. From there on the answer is
 * Spring's. It is public because template engines call it by reflection.
 */
public final class MappingContext extends ServletActionContext {
    private static final String CALLING = MappingContext.class.getName() + ".CALLING";
    private static final String WAITING = MappingContext.class.getName() + ".WAITING";

    /** What Spring's mapping has left for the method, and the guards must not see or change. */
    private static final List<String> OF_THE_METHOD = List.of(
            HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE,
            HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE,
            org.springframework.web.servlet.View.PATH_VARIABLES);

    private enum Stage {
        GUARDS,
        METHOD,
        RETURNED,
        THROWN
    }

    private final ChainedMapping mapping;
    private final SpringsCall first;
    private final @Nullable Object[] setAside = new Object[OF_THE_METHOD.size()];
    private final Set<String> guardsFlash = new HashSet<>();
    private volatile Stage stage = Stage.GUARDS;
    private @Nullable Object matched;
    private @Nullable ModelAndView result;

    MappingContext(CatalystRuntime runtime, ActionHandler handler, ChainedMapping mapping, SpringsCall call) {
        super(runtime, handler, call.request(), call.response());
        this.mapping = mapping;
        this.first = call;
        for (int i = 0; i < setAside.length; i++) {
            setAside[i] = call.request().getAttribute(OF_THE_METHOD.get(i));
        }
        call.request()
                .setAttribute(
                        HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE,
                        handler.match().variables());
        call.request().removeAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE);
    }

    /**
     * Returns the context whose method Spring's adapter is serving now, or null. A servlet forward has another handler.
     */
    static @Nullable MappingContext callingIn(HttpServletRequest request) {
        return request.getAttribute(CALLING) instanceof MappingContext c
                        && c.matched == request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                ? c
                : null;
    }

    /** Returns the context whose method's late result this dispatch brings, or null if the guards must run. */
    static @Nullable MappingContext waitingIn(HttpServletRequest request, ChainedMapping mapping) {
        return request.getDispatcherType() == DispatcherType.ASYNC
                        && request.getAttribute(WAITING) instanceof MappingContext c
                        && c.mapping.equals(mapping)
                        && WebAsyncUtils.getAsyncManager(request).hasConcurrentResult()
                ? c
                : null;
    }

    ChainedMapping mapping() {
        return mapping;
    }

    void callMethod() throws Exception {
        if (isRefused()) {
            return; // By a plugin or a role.
        }
        stage = Stage.METHOD;
        res().settleHeaders();
        HttpServletRequest request = first.request();
        if (hasModels()) {
            models().complete();
            models().drainFlashInto(this::outgoingFlash);
        }
        if (hasFlashToSend()) {
            // Wherever the method redirects to, Spring stores this with the method's own.
            FlashMap output = RequestContextUtils.getOutputFlashMap(request);
            outgoingFlash().passTo(output);
            guardsFlash.addAll(output.keySet());
            SharedSession.openFor(request);
        }
        for (int i = 0; i < setAside.length; i++) {
            request.setAttribute(OF_THE_METHOD.get(i), setAside[i]);
        }
        if (request.getAttribute(SharedSession.ATTRIBUTE) instanceof SharedSession shared) {
            // The browser could ask for its next page before a flash that is written after the body has arrived.
            shared.beforeWrite(() -> {
                if (stage == Stage.METHOD) {
                    sendFlash(null, request, first.response());
                }
            });
        }
        result = call(first, req().replayed());
    }

    @Nullable
    ModelAndView resume(SpringsCall call) throws Exception {
        resumed();
        return call(call, call.request());
    }

    private @Nullable ModelAndView call(SpringsCall call, HttpServletRequest request) throws Exception {
        Object outer = request.getAttribute(CALLING);
        matched = request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
        request.setAttribute(CALLING, this);
        ModelAndView view;
        try {
            view = call.adapter().handle(request, call.response(), call.method());
        } catch (Exception | Error failure) {
            stage = Stage.THROWN;
            request.removeAttribute(WAITING);
            throw failure;
        } finally {
            request.setAttribute(CALLING, outer);
        }
        stage = Stage.RETURNED;
        boolean waits = WebAsyncUtils.getAsyncManager(request).isConcurrentHandlingStarted();
        request.setAttribute(WAITING, waits ? this : null);
        if (!waits) {
            sendFlash(view, request, call.response());
        }
        return withStash(view);
    }

    private void sendFlash(@Nullable ModelAndView view, HttpServletRequest request, HttpServletResponse response) {
        if (guardsFlash.isEmpty() && !hasFlashToSend()) {
            return;
        }
        FlashMap output = RequestContextUtils.getOutputFlashMap(request);
        if (view != null
                && (view.getView() instanceof SmartView smart
                        ? smart.isRedirectView()
                        : String.valueOf(view.getViewName()).startsWith(UrlBasedViewResolver.REDIRECT_URL_PREFIX))) {
            outgoingFlash().passTo(output);
            return;
        }
        // One that has begun to expire is stored already.
        for (String name : output.getExpirationTime() == -1 ? guardsFlash : Set.<String>of()) {
            Optional.ofNullable(output.remove(name))
                    .ifPresent(value -> outgoingFlash().put(name, value));
        }
        outgoingFlash()
                .save(response.getStatus() / 100 == 3 ? response.getHeader(HttpHeaders.LOCATION) : null, response);
    }

    /** The method may send its body before it returns, and by then a flash needs its session. */
    @Override
    protected void flashPut() {
        if (stage == Stage.METHOD) {
            SharedSession.openFor(req().servletRequest());
        }
    }

    /** Returns what the guards give the method's model. */
    Map<String, @Nullable Object> attributes() {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>(linkValues());
        if (hasModels()) {
            attributes.putAll(models().added());
        }
        return attributes;
    }

    boolean isBindable(String attribute) {
        return !hasModels() || !models().unbindable().contains(attribute);
    }

    @Override
    protected @Nullable ModelAndView finish() throws Exception {
        return stage == Stage.RETURNED ? result : super.finish();
    }

    @Override
    protected void fail(Throwable failure) {
        if (stage == Stage.GUARDS) {
            handler().standIn(first.request());
            super.fail(failure);
        }
    }

    @Override
    protected boolean hasReachedMapping() {
        return stage != Stage.GUARDS;
    }

    @Override
    protected void requireFlow(String call) {
        if (stage == Stage.METHOD || stage == Stage.RETURNED) {
            throw new IllegalStateException(
                    mapping.code().source().declaration().origin()
                            + " is a chained mapping, which Spring answers, so c." + call
                            + " would be lost. Return the answer, or throw an exception.");
        }
    }

    @Override
    protected RuntimeException refusalOf(Argument.Positional positional, String segment) {
        return ChainedMapping.mismatch(positional, segment);
    }

    /** They run after the links, whose values they may take. */
    @Override
    protected @Nullable ControllerMethods leftToSpring() {
        return isGuarding() ? mapping.code().controller() : null;
    }
}
