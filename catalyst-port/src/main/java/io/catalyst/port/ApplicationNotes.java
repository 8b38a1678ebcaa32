package io.catalyst.port;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What needs a hand in a Perl application, apart from its actions. */
final class ApplicationNotes {
    private static final Pattern BRIDGED =
            Pattern.compile("Catalyst::Plugin::(?:Session(?:::(?:Store|State)::.*)?|Authentication)");

    private ApplicationNotes() {}

    static List<String> of(Dump dump) {
        List<String> notes = new ArrayList<>();
        for (String plugin : dump.plugins()) {
            if (BRIDGED.matcher(plugin).matches()) {
                notes.add(
                        "The plugin " + plugin
                                + " serves Java too, through the bridge. It needs its counterpart in Spring when the move ends.");
            } else if (!plugin.equals("Catalyst::Plugin::Bridge")) {
                notes.add("The plugin " + plugin + " needs its counterpart in Spring, or a Plugin.");
            }
        }
        dump.modifiers()
                .forEach(modifier -> notes.add("The modifier " + modifier + " of " + dump.application()
                        + " does not run in Java. It may need a Plugin."));
        if (dump.multivalue()) {
            notes.add(
                    "With use_hash_multivalue_in_request, Perl reads the last value of a repeated parameter. Java's param(name) reads the first, and params(name) all.");
        }
        if (dump.isOld()) {
            notes.add(
                    "An older dump.pl made this dump. It cannot show Moose modifiers, plugins that are roles, _GET_html methods or how repeated parameters are read, so an action may lack a guard. Run today's dump.pl.");
        }
        return notes;
    }
}
