package io.catalyst.view;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.Context;
import io.catalyst.Response;
import io.catalyst.View;
import io.catalyst.internal.dispatch.SharedViews;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.Assert;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Sends the stash, or part of it, as JSON or JSONP: {@code Catalyst::View::JSON}. The whole document is built before
 * any of it is sent. The application's {@code catalyst.json} and {@code catalyst.json-views} properties are applied
 * through the setters, over what a subclass has set. On a view that requests share they throw
 * {@link IllegalStateException} during a request: for settings of its own, an action creates a view and forwards to
 * that.
 */
public class JsonView implements View {

    private static final int LONGEST_CALLBACK = 128;
    private static final String PROTOTYPE_EVAL = "eval(\"(\"+this.transport.responseText+\")\")";

    /** An option of the encoder, as in Catalyst's {@code json_encoder_args}. */
    public enum EncoderArg {
        /** Indents the document. */
        PRETTY,
        /** Escapes every character above ASCII. */
        ASCII,
        /** Sorts the keys of maps and the properties of objects. */
        CANONICAL
    }

    private final Set<EncoderArg> encoderArgs = EnumSet.noneOf(EncoderArg.class);
    private JsonMapper mapper;
    private ObjectWriter writer;
    private @Nullable String exposedValue;
    private @Nullable Predicate<String> exposedKeys;
    private boolean allowCallback;
    private String callbackParam = "callback";
    private boolean noXJsonHeader;
    private boolean useForceBom;
    private Charset charset = UTF_8;
    private boolean asciiOnly;
    private String jsonType = "application/json;charset=utf-8";
    private String scriptType = "text/javascript;charset=utf-8";

    /** Creates a view that exposes the whole stash as UTF-8, and allows no callback. */
    public JsonView(JsonMapper mapper) {
        this.mapper = mapper;
        this.writer = mapper.writer();
    }

    /** Sets the mapper: Catalyst's {@code json_driver}. */
    public final void setJsonDriver(JsonMapper mapper) {
        requireOwn();
        this.mapper = mapper;
        this.writer = newWriter();
    }

    /** Turns an option of the encoder on or off. */
    public final void setJsonEncoderArg(EncoderArg arg, boolean on) {
        requireOwn();
        if (on ? encoderArgs.add(arg) : encoderArgs.remove(arg)) {
            writer = newWriter();
        }
    }

    private void requireOwn() {
        Assert.state(
                !SharedViews.isSharedDuringRequest(this),
                "This JsonView serves every request, so a change would reach other users' responses. For one request, set up a new JsonView(mapper) and c.forward to it. For fixed settings, declare a view below catalyst.json-views.");
    }

    private ObjectWriter newWriter() {
        JsonMapper used = !encoderArgs.contains(EncoderArg.CANONICAL)
                ? mapper
                : mapper.rebuild()
                        .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                        .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
                        .disable(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST)
                        .enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
                        .build();
        return encoderArgs.contains(EncoderArg.PRETTY) ? used.writerWithDefaultPrettyPrinter() : used.writer();
    }

    /** Exposes the value of one key as the whole document; it is {@code null} if the key is absent. */
    public final void setExposeStash(String key) {
        requireOwn();
        this.exposedValue = key;
        this.exposedKeys = null;
    }

    /** Exposes an object of those of the keys that are in the stash. */
    public final void setExposeStash(Collection<String> keys) {
        requireOwn();
        this.exposedValue = null;
        this.exposedKeys = new HashSet<>(keys)::contains;
    }

    /** Exposes an object of the keys in which the pattern is found. */
    public final void setExposeStash(Pattern keys) {
        requireOwn();
        this.exposedValue = null;
        this.exposedKeys = keys.asPredicate();
    }

    /** Sets whether a request may ask for JSONP, which lets any site read the answer. */
    public final void setAllowCallback(boolean allowCallback) {
        requireOwn();
        this.allowCallback = allowCallback;
    }

    /** Sets the name of the parameter that names the callback. */
    public final void setCallbackParam(String callbackParam) {
        requireOwn();
        Assert.hasText(callbackParam, "The callback parameter needs a name");
        this.callbackParam = callbackParam;
    }

    /** Sets whether to leave out the {@code X-JSON} header that Prototype.js gets. */
    public final void setNoXJsonHeader(boolean noXJsonHeader) {
        requireOwn();
        this.noXJsonHeader = noXJsonHeader;
    }

    /** Sets whether UTF-8 starts with a byte order mark for the clients that {@link #userAgentBomTest} picks. */
    public final void setUseForceBom(boolean useForceBom) {
        requireOwn();
        this.useForceBom = useForceBom;
    }

    /** Sets the charset, or with {@code JavaScript-UCS} ASCII alone. Characters that it lacks become escapes. */
    public final void setEncoding(String encoding) {
        requireOwn();
        boolean escaped = encoding.equalsIgnoreCase("JavaScript-UCS");
        Charset named = escaped ? UTF_8 : Charset.forName(encoding);
        Assert.isTrue(
                named.canEncode() && named.newEncoder().canEncode("{}[]\\\":,"),
                () -> "JSON cannot be written in " + named);
        this.asciiOnly = escaped;
        this.charset = named;
        this.jsonType = "application/json;charset=" + named.name().toLowerCase(Locale.ROOT);
        this.scriptType = "text/javascript;charset=" + named.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void process(Context c) {
        String callback = allowCallback ? c.req().param(callbackParam) : null;
        if (callback != null && callback.isEmpty()) {
            callback = null;
        }
        if (callback != null && !validateCallbackParam(callback)) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "The parameter \"" + callbackParam + "\" is not the name of a function");
        }
        byte[] body = serialize(c, exposed(c.stash()), callback);
        Response res =
                c.res().contentType(callback == null ? jsonType : scriptType).body(body);
        if (callback != null) {
            res.header("X-Content-Type-Options", "nosniff");
        }
        if (!noXJsonHeader && c.req().header("X-Prototype-Version") != null) {
            res.header("X-JSON", PROTOTYPE_EVAL);
        }
    }

    private @Nullable Object exposed(Map<String, @Nullable Object> stash) {
        if (exposedValue != null) {
            return stash.get(exposedValue);
        }
        if (exposedKeys == null) {
            return stash;
        }
        Map<String, @Nullable Object> part = new LinkedHashMap<>(stash);
        part.keySet().removeIf(exposedKeys.negate());
        return part;
    }

    private byte[] serialize(Context c, @Nullable Object data, @Nullable String callback) {
        boolean utf8 = charset.equals(UTF_8);
        String agent = useForceBom && utf8 ? c.req().userAgent() : null;
        boolean bom = agent != null && userAgentBomTest(agent);
        if (utf8 && !bom && callback == null && !isAscii() && getClass() == JsonView.class) {
            return writerFor(c).writeValueAsBytes(data); // No hook is overridden, so no text is needed on the way.
        }
        String json = render(c, data);
        String text = callback == null ? json : JsonText.escapeFor(callback + "(" + json + ");", charset, true);
        return (bom ? "\uFEFF" + text : text).getBytes(charset);
    }

    private ObjectWriter writerFor(Context c) {
        var view = c.action().annotation(com.fasterxml.jackson.annotation.JsonView.class);
        if (view == null) {
            return writer;
        }
        Assert.state(view.value().length == 1, () -> "The @JsonView of " + c.action() + " must name exactly one class");
        return writer.withView(view.value()[0]);
    }

    private boolean isAscii() {
        return asciiOnly || encoderArgs.contains(EncoderArg.ASCII);
    }

    /** Returns any data as the JSON text that this view would send. */
    public String render(Context c, @Nullable Object data) {
        return JsonText.escapeFor(encodeJson(c, data), isAscii() ? US_ASCII : charset, false);
    }

    /**
     * Turns the exposed data into JSON text, by the endpoint's {@code @JsonView}. Override it to use another encoder.
     */
    protected String encodeJson(Context c, @Nullable Object data) {
        return writerFor(c).writeValueAsString(data);
    }

    /**
     * Returns whether a callback's name may be sent back as script; if not, the answer is 400. By default it has at
     * most 128 of the characters {@code A-Za-z0-9._[]}.
     */
    protected boolean validateCallbackParam(String callback) {
        return callback.length() <= LONGEST_CALLBACK
                && callback.chars().allMatch(c -> (c < 0x80 && Character.isLetterOrDigit(c)) || "._[]".indexOf(c) >= 0);
    }

    /** Returns whether a client gets the byte order mark of {@link #setUseForceBom}: by default Safari, not Chrome. */
    protected boolean userAgentBomTest(String userAgent) {
        return userAgent.contains("Safari") && !userAgent.contains("Chrome");
    }
}
