package io.catalyst;

import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/**
 * The 404 of a link that found nothing. Its reason and message do not name the link, since they may reach the client.
 */
public final class LinkNotFoundException extends ResponseStatusException {

    private static final long serialVersionUID = 1L;

    private final transient Action link;
    private final String[] captures;

    /** Takes the link that found nothing, and its own captures. */
    public LinkNotFoundException(Action link, List<String> captures) {
        super(HttpStatus.NOT_FOUND, HttpStatus.NOT_FOUND.getReasonPhrase());
        this.link = link;
        this.captures = captures.toArray(String[]::new);
        setDetail(null); // It would repeat the title.
    }

    /** Returns the link that found nothing. */
    public Action link() {
        return link;
    }

    /** Returns the captures of that link, without those of the links before it. */
    public List<String> captures() {
        return List.of(captures);
    }
}
