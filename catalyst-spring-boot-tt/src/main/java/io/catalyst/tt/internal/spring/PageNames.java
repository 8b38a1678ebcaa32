package io.catalyst.tt.internal.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/**
 * Says which files a view name may stand for.
 *
 * @param foreign the endings of the files that another engine renders
 */
record PageNames(String extension, List<String> foreign) {
    /** Thymeleaf takes a name with one of these as it is, whatever its suffix. */
    private static final List<String> THYMELEAF =
            List.of(".html", ".htm", ".xhtml", ".xml", ".js", ".json", ".css", ".rss", ".atom", ".txt");

    static PageNames of(String extension, ApplicationContext beans) {
        Environment environment = beans.getEnvironment();
        List<String> foreign = new ArrayList<>();
        if (beans.containsBean("thymeleafViewResolver")) {
            foreign.addAll(THYMELEAF);
            foreign.add(environment.getProperty("spring.thymeleaf.suffix", ".html"));
        }
        if (beans.containsBean("freeMarkerViewResolver")) {
            foreign.add(environment.getProperty("spring.freemarker.suffix", ".ftlh"));
        }
        if (beans.containsBean("mustacheViewResolver")) {
            foreign.add(environment.getProperty("spring.mustache.suffix", ".mustache"));
        }
        foreign.removeIf(String::isEmpty);
        return new PageNames(extension, List.copyOf(foreign));
    }

    /** Returns the file of a view, or null if there is none. A name with a prefix, as redirect: is, has none. */
    @Nullable
    String fileOf(String view, Predicate<String> exists) {
        if (view.indexOf(':') >= 0) {
            return null;
        }
        String name = view.startsWith("/") ? StringUtils.trimLeadingCharacter(view, '/') : view;
        if (!name.endsWith(extension) && exists.test(name + extension)) {
            return name + extension;
        }
        return (isPage(name) || !isForeign(name)) && exists.test(name) ? name : null;
    }

    /** Returns whether a file is a template by its name alone. */
    boolean isPage(String file) {
        return extension.isEmpty() ? !isForeign(file) : file.endsWith(extension);
    }

    private boolean isForeign(String file) {
        return foreign.stream().anyMatch(file::endsWith);
    }
}
