package io.catalyst.internal.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.springframework.util.StringUtils;

/** Arithmetic on namespaces and private paths. */
public final class PrivatePaths {

    private PrivatePaths() {}

    public static String join(String namespace, String name) {
        return namespace.isEmpty() ? "/" + name : "/" + namespace + "/" + name;
    }

    /** Returns the segments that are not empty. */
    public static List<String> split(String path) {
        if (path.indexOf('/') < 0) {
            return path.isEmpty() ? List.of() : List.of(path);
        }
        return List.of(StringUtils.tokenizeToStringArray(path, "/", false, true));
    }

    /** Makes a target absolute. Going above the root stays at the root. */
    public static String resolve(String namespace, String target) {
        if (!target.isEmpty() && target.indexOf('/') < 0 && !target.startsWith(".")) {
            return join(namespace, target);
        }
        Deque<String> segments = new ArrayDeque<>(target.startsWith("/") ? List.of() : split(namespace));
        for (String segment : split(target)) {
            if (segment.equals("..")) {
                segments.pollLast();
            } else if (!segment.equals(".")) {
                segments.addLast(segment);
            }
        }
        return "/" + String.join("/", segments);
    }

    /** Returns the namespace and each one above it, the root first. */
    public static List<String> lineage(String namespace) {
        List<String> lineage = new ArrayList<>(List.of(""));
        for (int slash = namespace.indexOf('/'); slash >= 0; slash = namespace.indexOf('/', slash + 1)) {
            lineage.add(namespace.substring(0, slash));
        }
        if (!namespace.isEmpty()) {
            lineage.add(namespace);
        }
        return lineage;
    }
}
