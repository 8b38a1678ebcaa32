package io.catalyst.internal.input;

import io.catalyst.internal.text.Quoted;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.core.io.InputStreamSource;
import org.springframework.http.HttpHeaders;

/** A part of a multipart form, wherever its content is kept. */
public record FormPart(PartNames names, HttpHeaders headers, long size, InputStreamSource content) {

    public String name() {
        return names.name();
    }

    public boolean isFile() {
        return names.filename() != null;
    }

    public HeaderValue type() {
        return HeaderValue.parse(headers.getFirst(HttpHeaders.CONTENT_TYPE));
    }

    public byte[] bytes() throws IOException {
        try (InputStream in = content.getInputStream()) {
            return in.readAllBytes();
        }
    }

    /** Returns what messages call this part. */
    public String place() {
        return "the part " + Quoted.of(name());
    }

    boolean isTextField() {
        HeaderValue type = type();
        return !isFile()
                && (type.value().isEmpty() || type.isText() || type.parameters().containsKey("charset"))
                && !isEncoded();
    }

    boolean isEncoded() {
        String transfer =
                HeaderValue.parse(headers.getFirst("Content-Transfer-Encoding")).value();
        return transfer.equals("base64")
                || transfer.equals("quoted-printable")
                || headers.containsHeader(HttpHeaders.CONTENT_ENCODING);
    }
}
