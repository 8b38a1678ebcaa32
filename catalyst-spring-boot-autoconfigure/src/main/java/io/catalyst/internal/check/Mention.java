package io.catalyst.internal.check;

import org.jspecify.annotations.Nullable;

/**
 * A call that names a target by a constant.
 *
 * @param place where it stands, for a message
 * @param call the name of the method that is called
 * @param qualifier the component of {@code forward(component, method)}, or the class of {@code actionFor(Class, name)}
 * @param captures the size of that list, or -1 if it is not known
 * @param args likewise
 */
record Mention(String place, String call, @Nullable String qualifier, String target, int captures, int args) {
    boolean isLink() {
        return call.equals("uriForAction") || call.equals("uri_for_action");
    }
}
