package io.catalyst.internal.dispatch;

import io.catalyst.internal.text.NearNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/**
 * What a model, view or controller is called, and the one rule by which code and configuration name it: case and
 * punctuation do not count, and its kind may come first, as in {@code Model::Books} or {@code MyApp::Model::Books}.
 *
 * @param all the names in order of precedence
 */
public record Names(Component.Kind kind, List<String> all) {

    /** Ranks from here on are for {@code ModelBooks}, which is what Boot leaves of the key {@code Model::Books}. */
    private static final int JOINED = 1000;

    private static final Pattern KIND = Pattern.compile("(?:^|::)(model|view|controller)::", Pattern.CASE_INSENSITIVE);

    /** Takes the bean's name and its class's, each with and without the suffix of its kind, and then any others. */
    public static Names of(Component.Kind kind, String beanName, Class<?> type, String... others) {
        String className = ClassUtils.getShortName(type);
        className = className.substring(className.lastIndexOf('.') + 1);
        List<String> all = new ArrayList<>(
                List.of(beanName, withoutSuffix(beanName, kind), className, withoutSuffix(className, kind)));
        Collections.addAll(all, others);
        return new Names(kind, all);
    }

    static String withoutSuffix(String name, Component.Kind kind) {
        int length = name.length() - kind.title().length();
        return length > 0 && name.endsWith(kind.title()) ? name.substring(0, length) : name;
    }

    /** Returns those that a spelling names best within their kind. More than one is a tie. */
    public static <T> List<T> select(String spelling, Collection<T> candidates, Function<T, Names> namesOf) {
        Map<Component.Kind, TreeMap<Integer, List<T>>> byKind = new EnumMap<>(Component.Kind.class);
        boolean plain = false;
        for (T candidate : candidates) {
            Names names = namesOf.apply(candidate);
            int rank = names.rank(spelling);
            if (rank >= 0) {
                plain |= rank < JOINED;
                byKind.computeIfAbsent(names.kind, key -> new TreeMap<>())
                        .computeIfAbsent(rank, key -> new ArrayList<>(1))
                        .add(candidate);
            }
        }
        int worst = plain ? JOINED : Integer.MAX_VALUE;
        return byKind.values().stream()
                .map(TreeMap::firstEntry)
                .filter(best -> best.getKey() < worst)
                .flatMap(best -> best.getValue().stream())
                .toList();
    }

    /** Returns the spelling that names this best, or null if none does. One with the kind outranks a bare one. */
    public @Nullable String bestOf(Collection<String> spellings) {
        return spellings.stream()
                .filter(spelling -> rank(spelling) >= 0)
                .min(Comparator.comparing(
                                (String spelling) -> rank(spelling) < JOINED && withoutPrefix(spelling, kind) == null)
                        .thenComparing(spelling -> rank(spelling) % JOINED))
                .orElse(null);
    }

    /** Returns the precedence of the name that the spelling stands for, or -1. */
    private int rank(String spelling) {
        for (Component.Kind each : Component.Kind.values()) {
            String local = withoutPrefix(spelling, each);
            if (local != null) {
                return each == kind ? indexOf(NearNames.key(local)) : -1;
            }
        }
        String key = NearNames.key(spelling);
        int plain = indexOf(key);
        if (plain >= 0 || !StringUtils.startsWithIgnoreCase(key, kind.title())) {
            return plain;
        }
        int joined = indexOf(key.substring(kind.title().length()));
        return joined < 0 ? -1 : JOINED + joined;
    }

    private int indexOf(String key) {
        for (int i = 0; i < all.size(); i++) {
            if (NearNames.key(all.get(i)).equals(key)) {
                return i;
            }
        }
        return -1;
    }

    /** Returns what follows the kind in a spelling, or null if the spelling does not state that kind. */
    public static @Nullable String withoutPrefix(String spelling, Component.Kind kind) {
        if (!spelling.contains("::")) {
            return null;
        }
        // The first kind counts. A later one is part of the name, as in Controller::Model::Books.
        Matcher prefix = KIND.matcher(spelling);
        return prefix.find() && prefix.group(1).equalsIgnoreCase(kind.title())
                ? spelling.substring(prefix.end())
                : null;
    }
}
