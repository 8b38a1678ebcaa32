package io.catalyst.bridge;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the plugin answers. After a change it has only the id, or why nothing was changed.
 *
 * @param bridge the version of the protocol
 * @param id that of the session, or null if there is none
 * @param created when the session began, in seconds since 1970
 * @param expires the seconds for which a session lasts without a request
 * @param ended whether the session that was to be changed is gone
 * @param refused the reason for each key that cannot be set
 */
record Answer(
        int bridge,
        @Nullable String id,
        long created,
        int expires,
        @Nullable String user,
        List<String> roles,
        Map<String, Object> session,
        Map<String, Object> flash,
        boolean ended,
        Map<String, String> refused) {

    static final int VERSION = 1;

    static final Answer NOBODY = new Answer(VERSION, null, 0, 0, null, List.of(), Map.of(), Map.of(), false, Map.of());

    boolean isThePlugins() {
        return bridge == VERSION && Stream.of(roles, session, flash, refused).allMatch(Objects::nonNull);
    }
}
