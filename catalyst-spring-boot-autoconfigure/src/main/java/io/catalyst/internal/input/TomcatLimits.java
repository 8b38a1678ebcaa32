package io.catalyst.internal.input;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * The limits that the application has set on Tomcat's parser of parameters, which does not see what actions read.
 *
 * @param formSize the most bytes of a posted form, or a negative number for no limit
 * @param parameters the most parameters of a query and a posted form, or a negative number for no limit
 */
public record TomcatLimits(long formSize, int parameters) {
    public static final String FORM_SIZE = "server.tomcat.max-http-form-post-size";
    public static final String PARAMETERS = "server.tomcat.max-parameter-count";

    private static final String ATTRIBUTE = TomcatLimits.class.getName();
    private static final TomcatLimits NONE = new TomcatLimits(-1, -1);

    /** Makes these the limits of every request to a servlet context. */
    public void applyTo(ServletContext context) {
        context.setAttribute(ATTRIBUTE, this);
    }

    static TomcatLimits of(HttpServletRequest request) {
        return request.getServletContext().getAttribute(ATTRIBUTE) instanceof TomcatLimits limits
                        && !ContainerParameters.isMock(request)
                ? limits
                : NONE;
    }

    /**
     * Returns the limits on a body. Tomcat parses only a form that is posted; Spring reads the others, without limit.
     */
    static TomcatLimits ofBody(HttpServletRequest request, HeaderValue type) {
        return type.isForm() && request.getMethod().equals("POST") ? of(request) : NONE;
    }

    /** Returns the lower of a size and the limit on forms. */
    int lower(int size) {
        return formSize < 0 ? size : (int) Math.min(size, formSize);
    }

    ClientError formTooLarge(@Nullable Throwable cause) {
        return new ClientError(
                HttpStatus.CONTENT_TOO_LARGE,
                "The form is larger than " + FORM_SIZE + (formSize < 0 ? "" : " (" + formSize + " bytes)"),
                cause);
    }

    void checkParameters(int count) {
        if (parameters >= 0 && count > parameters) {
            throw ClientError.badRequest(
                    "The request has more than " + PARAMETERS + " (" + parameters + ") parameters");
        }
    }

    /** Tomcat has one exception for both of its limits on the number of parts. */
    ClientError tooManyParts(Throwable cause) {
        return new ClientError(
                HttpStatus.CONTENT_TOO_LARGE,
                "The multipart body has more parts than "
                        + (parameters < 0 ? "" : PARAMETERS + " (" + parameters + ") or ")
                        + "server.tomcat.max-part-count allows",
                cause);
    }
}
