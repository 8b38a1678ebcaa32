package io.catalyst.internal.http;

import io.catalyst.internal.text.Percent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Leaves files in some directories to the front-end server.
 *
 * @param directories each real directory, with what stands for it in the header
 */
public record Sendfile(String header, Map<Path, String> directories) {

    /** Returns the value of the header for a file, or null if the file is in none of the directories. */
    @Nullable
    String locate(Path file) throws IOException {
        Path real = file.toRealPath(); // Neither ".." nor a symbolic link may lead out.
        for (Map.Entry<Path, String> directory : directories.entrySet()) {
            if (real.startsWith(directory.getKey())) {
                StringBuilder location =
                        new StringBuilder(StringUtils.trimTrailingCharacter(directory.getValue(), '/'));
                directory
                        .getKey()
                        .relativize(real)
                        .forEach(name -> location.append('/').append(Percent.COMPONENT.encode(name.toString())));
                return location.toString();
            }
        }
        return null;
    }
}
