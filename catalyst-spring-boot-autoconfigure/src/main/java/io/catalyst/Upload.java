package io.catalyst;

/** An uploaded file. */
public interface Upload extends PartData {

    /** Returns the file name as the client sent it, which may be a path. Never open a file by it. */
    String filename();

    /** Returns the file name after its last slash or backslash, or {@code ""} if that is {@code .} or {@code ..}. */
    String basename();
}
