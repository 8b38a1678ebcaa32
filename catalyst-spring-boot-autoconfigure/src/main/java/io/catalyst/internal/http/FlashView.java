package io.catalyst.internal.http;

import io.catalyst.internal.session.SharedSession;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.AbstractMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.FlashMapManager;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/** Spring's flash attributes as one map: it shows what arrived and what was put, and passes on only the latter. */
public final class FlashView extends AbstractMap<String, Object> {

    private final HttpServletRequest request;
    private final Runnable onPut;
    private final Map<String, Object> visible = new LinkedHashMap<>();
    private final Set<String> outgoing = new HashSet<>();
    private boolean showsArrived;

    public FlashView(HttpServletRequest request, Runnable onPut) {
        this.onPut = onPut;
        this.request = request;
    }

    /** Shows what arrived too. That uses up a shared flash, so what only passes values on does not call this. */
    public FlashView withArrived() {
        if (!showsArrived) {
            Map<String, ?> arrived = SharedSession.useFlashOf(request);
            if (arrived != null) {
                arrived.forEach(visible::putIfAbsent);
            }
            showsArrived = true;
        }
        return this;
    }

    @Override
    public @Nullable Object put(String name, Object value) {
        onPut.run();
        outgoing.add(name);
        return visible.put(name, value);
    }

    @Override
    public @Nullable Object get(Object name) {
        return visible.get(name);
    }

    @Override
    public boolean containsKey(Object name) {
        return visible.containsKey(name);
    }

    @Override
    public @Nullable Object remove(Object name) {
        outgoing.remove(name);
        return visible.remove(name);
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        return new LiveEntries(this, () -> new LinkedHashMap<>(visible));
    }

    public boolean hasOutgoing() {
        return !outgoing.isEmpty();
    }

    /** Moves what was put to a map that is yet to be stored. */
    public void passTo(FlashMap target) {
        outgoing.forEach(name -> target.put(name, visible.get(name)));
        outgoing.clear();
    }

    /** Stores what was put, for the request to the location or, without one, the next request. */
    public void save(@Nullable String location, HttpServletResponse response) {
        FlashMap flash = new FlashMap();
        passTo(flash);
        FlashMapManager manager = RequestContextUtils.getFlashMapManager(request);
        if (flash.isEmpty() || manager == null) {
            return;
        }
        if (location != null) {
            UriComponents target = UriComponentsBuilder.fromUriString(location).build();
            flash.setTargetRequestPath(target.getPath());
            flash.addTargetRequestParams(target.getQueryParams());
        }
        manager.saveOutputFlashMap(flash, request, response);
    }
}
