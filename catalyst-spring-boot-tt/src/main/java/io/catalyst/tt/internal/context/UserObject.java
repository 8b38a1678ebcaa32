package io.catalyst.tt.internal.context;

import io.catalyst.tt.internal.member.JavaMembers;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import java.security.Principal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Who is logged in. Its members are the principal's, and those of the object that Spring Security wraps. */
record UserObject(Principal principal, Object details) implements TemplateObject {
    private static final String ROLE = "ROLE_";

    static @Nullable UserObject of(@Nullable Principal principal, Page page) {
        if (principal == null) {
            return null;
        }
        Object inner = JavaMembers.get(principal, "principal", page.noArgs());
        return new UserObject(
                principal,
                inner == null || JavaMembers.ABSENT.equals(inner) || Values.isScalar(inner) ? principal : inner);
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        return switch (name) {
            case "obj", "get_object" -> details;
            case "get" -> member(args.text(0, ""), args.page().noArgs());
            default -> member(name, args);
        };
    }

    private @Nullable Object member(String name, Args args) {
        for (Object owner : List.of(details, principal)) {
            Object value = JavaMembers.get(owner, name, args);
            if (!JavaMembers.ABSENT.equals(value)) {
                return value;
            }
        }
        return switch (name) {
            case "id", "name", "username" -> principal.getName();
            case "roles" -> roles(args.page());
            default -> null;
        };
    }

    /** Spring Security has the role {@code x} as the authority {@code ROLE_x}. */
    private @Nullable List<@Nullable Object> roles(Page page) {
        if (!(JavaMembers.get(principal, "authorities", page.noArgs()) instanceof List<?> authorities)) {
            return null;
        }
        return Values.listOf(authorities.stream()
                .filter(Objects::nonNull)
                .map(each -> Values.text(JavaMembers.get(each, "authority", page.noArgs())))
                .filter(authority -> authority.startsWith(ROLE))
                .map(authority -> authority.substring(ROLE.length()))
                .toArray());
    }

    @Override
    public String toString() {
        return principal.getName();
    }
}
