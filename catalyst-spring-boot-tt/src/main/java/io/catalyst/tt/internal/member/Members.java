package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Reach;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The members of one class, by each name that a template may give them. They are looked up once. */
final class Members {
    private static final Pattern ACCESSOR = Pattern.compile("(get|is|set)(\\p{Lu}.*)");
    private static final Pattern WORD_START =
            Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern NUMBER_START = Pattern.compile("(?<=\\p{L})(?=\\d)");

    private static final ClassValue<Members> ALL = new ClassValue<>() {
        @Override
        protected Members computeValue(Class<?> type) {
            return new Members(type);
        }
    };

    private final Map<String, Member> readers = new HashMap<>();
    private final Map<String, Member> setters = new HashMap<>();
    private final boolean jdkValue;

    private Members(Class<?> type) {
        jdkValue = Reach.isJdkValue(type);
        List<Method> methods = Exposed.methods(type);
        methods.forEach(method -> add(readers, method.getName(), member -> member.with(method)));
        for (Method method : methods) {
            Matcher accessor = ACCESSOR.matcher(method.getName());
            if (accessor.matches()) {
                add(
                        accessor.group(1).equals("set") ? setters : readers,
                        Texts.lowerFirst(accessor.group(2)),
                        member -> member.with(method));
                if (accessor.group(2).length() > 1
                        && Character.isUpperCase(accessor.group(2).charAt(1))) {
                    add(
                            accessor.group(1).equals("set") ? setters : readers,
                            accessor.group(2),
                            member -> member.with(method));
                }
            }
        }
        Exposed.fields(type).forEach(field -> add(readers, field.getName(), member -> member.with(field)));
    }

    static Members of(Class<?> type) {
        return ALL.get(type);
    }

    private static void add(Map<String, Member> members, String name, UnaryOperator<Member> change) {
        String snake = Texts.lower(WORD_START.matcher(name).replaceAll("_"));
        for (String each :
                new HashSet<>(List.of(name, snake, NUMBER_START.matcher(snake).replaceAll("_")))) {
            members.put(each, change.apply(members.getOrDefault(each, Member.NONE)));
        }
    }

    boolean isJdkValue() {
        return jdkValue;
    }

    @Nullable
    Member reader(String name) {
        return readers.get(name);
    }

    @Nullable
    Member setter(String name) {
        return setters.get(name);
    }
}
