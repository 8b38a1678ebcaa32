package io.catalyst.internal.mapping;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.FlashMapManager;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * Sends a request on to its path without the trailing slash. No action has seen its flash, so that goes along.
 *
 * @param query with its question mark, or empty
 */
record SlashRedirect(String path, String query) implements HttpRequestHandler {

    @Override
    public void handleRequest(HttpServletRequest request, HttpServletResponse response) {
        Map<String, ?> arrived = RequestContextUtils.getInputFlashMap(request);
        FlashMapManager manager = RequestContextUtils.getFlashMapManager(request);
        if (arrived != null && manager != null) {
            FlashMap flash = new FlashMap();
            flash.putAll(arrived);
            flash.setTargetRequestPath(path);
            manager.saveOutputFlashMap(flash, request, response);
        }
        response.setStatus(HttpStatus.PERMANENT_REDIRECT.value());
        response.setHeader(HttpHeaders.LOCATION, path + query);
    }
}
