package io.catalyst.sample.controller;

import io.catalyst.Request;
import io.catalyst.Upload;
import io.catalyst.sample.model.Cover;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.BindingResult;

/** The file field of a book's form. */
final class CoverField {
    /** The server's own limit is far higher, since past that one the form's text is lost too. */
    private static final DataSize LIMIT = DataSize.ofMegabytes(20);

    private CoverField() {}

    /** Returns the chosen cover, or null if there is none or the form must come back. */
    static @Nullable Cover read(Request req, BindingResult errors) throws IOException {
        Upload upload = req.upload("cover");
        if (upload == null) {
            return null;
        }
        String problem;
        if (upload.size() > LIMIT.toBytes()) {
            problem = "is larger than " + LIMIT.toMegabytes() + " MB.";
        } else {
            Cover cover = Cover.of(upload.bytes()).orElse(null);
            if (cover == null) {
                problem = "is not a PNG, JPEG or GIF image.";
            } else if (!cover.isWhole()) {
                problem = "is damaged, cut short or has too many pixels.";
            } else if (errors.hasErrors()) {
                problem = "was not kept. Please choose it again."; // A page cannot fill in a file field.
            } else {
                return cover;
            }
        }
        errors.reject("cover", upload.basename() + " " + problem);
        return null;
    }
}
