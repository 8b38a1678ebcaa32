package io.catalyst.internal.routing;

import java.io.Serializable;

/**
 * A mistake found at start-up.
 *
 * @param origin the class and method, or the property, that holds it
 * @param fault what is wrong, as the rest of a sentence that starts with the origin
 * @param remedy what to do about it
 */
public record Problem(String origin, String fault, String remedy) implements Serializable {

    public String description() {
        return origin + " " + fault + ".";
    }

    @Override
    public String toString() {
        return description() + " " + remedy;
    }
}
