package io.catalyst.internal.routing;

import io.catalyst.internal.problem.SetupException;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Compiles the regexes that an application declares. */
public final class Regexes {

    private Regexes() {}

    /** Stops start-up if the regex is bad, naming the action or property that has it. */
    public static Pattern compile(String regex, String origin) {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException bad) {
            throw new SetupException(
                    origin, "has the bad regex \"" + regex + "\": " + bad.getDescription(), "Correct it.");
        }
    }
}
