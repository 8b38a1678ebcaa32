package io.catalyst.bridge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The bridge's page of the manual. */
final class Manual {

    private Manual() {}

    static String blocks(String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(Files.readString(Path.of("../docs/shared-session.md")))
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.joining());
    }
}
