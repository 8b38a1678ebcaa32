package io.catalyst.port;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Files that are written together, and only if none would replace another. */
final class NewFiles {
    private final Map<Path, byte[]> files = new LinkedHashMap<>();

    static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    void add(Path file, String text) {
        add(file, text.getBytes(StandardCharsets.UTF_8));
    }

    void add(Path file, byte[] bytes) {
        files.put(file, bytes);
    }

    void write() {
        List<String> obstacles = files.keySet().stream()
                .flatMap(NewFiles::obstacle)
                .map(Path::toString)
                .distinct()
                .toList();
        if (!obstacles.isEmpty()) {
            throw new PortException(
                    "Nothing was written, since these files are in the way: " + String.join(", ", obstacles));
        }
        files.forEach((file, bytes) -> {
            try {
                Path directory = file.getParent();
                if (directory != null && !Files.isDirectory(directory)) {
                    Files.createDirectories(directory);
                }
                Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
            } catch (IOException ex) {
                throw new PortException("Cannot write to " + file + ": " + ex, ex);
            }
        });
    }

    /** The file itself, or one that stands where it needs a directory. */
    private static Stream<Path> obstacle(Path file) {
        return Stream.iterate(file, Objects::nonNull, Path::getParent)
                .filter(each -> exists(each) && (each.equals(file) || !Files.isDirectory(each)));
    }
}
