package io.catalyst.sample;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.context.annotation.Bean;

/** Starts the catalogue. */
@SpringBootApplication(proxyBeanMethods = false)
public class LibraryApplication {

    public static void main(String[] args) {
        SpringApplication.run(LibraryApplication.class, args);
    }

    /** Someone who opens Spring's error page has had no error, so for them it does not exist. */
    @Bean
    @FilterRegistration(urlPatterns = "/error", dispatcherTypes = DispatcherType.REQUEST)
    Filter hiddenErrorPage() {
        return (request, response, chain) -> ((HttpServletResponse) response).sendError(404);
    }
}
