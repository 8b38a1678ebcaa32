package io.catalyst.internal.check;

import io.catalyst.Context;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.Type;

/**
 * What a class file tells of one method.
 *
 * @param returned the constants that its result may be, begin with, or hold in an {@code Optional}
 * @param constants every string constant in it
 */
record MethodCode(Set<String> returned, Set<String> constants, List<Call> calls) {

    /** Stands for a method with no class file, of which nothing is certain and anything is possible. */
    static final MethodCode UNREAD = new MethodCode(Set.of(), Set.of(), List.of(new Call("", "", "")));

    /** A call, or with an empty owner the making of a lambda. */
    record Call(String owner, String name, String descriptor) {

        boolean isOn(Class<?> type) {
            return owner.equals(Type.getInternalName(type));
        }

        boolean passes(Class<?> type) {
            int at = descriptor.indexOf(Type.getDescriptor(type));
            return descriptor.isEmpty() || (at >= 0 && at < descriptor.indexOf(')'));
        }
    }

    boolean calls(Predicate<Call> wanted) {
        return calls.stream().anyMatch(wanted);
    }

    /** Returns whether it calls one of these methods of the context, or gives the context to code that might. */
    boolean mayAskContext(String... names) {
        return calls(call -> call.passes(Context.class)
                || (call.isOn(Context.class) && List.of(names).contains(call.name())));
    }

    /** Returns a result that Spring would take for a redirect or a forward, or null if there is none. */
    @Nullable
    String returnedRedirect() {
        return returned.stream()
                .filter(text -> text.startsWith("redirect:") || text.startsWith("forward:"))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
