package io.catalyst.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.autoconfigure.CatalystAutoConfiguration;
import io.catalyst.autoconfigure.CatalystProperties;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcProperties;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class BridgeAutoConfigurationTests {

    private final WebApplicationContextRunner bare = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    DispatcherServletAutoConfiguration.class,
                    WebMvcAutoConfiguration.class,
                    CatalystAutoConfiguration.class,
                    BridgeAutoConfiguration.class));

    private final WebApplicationContextRunner runner =
            bare.withPropertyValues("catalyst.bridge.url=http://127.0.0.1:9", "catalyst.bridge.secret=" + Perl.SECRET);

    @Test
    void itStartsWithoutPerlAndWithoutSecurity() {
        runner.withClassLoader(new FilteredClassLoader("org.springframework.security"))
                .run(app -> {
                    assertThat(app)
                            .hasSingleBean(CatalystProperties.class)
                            .hasBean("catalystBridgeFilter")
                            .doesNotHaveBean("catalystBridgeSecurity");
                    assertThat(app.getBean(WebMvcProperties.class).isPublishRequestHandledEvents())
                            .isFalse();
                });
    }

    @Test
    void itIsOffWithoutPropertiesAndNeedsBoth() {
        bare.run(app -> assertThat(app).doesNotHaveBean("catalystBridgeFilter"));
        bare.withPropertyValues("catalyst.bridge.url=http://127.0.0.1:9")
                .run(app -> assertThat(app).getFailure().hasMessageContaining("catalyst.bridge.secret is not set"));
        bare.withPropertyValues("catalyst.bridge.secret=" + Perl.SECRET)
                .run(app -> assertThat(app).getFailure().hasMessageContaining("catalyst.bridge.url must"));
    }

    @Test
    void everyPropertyIsDescribedInTheMetadataAndTheManual() throws IOException {
        String manual = Files.readString(Paths.get("../docs/properties.md"));
        JsonNode metadata =
                JsonMapper.shared().readTree(new File("target/classes/META-INF/spring-configuration-metadata.json"));
        assertThat(metadata.get("properties")).hasSize(3).allSatisfy(property -> {
            assertThat(property.path("description").asString("")).isNotBlank();
            assertThat(manual).contains("`" + property.get("name").asString());
        });
    }

    @ParameterizedTest
    @CsvSource({
        "catalyst.bridge.secret=hush,catalyst.bridge.secret is too short",
        "catalyst.bridge.secret=${A_VARIABLE_WITH_A_LONG_NAME_THAT_IS_NOT_SET},catalyst.bridge.secret is not set",
        "catalyst.bridge.secert=hush,catalyst.bridge.secert is not a property",
        "catalyst.brige.url=x,[catalyst.brige.url] were left unbound",
        "catalyst.bridge.url=localhost:5000,catalyst.bridge.url must",
        "catalyst.bridge.timeout=0,catalyst.bridge.timeout must"
    })
    void aBadSettingStopsStartUp(String setting, String message) {
        runner.withPropertyValues(setting)
                .run(app -> assertThat(app)
                        .getFailure()
                        .rootCause()
                        .hasMessageContaining(message)
                        .hasMessageNotContainingAny("hush", Perl.SECRET));
    }
}
