package io.catalyst.autoconfigure;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.catalyst.internal.check.WarningPolicy;
import io.catalyst.internal.http.ContentTypes;
import io.catalyst.internal.http.FileTypes;
import io.catalyst.internal.http.Sendfile;
import io.catalyst.internal.input.InputSettings;
import io.catalyst.internal.input.TomcatLimits;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.routing.Regexes;
import io.catalyst.internal.scan.ControllerSettings;
import io.catalyst.internal.text.Percent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.util.unit.DataSize;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/** Checks the properties, and turns them into what the internals take. */
final class Settings {

    private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 16;
    private static final String ASCII_SAMPLE = "azAZ09=&%+";

    private Settings() {}

    static InputSettings input(CatalystProperties properties, Environment environment) {
        CatalystProperties.Encoding encoding = properties.getEncoding();
        Charset charset = encoding.getCharset();
        require(
                charset.canEncode() && Arrays.equals(ASCII_SAMPLE.getBytes(charset), ASCII_SAMPLE.getBytes(US_ASCII)),
                "encoding.charset",
                charset,
                "Give a charset that extends ASCII, as queries and forms need.");
        long body = properties.getLimits().getBufferedBody().toBytes();
        require(
                body > 0 && body <= LARGEST_ARRAY,
                "limits.buffered-body",
                body + " bytes",
                "Give a size above 0 and below 2GB.");
        return new InputSettings(
                encoding.isEnabled(),
                charset,
                !encoding.isEnabled() || encoding.getOnMalformed() == CatalystProperties.OnMalformed.REPLACE,
                (int) body,
                positive("limits.parameters", properties.getLimits().getParameters()),
                environment.getProperty("spring.servlet.multipart.enabled", Boolean.class, true));
    }

    /** Reads only what the application has set. Boot takes a size of 0 for one that is not set. */
    static TomcatLimits tomcatLimits(Environment environment) {
        Binder binder = Binder.get(environment);
        long size = binder.bind(TomcatLimits.FORM_SIZE, DataSize.class)
                .map(DataSize::toBytes)
                .orElse(0L);
        return new TomcatLimits(
                size == 0 ? -1 : size,
                binder.bind(TomcatLimits.PARAMETERS, Integer.class).orElse(-1));
    }

    static int forwardDepth(CatalystProperties properties) {
        return positive("limits.forward-depth", properties.getLimits().getForwardDepth());
    }

    static @Nullable Duration writerTimeout(CatalystProperties properties) {
        Duration timeout = properties.getLimits().getWriterTimeout();
        require(
                timeout == null || !timeout.isNegative(),
                "limits.writer-timeout",
                timeout,
                "Give a duration, or 0 for no limit.");
        return timeout;
    }

    static List<PathPattern> unportedExceptions(CatalystProperties properties) {
        List<PathPattern> patterns = new ArrayList<>();
        for (String pattern : properties.getUnported().getExcept()) {
            require(pattern.startsWith("/"), "unported.except", pattern, "Give a path that starts with a slash.");
            try {
                patterns.add(PathPatternParser.defaultInstance.parse(pattern));
            } catch (PatternParseException bad) {
                throw new SetupException(
                        "catalyst.unported.except",
                        "cannot be " + pattern + " (" + bad.getMessage() + ")",
                        "Give a pattern such as /oauth2/**.");
            }
        }
        return patterns;
    }

    static ContentTypes contentTypes(CatalystProperties properties) {
        return new ContentTypes(Regexes.compile(
                properties.getEncoding().getEncodableContentType(), "catalyst.encoding.encodable-content-type"));
    }

    static FileTypes fileTypes(ObjectProvider<ContentNegotiationManager> negotiation) {
        return new FileTypes(SingletonSupplier.of(
                () -> negotiation.getIfAvailable(ContentNegotiationManager::new).getMediaTypeMappings()));
    }

    static @Nullable Sendfile sendfile(CatalystProperties properties) {
        CatalystProperties.SendfileType type = properties.getSendfile().getType();
        List<CatalystProperties.Directory> directories =
                properties.getSendfile().getDirectories();
        if ((type == null) != directories.isEmpty()) {
            throw new SetupException(
                    "catalyst.sendfile", "has only one of type and directories", "Set both, or neither.");
        }
        boolean nginx = type == CatalystProperties.SendfileType.X_ACCEL_REDIRECT;
        Map<Path, String> locations = new LinkedHashMap<>();
        for (int i = 0; i < directories.size(); i++) {
            String property = "sendfile.directories[" + i + "]";
            Path real = realDirectory(property + ".path", directories.get(i).getPath());
            String location = directories.get(i).getLocation();
            require(
                    !nginx || (location != null && location.startsWith("/")),
                    property + ".location",
                    location,
                    "Give nginx's internal location, such as /private.");
            locations.put(real, Percent.FILE_PATH.encode(location != null ? location : real.toString()));
        }
        return type == null ? null : new Sendfile(nginx ? "X-Accel-Redirect" : "X-Sendfile", locations);
    }

    private static Path realDirectory(String property, @Nullable String path) {
        require(
                StringUtils.hasText(path) && Files.isDirectory(Path.of(path)),
                property,
                path,
                "Give a directory that exists.");
        try {
            return Path.of(path).toRealPath();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static Map<String, ControllerSettings> controllers(CatalystProperties properties) {
        Map<String, ControllerSettings> settings = new LinkedHashMap<>();
        properties
                .getControllers()
                .forEach((name, own) -> settings.put(
                        name, new ControllerSettings(own.getNamespace(), own.getPath(), own.getActions())));
        return settings;
    }

    /** Returns the name that each property gives to a view. */
    static Map<String, String> views(CatalystProperties properties) {
        Map<String, String> views = new LinkedHashMap<>(Map.of("catalyst.default-view", properties.getDefaultView()));
        properties.getViewsByType().forEach((type, view) -> views.put("catalyst.views-by-type[" + type + "]", view));
        return views;
    }

    static WarningPolicy warnings(CatalystProperties properties) {
        CatalystProperties.Warnings warnings = properties.getWarnings();
        return WarningPolicy.of(properties.isStrict(), warnings.isFail(), warnings.getIgnore());
    }

    private static int positive(String property, int value) {
        require(value > 0, property, value, "Give a number above 0.");
        return value;
    }

    private static void require(boolean holds, String property, @Nullable Object value, String remedy) {
        if (!holds) {
            throw new SetupException(
                    "catalyst." + property, value == null ? "is not set" : "cannot be " + value, remedy);
        }
    }
}
