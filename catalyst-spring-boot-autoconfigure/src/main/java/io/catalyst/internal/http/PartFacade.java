package io.catalyst.internal.http;

import io.catalyst.Upload;
import io.catalyst.internal.input.FormPart;
import io.catalyst.internal.input.InputSettings;
import io.catalyst.internal.input.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** An upload, or a part that is neither file nor text. */
record PartFacade(FormPart part, InputSettings settings) implements Upload {

    @Override
    public String name() {
        return part.name();
    }

    @Override
    public HttpHeaders headers() {
        return part.headers();
    }

    @Override
    public @Nullable String type() {
        return part.headers().getFirst(HttpHeaders.CONTENT_TYPE);
    }

    @Override
    public long size() {
        return part.size();
    }

    @Override
    public byte[] bytes() throws IOException {
        return part.bytes();
    }

    @Override
    public String text() throws IOException {
        return TextDecoder.document(part.bytes(), part.type(), part.place(), settings);
    }

    @Override
    public InputStream inputStream() throws IOException {
        return part.content().getInputStream();
    }

    @Override
    public void copyTo(Path target) throws IOException {
        try (InputStream in = inputStream()) {
            Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    @Override
    public String filename() {
        return Objects.requireNonNullElse(part.names().checkedFilename(), "");
    }

    @Override
    public String basename() {
        String filename = filename();
        String last = filename.substring(Math.max(filename.lastIndexOf('/'), filename.lastIndexOf('\\')) + 1);
        return last.equals(".") || last.equals("..") ? "" : last;
    }
}
