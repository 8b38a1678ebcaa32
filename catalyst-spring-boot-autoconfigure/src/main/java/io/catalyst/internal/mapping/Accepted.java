package io.catalyst.internal.mapping;

import io.catalyst.internal.routing.Offer;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.context.request.ServletWebRequest;

/** The media types that a client accepts, as the application's content negotiation reads them. */
public record Accepted(List<MediaType> ranges) {

    /** Below the step of a quality, so that it only settles ties. */
    private static final double TIE = 1e-5;

    static Accepted by(HttpServletRequest request, ContentNegotiationManager negotiation) {
        try {
            return new Accepted(negotiation.resolveMediaTypes(new ServletWebRequest(request)));
        } catch (HttpMediaTypeNotAcceptableException malformed) {
            return new Accepted(List.of());
        }
    }

    /** Each type has the quality of the narrowest range that includes it. Of equals, one that is named wins. */
    public @Nullable Offer choose(List<String> types) {
        Offer best = null;
        for (String name : types) {
            MediaType type = MediaType.parseMediaType(name);
            MediaType range = ranges.stream()
                    .filter(each -> includes(each, type))
                    .max(Comparator.comparingInt(Accepted::narrowness))
                    .orElse(null);
            if (range != null && range.getQualityValue() > 0) {
                double rank = range.getQualityValue() + TIE * (narrowness(range) + 1.0 / (2 + ranges.indexOf(range)));
                best = best == null || rank > best.rank() ? new Offer(name, rank) : best;
            }
        }
        return best;
    }

    private static boolean includes(MediaType range, MediaType type) {
        return range.includes(type)
                && type.getParameters().entrySet().stream()
                        .allMatch(own -> own.getValue()
                                .equalsIgnoreCase(range.getParameters().getOrDefault(own.getKey(), own.getValue())));
    }

    private static int narrowness(MediaType range) {
        return range.isWildcardType() ? 0 : range.isWildcardSubtype() ? 1 : 2;
    }
}
