package io.catalyst.internal.routing;

import java.util.List;

/**
 * What an action declares beyond Catalyst's attributes. These are kept apart, since an application may have custom
 * attributes of the same names.
 *
 * @param shortForm whether it is written as one, such as {@code @Link}, {@code @Auto} or {@code @GET("x")}
 * @param exact whether a short form has limited the args to the positional parameters
 * @param produces the media types that it answers with; none for any
 * @param unported whether Perl still serves it
 */
public record Traits(boolean shortForm, boolean exact, List<String> produces, boolean unported) {

    public static final Traits NONE = new Traits(false, false, List.of(), false);
}
