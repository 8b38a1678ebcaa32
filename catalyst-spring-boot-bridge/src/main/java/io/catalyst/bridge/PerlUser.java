package io.catalyst.bridge;

import java.security.Principal;
import java.util.List;

/** Who is logged in to the Perl application. */
record PerlUser(String name, List<String> roles) implements Principal {

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
