package io.catalyst.bridge;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** Perl's session as a servlet's. It lasts for one request. */
final class BridgedSession implements HttpSession {

    private final Visit visit;
    private final Attributes attributes;
    private final ServletContext context;
    private final boolean isNew;
    private final long accessed = System.currentTimeMillis();
    private volatile @Nullable String lastId;

    BridgedSession(Visit visit, Attributes attributes, ServletContext context, boolean isNew) {
        this.visit = visit;
        this.attributes = attributes;
        this.context = context;
        this.isNew = isNew;
    }

    private Answer use() {
        Assert.state(lastId == null, "The session has been invalidated");
        return visit.load();
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        use();
        return attributes.get(name);
    }

    @Override
    public Enumeration<String> getAttributeNames() {
        use();
        return Collections.enumeration(attributes.names());
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
        use();
        if (value == null) {
            attributes.remove(name);
        } else {
            attributes.put(name, value);
        }
    }

    @Override
    public void removeAttribute(String name) {
        setAttribute(name, null);
    }

    @Override
    public void invalidate() {
        lastId = Objects.toString(use().id(), "");
        visit.invalidate();
    }

    @Override
    public String getId() {
        String last = lastId;
        return last != null ? last : visit.id();
    }

    @Override
    public boolean isNew() {
        use();
        return isNew;
    }

    @Override
    public long getCreationTime() {
        long seconds = use().created();
        return isNew ? accessed : TimeUnit.SECONDS.toMillis(seconds);
    }

    @Override
    public long getLastAccessedTime() {
        use();
        return accessed;
    }

    @Override
    public int getMaxInactiveInterval() {
        return visit.load().expires();
    }

    @Override
    public void setMaxInactiveInterval(int seconds) {
        throw new UnsupportedOperationException(
                "Perl decides when the session ends. Set expires in its Plugin::Session.");
    }

    @Override
    public ServletContext getServletContext() {
        return context;
    }
}
