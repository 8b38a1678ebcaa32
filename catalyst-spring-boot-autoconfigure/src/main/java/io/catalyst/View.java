package io.catalyst;

/**
 * Turns the stash into a response. A bean named {@code pdfView} or {@code pdf} is reached with
 * {@code c.forward("View::PDF")}.
 */
@FunctionalInterface
public interface View {

    /** Sets the body, and usually the content type, of the response. */
    void process(Context c) throws Exception;
}
