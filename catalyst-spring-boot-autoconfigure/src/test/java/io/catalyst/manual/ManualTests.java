package io.catalyst.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterAutoConfiguration;
import org.springframework.boot.security.autoconfigure.web.servlet.ServletWebSecurityAutoConfiguration;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.test.context.TestContextManager;
import org.springframework.util.ReflectionUtils;

class ManualTests {

    /** The bridge's own tests run its page, which needs that module and Perl. */
    static Stream<Page> examples() throws IOException {
        return Page.all().stream()
                .filter(page -> !page.blocks("java").isEmpty())
                .filter(page -> !page.file().endsWith("shared-session.md")
                        && !page.file().endsWith("templates.md"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theExamplesDoWhatThePageShows(Page page, @TempDir Path directory) throws Exception {
        page.build(directory);
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {directory.toUri().toURL()}, own)) {
            Thread.currentThread().setContextClassLoader(loader);
            Matcher test = Pattern.compile("class (\\w+Tests)").matcher(page.text());
            if (test.find()) {
                runTests(loader.loadClass("example." + test.group(1)));
            } else {
                runCommands(page, loader);
            }
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }

    private static void runCommands(Page page, ClassLoader loader) throws ClassNotFoundException {
        List<String> commands = Stream.of(
                        String.join("", page.blocks("console")).split("(?m)^\\$ "))
                .skip(1)
                .toList();
        assertThat(commands).isNotEmpty();
        try (TestApp app = TestApp.start(
                new DefaultResourceLoader(loader),
                loader.loadClass("example.Application"),
                "catalyst.warnings.fail=true",
                page.text().contains("SecurityFilterChain") ? TestApp.SECURITY : "no.security",
                page.text().contains("JdbcClient") ? TestApp.DATABASE : "no.database",
                page.text().contains("/v3/api-docs") ? TestApp.OPENAPI : "no.openapi",
                page.text().contains("/actuator/") ? TestApp.ACTUATOR : "no.actuator")) {
            commands.forEach(command -> check(app, command.split("\n", 2)[0], command.split("\n", 2)[1].strip()));
        }
    }

    /** With {@code -i}, a page shows the status, the headers that matter, and the body if that does. */
    private static void check(TestApp app, String command, String shown) {
        List<String> words = Pattern.compile("'([^']*)'|\\S+")
                .matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toList();
        Function<String, Optional<String>> option =
                name -> Optional.of(words.indexOf(name)).filter(at -> at > 0).map(at -> words.get(at + 1));
        Call call = app.call((words.contains("-d") ? "POST " : "GET ")
                + words.get(words.size() - 1).replace("localhost:8080", ""));
        String[] header =
                option.apply("-H").orElse("Content-Type: " + Call.FORM).split(": ", 2);
        option.apply("-d")
                .ifPresentOrElse(
                        body -> call.body(header[1], body),
                        () -> option.apply("-H").ifPresent(unused -> call.header(header[0], header[1])));
        option.apply("-u")
                .ifPresent(user -> call.header(
                        "Authorization", "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8))));
        Reply reply = call.send();
        String expected = shown.replace("localhost:8080", "app.test");
        if (!words.contains("-i")) {
            assertThat(reply.text().strip()).as(command).isEqualTo(expected);
            return;
        }
        String[] headAndBody = expected.split("\n\n");
        List<String> head = new ArrayList<>(List.of("HTTP/1.1 " + reply.status()));
        reply.headers().forEach((name, values) -> head.add(name + ": " + values.get(0)));
        assertThat(head).as(command).containsAll(headAndBody[0].lines().toList());
        if (headAndBody.length > 1) {
            assertThat(reply.text()).as(command).isEqualTo(headAndBody[1]);
        }
    }

    /** The page's reader has no Spring Security on the class path, but this module has. */
    private static void runTests(Class<?> tests) throws Exception {
        System.setProperty(
                "spring.autoconfigure.exclude",
                ServletWebSecurityAutoConfiguration.class.getName() + ","
                        + SecurityFilterAutoConfiguration.class.getName());
        try {
            Object instance = BeanUtils.instantiateClass(tests);
            new TestContextManager(tests).prepareTestInstance(instance);
            List<Method> methods = Stream.of(tests.getDeclaredMethods())
                    .filter(method -> method.isAnnotationPresent(Test.class))
                    .toList();
            assertThat(methods).isNotEmpty().allSatisfy(method -> {
                ReflectionUtils.makeAccessible(method);
                ReflectionUtils.invokeMethod(method, instance);
            });
        } finally {
            System.clearProperty("spring.autoconfigure.exclude");
        }
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        for (Page page : Page.all()) {
            for (MatchResult link : Pattern.compile("]\\((?!https?:)([^)#]+)(?:#([^)]+))?\\)")
                    .matcher(page.text())
                    .results()
                    .toList()) {
                Path target = page.file().resolveSibling(link.group(1));
                assertThat(target).as("%s", page).exists();
                if (link.group(2) != null) {
                    assertThat(Files.readAllLines(target))
                            .as("%s in %s", link.group(), page)
                            .anyMatch(line -> line.toLowerCase(Locale.ROOT)
                                    .replace(' ', '-')
                                    .matches("#+-" + link.group(2)));
                }
            }
        }
    }
}
