package io.catalyst.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A page of the manual, whose code blocks together make an application. */
record Page(Path file, String text) {

    private static final String IMPORTS = """
            import static org.assertj.core.api.Assertions.assertThat;
            import io.catalyst.*;
            import io.catalyst.annotation.*;
            import io.catalyst.view.*;
            import jakarta.validation.Valid;
            import jakarta.validation.constraints.NotBlank;
            import java.io.IOException;
            import java.net.URLDecoder;
            import java.nio.charset.StandardCharsets;
            import java.util.*;
            import java.util.concurrent.CompletableFuture;
            import org.junit.jupiter.api.Test;
            import org.springframework.beans.factory.annotation.Autowired;
            import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
            import org.springframework.context.MessageSource;
            import org.springframework.context.annotation.*;
            import org.springframework.context.i18n.LocaleContextHolder;
            import org.springframework.http.*;
            import org.springframework.security.access.prepost.PreAuthorize;
            import org.springframework.security.config.Customizer;
            import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
            import org.springframework.security.config.annotation.web.builders.HttpSecurity;
            import org.springframework.security.web.SecurityFilterChain;
            import org.springframework.security.web.authentication.preauth.*;
            import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
            import org.springframework.jdbc.core.simple.JdbcClient;
            import org.springframework.transaction.annotation.Transactional;
            import org.springframework.transaction.support.TransactionTemplate;
            import org.springframework.stereotype.Component;
            import org.springframework.stereotype.Controller;
            import org.springframework.validation.BindingResult;
            import org.springframework.web.bind.WebDataBinder;
            import org.springframework.test.web.servlet.assertj.MockMvcTester;
            import org.springframework.web.bind.annotation.*;
            import org.springframework.web.util.HtmlUtils;
            """;

    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            for (Path file : Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted())
                    .toList()) {
                if (file.toString().endsWith(".md")) {
                    pages.add(new Page(file, Files.readString(file)));
                }
            }
        }
        return pages;
    }

    List<String> blocks(String language) {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** Compiles the page into the package {@code example}, with its configuration and templates beside it. */
    void build(Path directory) throws IOException {
        Path source = Files.writeString(
                directory.resolve("Example.java"),
                "package example;\n" + IMPORTS + String.join("", blocks("java"))
                        + "@org.springframework.boot.SpringBootConfiguration @ComponentScan(excludeFilters = @ComponentScan.Filter("
                        + "type = FilterType.CUSTOM, classes = org.springframework.boot.context.TypeExcludeFilter.class)) class Application {}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-encoding",
                        "UTF-8",
                        "-parameters",
                        "-proc:none",
                        source.toString(),
                        "-d",
                        directory.toString());
        assertThat(status).as("%s", errors.toString(UTF_8)).isZero();
        Files.writeString(directory.resolve("application.yml"), String.join("---\n", blocks("yaml")));
        for (String template : blocks("html")) {
            Path named = directory.resolve(template.split(" ")[1]);
            Files.createDirectories(named.getParent());
            Files.writeString(named, template);
        }
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
