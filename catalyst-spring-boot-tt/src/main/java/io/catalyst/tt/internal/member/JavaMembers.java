package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.Values;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** Reads and sets the members of the application's objects. */
public final class JavaMembers {
    /** What {@link #get} gives for a name that is no member. Null is a member's undefined value. */
    public static final Object ABSENT = new Object();

    private JavaMembers() {}

    public static @Nullable Object get(Object target, String name, Args args) {
        Members members = Members.of(target.getClass());
        if (members.isJdkValue()) {
            Object value =
                    target instanceof URI uri ? UriMembers.get(uri, name, args) : TimeMembers.get(target, name, args);
            if (!ABSENT.equals(value)) {
                return value;
            }
        }
        Member member = members.reader(name);
        return member == null ? ABSENT : args.page().fromJava(member.read(target, name, args));
    }

    public static void set(Object target, String name, @Nullable Object value, Page page) {
        Member setter = Members.of(target.getClass()).setter(name);
        if (setter == null) {
            throw Failure.of(name + " cannot be set: " + target.getClass().getName() + " has no setter for it");
        }
        setter.read(target, name, new Args(Values.listOf(value), page));
    }
}
