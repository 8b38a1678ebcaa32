package io.catalyst.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;

/** The fields and other parts of a multipart form. The container splits it; the text is decoded here. */
record MultipartForm(Parameters fields, List<FormPart> parts, List<Part> servletParts) {

    private static final int LONGEST_LABEL = 100;

    static MultipartForm read(HttpServletRequest request, HeaderValue type, int room, InputSettings settings)
            throws IOException {
        Charset ofHeaders = FormCharset.of(type.label(), null, settings).charset();
        request.setCharacterEncoding(ofHeaders.name()); // The container decodes the parts' headers by it.
        MultipartForm form = new MultipartForm(new Parameters(), new ArrayList<>(), new ArrayList<>());
        long buffered = 0;
        long typed = 0;
        Collection<Part> split = split(request);
        if (split.isEmpty()
                && !couldBeEmptyForm(
                        request.getContentLengthLong(), type.parameters().getOrDefault("boundary", ""))) {
            throw ClientError.badRequest(
                    "The multipart body is malformed: it has no part with a name after the boundary of its Content-Type");
        }
        List<FormPart> described = new ArrayList<>(split.size());
        for (Part raw : split) {
            PartNames names = PartNames.of(raw, ofHeaders, settings);
            form.servletParts.add(new NamedPart(raw, names));
            described.add(describe(raw, names));
        }
        FormCharset charset = FormCharset.of(type.label(), charsetField(described), settings);
        for (FormPart part : described) {
            if (PartNames.isSpoilt(part.name(), settings)) {
                form.fields.addNameless(() -> PartNames.malformed(part.name(), ofHeaders.name()));
            } else if (part.isTextField()) {
                buffered += part.size();
                if (buffered > settings.bufferedBody()) {
                    throw settings.bodyTooLarge();
                }

                try {
                    Charset own = part.type().charset(part.place());
                    if (own == null && charset.unknown() != null) {
                        throw charset.unknown().get();
                    }
                    own = own != null ? own : charset.charset();
                    form.fields.add(part.name(), TextDecoder.decode(part.bytes(), 0, own, part.place(), settings));
                } catch (ClientError notText) {
                    form.fields.addMalformed(part.name(), () -> notText);
                }
            } else {
                form.add(part);
                if (!part.isFile()) {
                    boolean fits = buffered + typed + part.size() <= settings.bufferedBody();
                    typed += fits ? part.size() : 0;
                    form.fields.add(part.name(), new TypedPart(part, charset.charset(), settings, fits));
                }
            }
            if (form.fields.count() > room) {
                throw settings.tooManyParameters();
            }
        }
        return form;
    }

    private static @Nullable String charsetField(List<FormPart> parts) throws IOException {
        for (FormPart part : parts) {
            if (part.name().equals(FormCharset.FIELD) && part.isTextField() && part.size() < LONGEST_LABEL) {
                return new String(part.bytes(), ISO_8859_1);
            }
        }
        return null;
    }

    /** Tomcat finds no parts, and no fault, in a body that lacks the boundary. A form with no fields is little more. */
    private static boolean couldBeEmptyForm(long length, String boundary) {
        return length <= 0 || (length >= boundary.length() + 4 && length <= 2L * boundary.length() + 16);
    }

    /** Takes the files of a request that holds them ready-made: MockMvc's, or that of the application's resolver. */
    void addFilesOf(MultipartRequest request) {
        Set<String> known = parts.stream().map(FormPart::name).collect(Collectors.toSet());
        request.getMultiFileMap().forEach((name, files) -> {
            for (MultipartFile file : known.contains(name) ? List.<MultipartFile>of() : files) {
                HttpHeaders headers = new HttpHeaders();
                Optional.ofNullable(file.getContentType())
                        .ifPresent(type -> headers.set(HttpHeaders.CONTENT_TYPE, type));
                add(new FormPart(
                        new PartNames(name, Objects.requireNonNullElse(file.getOriginalFilename(), ""), null),
                        headers,
                        file.getSize(),
                        file));
            }
        });
    }

    private void add(FormPart part) {
        boolean emptyInput = "".equals(part.names().filename()) && part.size() == 0;
        if (!emptyInput) {
            parts.add(part);
        }
    }

    private static Collection<Part> split(HttpServletRequest request) {
        MultipartFailures.requireRoom(request);
        try {
            return request.getParts();
        } catch (IOException | ServletException | RuntimeException failure) {
            throw MultipartFailures.explain(failure, request);
        }
    }

    private static FormPart describe(Part part, PartNames names) {
        HttpHeaders headers = new HttpHeaders();
        part.getHeaderNames().forEach(name -> headers.put(name, List.copyOf(part.getHeaders(name))));
        return new FormPart(names, HttpHeaders.readOnlyHttpHeaders(headers), part.getSize(), part::getInputStream);
    }
}
