package io.catalyst.internal.input;

import io.catalyst.internal.text.Percent;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A part of the container with the names that were decoded here, so that Spring and the facade agree on them. */
record NamedPart(Part part, PartNames names) implements Part {

    @Override
    public String getName() {
        return names.name();
    }

    @Override
    public @Nullable String getSubmittedFileName() {
        return names.checkedFilename();
    }

    /** Spring takes a file's name from this header. One that it would read otherwise is written anew. */
    @Override
    public @Nullable String getHeader(String name) {
        String sent = part.getHeader(name);
        String filename = names.filename();
        boolean escaped = filename != null
                && name.equalsIgnoreCase(HttpHeaders.CONTENT_DISPOSITION)
                && (sent.contains("%") || sent.contains("\\") || sent.contains("=?") || sent.contains("filename*"));
        return escaped
                ? "form-data; name=\"" + Percent.COMPONENT.encode(names.name()) + "\"; filename*=UTF-8''"
                        + Percent.COMPONENT.encode(Objects.requireNonNull(filename))
                : sent;
    }

    @Override
    public Collection<String> getHeaders(String name) {
        return name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)
                ? part.getHeaders(name).stream().map(HeaderValue::forSpring).toList()
                : part.getHeaders(name);
    }

    @Override
    public Collection<String> getHeaderNames() {
        return part.getHeaderNames();
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return part.getInputStream();
    }

    @Override
    public String getContentType() {
        return part.getContentType();
    }

    @Override
    public long getSize() {
        return part.getSize();
    }

    @Override
    public void write(String fileName) throws IOException {
        part.write(fileName);
    }

    @Override
    public void delete() throws IOException {
        part.delete();
    }
}
