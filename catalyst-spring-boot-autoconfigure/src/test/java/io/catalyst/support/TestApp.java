package io.catalyst.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;

/** An application on a real server, on loopback. Security and the database are off unless a test asks for them. */
public final class TestApp implements AutoCloseable {

    public static final String JETTY = "test.jetty=true";
    public static final String SECURITY = "test.security=true";
    public static final String DATABASE = "test.database=true";
    /** Needs {@link #DATABASE} too. */
    public static final String JPA = "test.jpa=true";

    public static final String HATEOAS = "test.hateoas=true";
    public static final String ACTUATOR = "test.actuator=true";

    public static final String OPENAPI = "test.openapi=true";

    private final ConfigurableApplicationContext context;

    private TestApp(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** Takes the classes of the application's beans, and its properties as {@code name=value}. */
    public static TestApp start(Object... parts) {
        return start(new DefaultResourceLoader(), parts);
    }

    public static TestApp start(ResourceLoader loader, Object... parts) {
        List<Class<?>> sources = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof Class<?> source) {
                sources.add(source);
            } else {
                arguments.add("--" + part);
            }
        }
        sources.add(Base.class);
        SpringApplication application = new SpringApplication(loader, sources.toArray(Class<?>[]::new));
        application.setRegisterShutdownHook(false);
        application.setDefaultProperties(Map.of(
                "server.port",
                0,
                "server.address",
                "127.0.0.1",
                "server.shutdown",
                "immediate",
                "spring.main.banner-mode",
                "off",
                "spring.thymeleaf.check-template-location",
                false,
                "spring.autoconfigure.exclude",
                exclusions(List.of(parts))));
        return new TestApp(application.run(arguments.toArray(String[]::new)));
    }

    private static String exclusions(List<Object> parts) {
        List<String> off = new ArrayList<>(List.of(parts.contains(JETTY) ? ".tomcat." : ".jetty."));
        if (!parts.contains(SECURITY)) {
            off.add(".security.");
        }
        if (!parts.contains(OPENAPI)) {
            off.addAll(List.of("springdoc", "OpenApi"));
        }
        if (!parts.contains(DATABASE)) {
            off.add(".jdbc.");
        }
        if (!parts.contains(JPA)) {
            off.add(".hibernate.");
        }
        if (!parts.contains(HATEOAS) && !Boolean.getBoolean("test.hateoas")) {
            off.addAll(List.of(".hateoas.", "Hateoas"));
        }
        if (!parts.contains(ACTUATOR)) {
            off.addAll(List.of(".actuate.", ".micrometer.", ".health.", "Observation"));
        }
        return ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> off.stream().anyMatch(name::contains))
                .collect(Collectors.joining(","));
    }

    public ConfigurableApplicationContext context() {
        return context;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    /** Takes a request line without its protocol, such as {@code "PUT /a?b"}. */
    public Call call(String line) {
        return new Call(port(), line);
    }

    public Reply get(String target) {
        return call("GET " + target).send();
    }

    @Override
    public void close() {
        context.close();
    }

    @EnableAutoConfiguration
    static class Base {}
}
