package io.catalyst.internal.invoke;

import io.catalyst.Plugin;
import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.dispatch.ActionContext;
import io.catalyst.internal.dispatch.ActionMethod;
import io.catalyst.internal.http.FlashView;
import io.catalyst.internal.http.Lifetime;
import io.catalyst.internal.http.RequestFacade;
import io.catalyst.internal.http.ResponseFacade;
import io.catalyst.internal.http.SessionView;
import io.catalyst.internal.http.StreamedOutput;
import io.catalyst.internal.mvc.ControllerMethods;
import io.catalyst.internal.mvc.Models;
import io.catalyst.internal.mvc.MvcSupport;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.Charset;
import java.security.Principal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.ui.ModelMap;
import org.springframework.util.StringUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.UrlBasedViewResolver;

/** The context of a servlet request. It is public because template engines call it by reflection. */
public class ServletActionContext extends ActionContext {

    private final CatalystRuntime runtime;
    private final ActionHandler handler;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Lifetime lifetime;
    private final RequestFacade req;
    private final ResponseFacade res;
    private @Nullable Map<String, Object> controllers;
    private @Nullable ServletWebRequest webRequest;
    private @Nullable Models models;
    private @Nullable FlashView flash;
    private @Nullable ModelAndView view;
    private @Nullable Throwable errorAfterCommit;
    private boolean storesInSession;
    private Exits exits = new Exits();
    private boolean headersFinalized;

    @SuppressWarnings("this-escape") // The facades only keep the reference.
    protected ServletActionContext(
            CatalystRuntime runtime, ActionHandler handler, HttpServletRequest request, HttpServletResponse response) {
        super(runtime.dispatcher(), handler.endpoint(), handler.match());
        this.runtime = runtime;
        this.handler = handler;
        this.request = request;
        this.response = response;
        this.lifetime = new Lifetime(request, response);
        this.req = new ActionRequest();
        this.res = new ActionResponse();
        handler.servedBy(this);
    }

    /** Runs the actions and sends their answer. Returns a view if an endpoint left one for Spring to render. */
    public final @Nullable ModelAndView serve() throws Exception {
        try {
            if (!runtime.chunkReaders().isEmpty()) {
                req.content()
                        .body()
                        .observe(chunk ->
                                runtime.chunkReaders().forEach(plugin -> plugin.prepareBodyChunk(this, chunk)));
            }
            dispatch();
            return finish();
        } catch (Exception | Error failure) {
            fail(failure);
            throw failure;
        } finally {
            res.release();
            if (request.isAsyncStarted()) {
                lifetime.leaveThread();
            }
        }
    }

    /** Sends what the actions have left. */
    protected @Nullable ModelAndView finish() throws Exception {
        if (errorAfterCommit != null) {
            throw new IllegalStateException("An error cannot be cleared once the response has begun", errorAfterCommit);
        }
        res.settleHeaders();
        List<Plugin> plugins = runtime.dispatcher().plugins();
        for (int i = 0; i < plugins.size(); i++) {
            plugins.get(i).finalizeBody(this);
        }
        if (models != null && !res.hasLateBody()) {
            models.complete(); // Before the client has the answer, and can send its next request.
        }
        boolean ofSession = storesInSession || endpointInvoker().hasSessionAttributes();
        boolean ownBody = !res.hasLateBody() && res.body() != null;
        // Spring applies its adapter's caching after a method has written its body, but before a view renders one.
        if (ownBody && (ofSession || hasRenderedView())) {
            mvc().settings().applyCaching(response, ofSession);
        }
        StreamedOutput writer = res.finish();
        if (ofSession || res.hasLateBody() || (!ownBody && res.status() / 100 != 3)) {
            mvc().settings().applyCaching(response, ofSession);
        }
        if (models != null) {
            models.complete();
        }
        if (writer != null) {
            OpenWriter.await(writer, runtime, handler, request, response);
        }
        return withStash(view);
    }

    /**
     * Shows the stash and {@code c} to a template that Spring is about to render. Engines read request attributes
     * beneath the model, whereas a redirect and a view that serialises its model do not read them.
     */
    protected final @Nullable ModelAndView withStash(@Nullable ModelAndView rendered) {
        if (rendered != null
                && !String.valueOf(rendered.getViewName()).startsWith(UrlBasedViewResolver.FORWARD_URL_PREFIX)) {
            show("c", this, rendered);
            stash().forEach((name, value) -> show(name, value, rendered));
        }
        return rendered;
    }

    private void show(String name, @Nullable Object value, ModelAndView rendered) {
        if (!rendered.getModel().containsKey(name) && request.getAttribute(name) == null) {
            request.setAttribute(name, value);
        }
    }

    /** Readies the response for the exception handlers. */
    protected void fail(Throwable failure) {
        if (throwerOf(failure) instanceof MethodInvoker thrower) {
            handler.failedIn(() -> new HandlerMethod(controllerFor(thrower), thrower.method()));
        }
        res.fail(failure);
        finalizeErrorHeaders(failure);
        varyByAccept();
    }

    /** It comes last, since an action or a plugin may set the header anew. */
    private void varyByAccept() {
        if (handler.variesByAccept()
                && response.getHeaders(HttpHeaders.VARY).stream()
                        .flatMap(line -> Stream.of(StringUtils.tokenizeToStringArray(line, ",")))
                        .noneMatch(HttpHeaders.ACCEPT::equalsIgnoreCase)) {
            response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        }
    }

    private void finalizeErrorHeaders(Throwable failure) {
        if (runtime.dispatcher().plugins().isEmpty() || response.isCommitted() || !res.claimHeaders()) {
            return;
        }
        response.setStatus(
                failure instanceof ErrorResponse known
                        ? known.getStatusCode().value()
                        : HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
        try {
            finalizeHeadersByPlugins();
        } catch (RuntimeException further) {
            log().error("A plugin failed on the headers of an error in " + action(), further);
        } finally {
            response.setStatus(HttpServletResponse.SC_OK); // As an exception handler expects to find it.
        }
    }

    /** They run once, even where a failed action's output is withdrawn after its headers were settled. */
    private void finalizeHeadersByPlugins() {
        if (headersFinalized) {
            return;
        }
        headersFinalized = true;
        List<Plugin> plugins = runtime.dispatcher().plugins();
        for (int i = 0; i < plugins.size(); i++) {
            plugins.get(i).finalizeHeaders(this);
        }
    }

    @Override
    protected void withdrawOutput() {
        res.withdrawOutput();
    }

    @Override
    protected boolean isAnswered() {
        return res.hasStatus() || res.hasBody();
    }

    @Override
    protected boolean isRefused() {
        return res.hasBody() || (res.hasStatus() && res.status() >= HttpServletResponse.SC_MULTIPLE_CHOICES);
    }

    /** Returns what to throw for a segment that its parameter's converter refuses. */
    protected RuntimeException refusalOf(Argument.Positional positional, String segment) {
        return new ResponseStatusException(HttpStatus.NOT_FOUND);
    }

    /** Returns the model methods that Spring's adapter will run after the guards, or null. */
    protected @Nullable ControllerMethods leftToSpring() {
        return null;
    }

    public final Object facade(Argument.Facade which) {
        return which == Argument.Facade.CONTEXT ? this : which == Argument.Facade.REQUEST ? req : res;
    }

    @Override
    protected Runnable enterVisit(Map<String, String> variables) {
        Object own = request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        Object resolved = request.getAttribute(org.springframework.web.servlet.View.PATH_VARIABLES);
        request.setAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, variables);
        request.removeAttribute(org.springframework.web.servlet.View.PATH_VARIABLES);
        Runnable model = models().setAside(!variables.equals(own));
        return () -> {
            request.setAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, own);
            request.setAttribute(org.springframework.web.servlet.View.PATH_VARIABLES, resolved);
            model.run();
        };
    }

    @Override
    protected void errorRecorded(Throwable error) {
        if (errorAfterCommit == null && response.isCommitted()) {
            errorAfterCommit = error;
        }
    }

    @Override
    protected @Nullable String producedType() {
        return handler.producedType();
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
        return lifetime.request().getUserPrincipal();
    }

    @Override
    public Map<String, Object> session() {
        return new SessionView(lifetime.guardedRequest());
    }

    @Override
    public FlashView flash() {
        return outgoingFlash().withArrived();
    }

    protected final FlashView outgoingFlash() {
        if (flash == null) {
            flash = new FlashView(lifetime.guardedRequest(), this::flashPut);
        }
        return flash;
    }

    @Override
    public void onExit(Runnable task) {
        exits.add(task);
    }

    /** Hears that an async dispatch has brought the request back, on the calling thread. */
    protected final void resumed() {
        exits = new Exits();
    }

    /** Hears of each value that is put into the flash. */
    protected void flashPut() {}

    protected final boolean hasFlashToSend() {
        return flash != null && flash.hasOutgoing();
    }

    MvcSupport mvc() {
        return runtime.mvc();
    }

    boolean decodesText() {
        return runtime.http().input().enabled();
    }

    MethodInvoker endpointInvoker() {
        return (MethodInvoker) endpoint();
    }

    protected final ActionHandler handler() {
        return handler;
    }

    ServletWebRequest webRequest() {
        if (webRequest == null) {
            webRequest = new ServletWebRequest(request, res.servletResponse());
        }
        return webRequest;
    }

    protected final boolean hasModels() {
        return models != null;
    }

    protected final Models models() {
        if (models == null) {
            Models created = new Models(mvc(), webRequest());
            Callable<ModelMap> forTemplates =
                    () -> created.forView(endpointInvoker().controller());
            request.setAttribute(ModelMap.class.getName(), forTemplates);
            models = created;
        }
        return models;
    }

    @Override
    protected final Object controllerOf(ActionMethod action) {
        return controllerFor((MethodInvoker) action);
    }

    /** Returns the controller of an action. A prototype is created once for all the actions of a request. */
    Object controllerFor(MethodInvoker action) {
        if (action.beanName().equals(handler.endpoint().code().beanName())) {
            return handler.getBean();
        }
        controllers = controllers != null ? controllers : new HashMap<>();
        return controllers.computeIfAbsent(action.beanName(), mvc().context()::getBean);
    }

    /** Has the DispatcherServlet render a view. One that redirects stores the flash itself, for its target. */
    void leaveToSpring(ModelAndView view, boolean redirects) {
        this.view = view;
        if (redirects) {
            models().drainFlashInto(this::outgoingFlash);
            outgoingFlash().passTo(RequestContextUtils.getOutputFlashMap(request));
        }
        saveFlash(null);
    }

    private void saveFlash(@Nullable String location) {
        if (location != null) {
            models().drainFlashInto(this::outgoingFlash);
        }
        if (flash != null) {
            flash.save(location, response);
        }
    }

    private final class ActionRequest extends RequestFacade {

        ActionRequest() {
            super(runtime.http());
        }

        @Override
        public HttpServletRequest servletRequest() {
            return lifetime.request();
        }

        @Override
        protected boolean isShared() {
            return handler.endpoint().mapped() != null;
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
            super(lifetime, runtime.http());
        }

        @Override
        protected void beforeBody() {
            requireFlow("res().body");
        }

        @Override
        protected void beforeHeaders() {
            String produced = producedType();
            if (produced != null
                    && !hasLateBody()
                    && status() / 100 == 2
                    && status() != HttpServletResponse.SC_NO_CONTENT) {
                labelAs(produced);
            }
            finalizeHeadersByPlugins();
            varyByAccept();
            if (models != null && models.openSession()) {
                storesInSession = true;
            }
            if (hasReachedMapping()) {
                return; // Its flash waits for where the method redirects to.
            }
            if (body() instanceof ResponseEntity<?> entity
                    && entity.getStatusCode().is3xxRedirection()) {
                saveFlash(entity.getHeaders().getFirst(HttpHeaders.LOCATION));
            } else if (!(body() instanceof ModelAndView || body() instanceof org.springframework.web.servlet.View)) {
                saveFlash(status() / 100 == 3 ? location() : null);
            }
        }

        /** A view knows only its general type, such as application/json for application/vnd.api+json. */
        private void labelAs(String produced) {
            MediaType stated = contentType();
            MediaType chosen = MediaType.parseMediaType(produced);
            if (stated == null) {
                contentType(produced);
            } else if (stated.getSubtype().equals(chosen.getSubtypeSuffix())) {
                contentType(new MediaType(chosen, stated.getParameters()));
            }
        }

        @Override
        protected @Nullable LateBody converted(@Nullable Object value, boolean needsConverter) {
            ServletActionContext c = ServletActionContext.this;
            MethodInvoker action = (MethodInvoker) running();
            Results results = action.results(c);
            if (!needsConverter && !results.isAdvised()) {
                return null;
            }
            // The status is that of the moment of writing, since end may still change it.
            return results.writer(
                    c,
                    controllerFor(action),
                    () -> ResponseEntity.status(status()).body(value));
        }
    }
}
