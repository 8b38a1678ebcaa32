package io.catalyst.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/** The attributes of the HTTP session as a map. Reading does not create the session. */
public final class SessionView extends AbstractMap<String, Object> {

    private final HttpServletRequest request;

    public SessionView(HttpServletRequest request) {
        this.request = request;
    }

    @Override
    public @Nullable Object get(Object name) {
        return WebUtils.getSessionAttribute(request, String.valueOf(name));
    }

    @Override
    public boolean containsKey(Object name) {
        return get(name) != null;
    }

    @Override
    public @Nullable Object put(String name, @Nullable Object value) {
        Object old = get(name);
        WebUtils.setSessionAttribute(request, name, value);
        return old;
    }

    @Override
    public @Nullable Object remove(Object name) {
        return put(String.valueOf(name), null);
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        return new LiveEntries(this, this::snapshot);
    }

    private Map<String, Object> snapshot() {
        Map<String, Object> snapshot = new LinkedHashMap<>();
        HttpSession session = request.getSession(false);
        if (session != null) {
            Collections.list(session.getAttributeNames())
                    .forEach(name -> snapshot.put(name, session.getAttribute(name)));
        }
        return snapshot;
    }
}
