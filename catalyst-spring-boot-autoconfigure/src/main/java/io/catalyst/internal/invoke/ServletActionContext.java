package io.catalyst.internal.invoke;

import io.catalyst.Plugin;
import io.catalyst.internal.binding.MvcSupport;
import io.catalyst.internal.dispatch.ActionContext;
import io.catalyst.internal.http.FlashView;
import io.catalyst.internal.http.RequestFacade;
import io.catalyst.internal.http.ResponseFacade;
import io.catalyst.internal.http.SessionView;
import io.catalyst.internal.http.StreamedOutput;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.Charset;
import java.security.Principal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.ModelAndView;

/** The context of a servlet request. It is public because template engines call it by reflection. */
public final class ServletActionContext extends ActionContext {

    private static final HandlerMethod ANY_BODY = new HandlerMethod(
            new AnyBody(), Objects.requireNonNull(ReflectionUtils.findMethod(AnyBody.class, "value")));

    private final CatalystRuntime runtime;
    private final ActionHandler handler;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final RequestFacade req;
    private final ResponseFacade res;
    private @Nullable Map<String, Object> controllers;
    private @Nullable MvcModel model;
    private @Nullable FlashView flash;
    private @Nullable ModelAndView view;
    private @Nullable Throwable errorAfterCommit;

    ServletActionContext(
            CatalystRuntime runtime, ActionHandler handler, HttpServletRequest request, HttpServletResponse response) {
        super(runtime.dispatcher(), handler.match());
        this.runtime = runtime;
        this.handler = handler;
        this.request = request;
        this.response = response;
        this.req = new ActionRequest();
        this.res = new ActionResponse();
    }

    /** Runs the actions and sends their answer. Returns a view if an endpoint left one for Spring to render. */
    @Nullable
    ModelAndView serve() throws Exception {
        try {
            dispatch();
            if (errorAfterCommit != null) {
                throw new IllegalStateException(
                        "An error cannot be cleared once the response has begun", errorAfterCommit);
            }
            res.settleHeaders();
            List<Plugin> plugins = runtime.dispatcher().plugins();
            for (int i = 0; i < plugins.size(); i++) {
                plugins.get(i).finalizeBody(this);
            }
            StreamedOutput writer = res.finish();
            if (writer != null) {
                OpenWriter.await(writer, runtime, handler, request, response);
            }
            return view;
        } catch (Exception | Error failure) {
            res.fail(failure);
            throw failure;
        } finally {
            res.release();
        }
    }

    @Override
    protected void errorRecorded(Throwable error) {
        if (errorAfterCommit == null && response.isCommitted()) {
            errorAfterCommit = error;
        }
    }

    @Override
    public RequestFacade req() {
        return req;
    }

    @Override
    public ResponseFacade res() {
        return res;
    }

    @Override
    public @Nullable Charset encoding() {
        return res.charset().get();
    }

    @Override
    public void encoding(Charset charset) {
        res.charset().set(charset);
    }

    @Override
    public void clearEncoding() {
        res.charset().set(null);
    }

    @Override
    public @Nullable Principal user() {
        return request.getUserPrincipal();
    }

    @Override
    public Map<String, Object> session() {
        return new SessionView(request);
    }

    @Override
    public Map<String, Object> flash() {
        if (flash == null) {
            flash = new FlashView(request);
        }
        return flash;
    }

    MvcSupport mvc() {
        return runtime.mvc();
    }

    boolean decodesText() {
        return runtime.http().input().enabled();
    }

    MvcModel springModel() {
        if (model == null) {
            model = MvcModel.of(request);
        }
        return model;
    }

    /** Returns the controller of an action. A prototype is created once for all the actions of a request. */
    Object controllerFor(MethodInvoker action) {
        if (action.beanName().equals(handler.beanName())) {
            return handler.getBean();
        }
        controllers = controllers != null ? controllers : new HashMap<>();
        return controllers.computeIfAbsent(action.beanName(), mvc().context()::getBean);
    }

    void writeWithSpring(Object value, HandlerMethod from) throws Exception {
        HttpEntity<?> entity = value instanceof HttpEntity<?> given ? given : null;
        if (decodesText() && (entity == null ? value : entity.getBody()) instanceof String text) {
            res.charset()
                    .check(text, entity == null ? null : entity.getHeaders().getContentType());
        }
        ModelAndViewContainer container = springModel().container();
        container.setRequestHandled(false);
        NativeWebRequest webRequest = mvc().allowAsync(request, res.servletResponse());
        handler.resumeWith(from, request);
        mvc().resultHandlers().handleReturnValue(value, from.getReturnValueType(value), container, webRequest);
        if (!container.isRequestHandled() && (container.getView() != null || value instanceof ModelAndView)) {
            view = new ModelAndView(container.getViewName(), container.getModel(), container.getStatus());
            if (container.getView() instanceof org.springframework.web.servlet.View springs) {
                view.setView(springs);
            }
        }
    }

    private final class ActionRequest extends RequestFacade {

        ActionRequest() {
            super(request, runtime.http());
        }

        @Override
        public String path() {
            return handler.match().path().raw();
        }

        @Override
        public List<String> args() {
            return ServletActionContext.this.args();
        }

        @Override
        public List<String> captures() {
            return ServletActionContext.this.captures();
        }

        @Override
        public String match() {
            return handler.match().text();
        }
    }

    private final class ActionResponse extends ResponseFacade {

        ActionResponse() {
            super(request, response, runtime.http());
        }

        @Override
        protected void beforeHeaders() {
            List<Plugin> plugins = runtime.dispatcher().plugins();
            for (int i = 0; i < plugins.size(); i++) {
                plugins.get(i).finalizeHeaders(ServletActionContext.this);
            }
            if (flash != null) {
                flash.save(status() / 100 == 3 ? location() : null, response);
            }
        }

        @Override
        protected LateBody converted(Object value) {
            return () -> writeWithSpring(value, ANY_BODY);
        }
    }

    /** Spring's result handlers need a method to have returned the value. */
    private static final class AnyBody {

        @ResponseBody
        @SuppressWarnings("UnusedMethod") // Only its signature is used.
        Object value() {
            return this;
        }
    }
}
