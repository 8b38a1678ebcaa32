package io.catalyst.port;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What surrounds a Perl action and must be written again in Java: a role, an action class or a Moose modifier. */
record Role(Kind kind, String name) {
    static final Role RENDER_VIEW = new Role(Kind.ACTION_CLASS, "Catalyst::Action::RenderView");

    enum Kind {
        ROLE("role", "Role"),
        ACTION_CLASS("action class", "Action"),
        MODIFIER("modifier", "Modifier");

        private final String label;
        private final String suffix;

        Kind(String label, String suffix) {
            this.label = label;
            this.suffix = suffix;
        }
    }

    /** Returns those of an action, outermost first. */
    static List<Role> of(PerlAction action) {
        List<Role> roles = new ArrayList<>();
        action.roles().forEach(role -> roles.add(0, new Role(Kind.ROLE, role)));
        if (!action.actionClass().isEmpty()) {
            roles.add(new Role(Kind.ACTION_CLASS, action.actionClass()));
        }
        action.modifiers().forEach(modifier -> roles.add(new Role(Kind.MODIFIER, modifier)));
        return roles.stream().distinct().toList();
    }

    /** Keeps all that tells two roles apart, so that a new one never gets the class that was written for another. */
    String className(String application) {
        String words = switch (kind) {
            case ROLE -> below(application, "ActionRole", name);
            case ACTION_CLASS -> below(application, "Action", name);
            case MODIFIER -> below(application, "Controller", name.replaceFirst("^(\\S+ \\S+) in (\\S+)", "$2 $1"));
        };
        return JavaNames.ofWords(words) + kind.suffix;
    }

    private static String below(String application, String folder, String name) {
        return name.replaceFirst(
                "^" + Pattern.quote(application) + "::" + folder + "::|(?<=^Catalyst::)" + folder + "::", "");
    }

    @Override
    public String toString() {
        return kind.label + " " + name;
    }
}
