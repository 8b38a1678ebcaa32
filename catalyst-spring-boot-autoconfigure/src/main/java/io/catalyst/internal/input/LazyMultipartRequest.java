package io.catalyst.internal.input;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;
import org.springframework.util.MultiValueMap;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.support.StandardMultipartHttpServletRequest;

/** Keeps the DispatcherServlet from parsing the body before an action has had the chance to refuse it. */
final class LazyMultipartRequest extends StandardMultipartHttpServletRequest {

    LazyMultipartRequest(HttpServletRequest request) {
        super(request, true);
    }

    /** Spring would add the name of every part, also of one that is not text. */
    @Override
    public Enumeration<String> getParameterNames() {
        return getRequest().getParameterNames();
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return getRequest().getParameterMap();
    }

    @Override
    public @Nullable MultipartFile getFile(String name) {
        return CollectionUtils.firstElement(getFiles(name));
    }

    @Override
    public List<MultipartFile> getFiles(String name) {
        List<MultipartFile> files = super.getFiles(name);
        requireFilenames(files.isEmpty() ? Set.of() : Set.of(name));
        return files;
    }

    @Override
    public Map<String, MultipartFile> getFileMap() {
        return getMultiFileMap().toSingleValueMap();
    }

    @Override
    public MultiValueMap<String, MultipartFile> getMultiFileMap() {
        requireFilenames(getMultipartFiles().keySet());
        return getMultipartFiles();
    }

    /** A {@link NamedPart} throws for a file name that is not text. */
    private void requireFilenames(Set<String> names) {
        try {
            getParts().stream().filter(part -> names.contains(part.getName())).forEach(Part::getSubmittedFileName);
        } catch (IOException | ServletException failure) {
            handleParseFailure(failure);
        }
    }

    @Override
    protected void handleParseFailure(Throwable failure) {
        if (failure instanceof ClientError error) {
            throw error;
        }
        super.handleParseFailure(failure);
    }
}
