package io.catalyst.internal.chained;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerAdapter;

/** The call that the DispatcherServlet would have made. */
record SpringsCall(
        HandlerAdapter adapter, HandlerMethod method, HttpServletRequest request, HttpServletResponse response) {}
