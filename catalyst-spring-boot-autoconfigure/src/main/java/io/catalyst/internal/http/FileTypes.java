package io.catalyst.internal.http;

import jakarta.servlet.ServletContext;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.util.StringUtils;

/**
 * Knows the type that an extension stands for, from the sources that Spring's static resources use.
 *
 * @param registered the extensions that content negotiation knows
 */
public record FileTypes(Supplier<Map<String, MediaType>> registered) {

    boolean isRegistered(String extension) {
        return registered.get().containsKey(extension);
    }

    MediaType of(@Nullable String fileName, ServletContext server) {
        String extension = StringUtils.getFilenameExtension(fileName);
        if (extension == null) {
            return MediaType.APPLICATION_OCTET_STREAM;
        }
        extension = extension.toLowerCase(Locale.ROOT);
        String mapped = server.getMimeType("f." + extension);
        if (StringUtils.hasText(mapped) && !mapped.equals(MediaType.APPLICATION_OCTET_STREAM_VALUE)) {
            return MediaType.parseMediaType(mapped);
        }
        MediaType type = registered.get().get(extension);
        return type != null
                ? type
                : MediaTypeFactory.getMediaType("f." + extension).orElse(MediaType.APPLICATION_OCTET_STREAM);
    }
}
