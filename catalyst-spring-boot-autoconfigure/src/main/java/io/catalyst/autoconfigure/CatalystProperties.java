package io.catalyst.autoconfigure;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.DeprecatedConfigurationProperty;
import org.springframework.boot.context.properties.NestedConfigurationProperty;
import org.springframework.util.unit.DataSize;

/** The {@code catalyst.*} properties. A key that is not one of them stops start-up. */
@ConfigurationProperties(prefix = "catalyst", ignoreUnknownFields = false)
public class CatalystProperties {

    /** Whether to dispatch to Catalyst actions. */
    private boolean enabled = true;

    /** Whether a start-up warning of a fixed list stops the application. */
    private boolean strict;

    /** Whether to log the route tables at start-up, and the actions that each request runs. */
    private boolean debug;

    /** What to do with a path that ends in a slash. */
    private TrailingSlash trailingSlash = TrailingSlash.REDIRECT;

    /** Whether OPTIONS also runs an action that names no method, as in Catalyst. */
    private boolean matchOptions;

    /** Whether the embedded server accepts %2F and %5C in a path, for every endpoint. */
    private boolean allowEncodedSlashes;

    /** Name of the view that RenderView uses when the stash names none. */
    private String defaultView = "JSON";

    /**
     * Names of the views for the media types of @Produces. Those of text/html and application/json are HTML and JSON.
     */
    private final Map<String, String> viewsByType = new LinkedHashMap<>();

    private final Encoding encoding = new Encoding();

    private final Limits limits = new Limits();
    private final Warnings warnings = new Warnings();
    private final Unported unported = new Unported();
    private final Transactions transactions = new Transactions();

    private final Sendfile sendfile = new Sendfile();

    private final Observations observations = new Observations();

    @NestedConfigurationProperty
    private final JsonViewProperties json = new JsonViewProperties();

    /** Further JSON views, by name. */
    private final Map<String, JsonViewProperties> jsonViews = new LinkedHashMap<>();

    /** Namespaces, paths and action attributes, by controller name. */
    private final Map<String, ControllerProperties> controllers = new LinkedHashMap<>();

    /** Configuration of models, views and controllers, by name. */
    private final Map<String, Object> components = new LinkedHashMap<>();

    public boolean isEnabled() {
        return enabled;
    }

    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    @DeprecatedConfigurationProperty(
            replacement = "catalyst.warnings.fail",
            reason = "It knows only the warnings of the first release.",
            since = "0.1.0")
    public boolean isStrict() {
        return strict;
    }

    public void setStrict(boolean strict) {
        this.strict = strict;
    }

    public boolean isDebug() {
        return debug;
    }

    public void setDebug(boolean debug) {
        this.debug = debug;
    }

    public TrailingSlash getTrailingSlash() {
        return trailingSlash;
    }

    public void setTrailingSlash(TrailingSlash trailingSlash) {
        this.trailingSlash = trailingSlash;
    }

    public boolean isMatchOptions() {
        return matchOptions;
    }

    public void setMatchOptions(boolean matchOptions) {
        this.matchOptions = matchOptions;
    }

    public boolean isAllowEncodedSlashes() {
        return allowEncodedSlashes;
    }

    public void setAllowEncodedSlashes(boolean allowEncodedSlashes) {
        this.allowEncodedSlashes = allowEncodedSlashes;
    }

    public String getDefaultView() {
        return defaultView;
    }

    public void setDefaultView(String defaultView) {
        this.defaultView = defaultView;
    }

    public Map<String, String> getViewsByType() {
        return viewsByType;
    }

    public Encoding getEncoding() {
        return encoding;
    }

    public Warnings getWarnings() {
        return warnings;
    }

    public Unported getUnported() {
        return unported;
    }

    public Transactions getTransactions() {
        return transactions;
    }

    public Limits getLimits() {
        return limits;
    }

    public Sendfile getSendfile() {
        return sendfile;
    }

    public Observations getObservations() {
        return observations;
    }

    public JsonViewProperties getJson() {
        return json;
    }

    public Map<String, JsonViewProperties> getJsonViews() {
        return jsonViews;
    }

    public Map<String, ControllerProperties> getControllers() {
        return controllers;
    }

    public Map<String, Object> getComponents() {
        return components;
    }

    /** What happens to a path that ends in a slash. */
    public enum TrailingSlash {
        /** Answer 308 with the path without it. */
        REDIRECT,
        /** Ignore the slash, as Catalyst does. */
        MATCH,
        /** Match nothing. */
        REJECT
    }

    /** What happens to bytes that are not text in their charset. */
    public enum OnMalformed {
        /** Answer 400. */
        REJECT,
        /** Put U+FFFD in their place. */
        REPLACE
    }

    /** The header that hands a file to the front-end server. */
    public enum SendfileType {
        /** For Apache and lighttpd. */
        X_SENDFILE,
        /** For nginx. */
        X_ACCEL_REDIRECT
    }

    /** How text is decoded and encoded. */
    public static class Encoding {

        /** Whether to decode and encode text strictly, instead of leaving it to the container. */
        private boolean enabled = true;

        /** Charset of queries, of bodies that declare none, and of responses. */
        private Charset charset = StandardCharsets.UTF_8;

        /** What to do with bytes that are not text in their charset. */
        private OnMalformed onMalformed = OnMalformed.REJECT;

        /** Regular expression for the content types to which a charset is added. */
        private String encodableContentType = "^text|xml$|javascript$";

        /** Whether to honor Accept-Charset. */
        private boolean negotiate;

        public boolean isEnabled() {
            return enabled;
        }

        public void setEnabled(boolean enabled) {
            this.enabled = enabled;
        }

        public Charset getCharset() {
            return charset;
        }

        public void setCharset(Charset charset) {
            this.charset = charset;
        }

        public OnMalformed getOnMalformed() {
            return onMalformed;
        }

        public void setOnMalformed(OnMalformed onMalformed) {
            this.onMalformed = onMalformed;
        }

        public String getEncodableContentType() {
            return encodableContentType;
        }

        public void setEncodableContentType(String encodableContentType) {
            this.encodableContentType = encodableContentType;
        }

        public boolean isNegotiate() {
            return negotiate;
        }

        public void setNegotiate(boolean negotiate) {
            this.negotiate = negotiate;
        }
    }

    /** What becomes of start-up warnings. */
    public static class Warnings {

        /** Whether every warning stops the application, also those that later releases add. */
        private boolean fail;

        /** Warnings to drop: an id, or an id with one place, as in "any-args:BooksController#show". */
        private List<String> ignore = new ArrayList<>();

        public boolean isFail() {
            return fail;
        }

        public void setFail(boolean fail) {
            this.fail = fail;
        }

        public List<String> getIgnore() {
            return ignore;
        }

        public void setIgnore(List<String> ignore) {
            this.ignore = ignore;
        }
    }

    /** What is left to a Perl application. */
    public static class Unported {

        /**
         * Patterns of the paths that filters answer, and that therefore reach them though an unported action matches.
         */
        private List<String> except = new ArrayList<>();

        public List<String> getExcept() {
            return except;
        }

        public void setExcept(List<String> except) {
            this.except = except;
        }
    }

    /** What detach and go do to the transactional methods that they leave. */
    public enum OnDetach {
        /** Commit, as a return would. */
        COMMIT,
        /** Roll back, as Perl's txn_do does. */
        ROLLBACK
    }

    /** What the transaction of an endpoint covers. */
    public enum TransactionScope {
        /** The endpoint alone. */
        ACTION,
        /** The endpoint, and the begin, autos and links before it. */
        CHAIN
    }

    /** How the flow meets transactions. */
    public static class Transactions {

        /** Whether the transaction of an endpoint covers that action alone, or opens before the guards of its chain. */
        private TransactionScope scope = TransactionScope.ACTION;

        /** What detach and go do to the transactional methods that they leave. */
        private OnDetach onDetach = OnDetach.COMMIT;

        public TransactionScope getScope() {
            return scope;
        }

        public void setScope(TransactionScope scope) {
            this.scope = scope;
        }

        public OnDetach getOnDetach() {
            return onDetach;
        }

        public void setOnDetach(OnDetach onDetach) {
            this.onDetach = onDetach;
        }
    }

    /** How much a request may cost. */
    public static class Limits {

        /** Largest body that is held in memory. Uploads and streamed reads do not count. */
        private DataSize bufferedBody = DataSize.ofMegabytes(10);

        /** Most parameters in the query and body together. */
        private int parameters = 10000;

        /** Deepest nesting of actions. */
        private int forwardDepth = 200;

        /** How long a writer may stay open after its actions. Defaults to Spring MVC's async time-out. */
        private @Nullable Duration writerTimeout;

        public DataSize getBufferedBody() {
            return bufferedBody;
        }

        public void setBufferedBody(DataSize bufferedBody) {
            this.bufferedBody = bufferedBody;
        }

        public int getParameters() {
            return parameters;
        }

        public void setParameters(int parameters) {
            this.parameters = parameters;
        }

        public int getForwardDepth() {
            return forwardDepth;
        }

        public void setForwardDepth(int forwardDepth) {
            this.forwardDepth = forwardDepth;
        }

        public @Nullable Duration getWriterTimeout() {
            return writerTimeout;
        }

        public void setWriterTimeout(@Nullable Duration writerTimeout) {
            this.writerTimeout = writerTimeout;
        }
    }

    /** Which files the front-end server sends. */
    public static class Sendfile {

        /** Header that hands a file to the front-end server. Without it, the application sends every file. */
        private @Nullable SendfileType type;

        /** Directories whose files the front-end server sends. */
        private List<Directory> directories = new ArrayList<>();

        public @Nullable SendfileType getType() {
            return type;
        }

        public void setType(@Nullable SendfileType type) {
            this.type = type;
        }

        public List<Directory> getDirectories() {
            return directories;
        }

        public void setDirectories(List<Directory> directories) {
            this.directories = directories;
        }
    }

    /** A directory that the front-end server can read. */
    public static class Directory {

        /** Directory in the file system. */
        private @Nullable String path;

        /** What stands for the directory in the header. X-Accel-Redirect needs it. */
        private @Nullable String location;

        public @Nullable String getPath() {
            return path;
        }

        public void setPath(@Nullable String path) {
            this.path = path;
        }

        public @Nullable String getLocation() {
            return location;
        }

        public void setLocation(@Nullable String location) {
            this.location = location;
        }
    }

    /** What Micrometer is told. */
    public static class Observations {

        /** Whether to record an observation for each action. */
        private boolean enabled = true;

        public boolean isEnabled() {
            return enabled;
        }

        public void setEnabled(boolean enabled) {
            this.enabled = enabled;
        }
    }

    /** What overrides a controller's annotations. */
    public static class ControllerProperties {

        /** Namespace of the actions. */
        private @Nullable String namespace;

        /** Prefix of relative paths. */
        private @Nullable String path;

        /** Attributes, by action name or [*]. */
        private final Map<String, Map<String, Object>> actions = new LinkedHashMap<>();

        public @Nullable String getNamespace() {
            return namespace;
        }

        public void setNamespace(@Nullable String namespace) {
            this.namespace = namespace;
        }

        public @Nullable String getPath() {
            return path;
        }

        public void setPath(@Nullable String path) {
            this.path = path;
        }

        public Map<String, Map<String, Object>> getActions() {
            return actions;
        }
    }
}
