package io.catalyst.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Private;
import io.catalyst.support.ForkedApp;
import io.catalyst.support.Mvc;
import io.catalyst.support.TestApp;
import io.catalyst.view.JsonView;
import io.catalyst.view.RenderView;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CatalystAutoConfigurationTests {

    private final WebApplicationContextRunner runner = Mvc.runner(HelloController.class);

    @Test
    void theDefaultsAnswerWithJson() {
        runner.run(app -> assertThat(Mvc.get(app, "/hello")).isEqualTo("200 {\"a\":1,\"b\":2}"));
    }

    @Test
    void theKeysOfAMissingModuleStopStartUpWithoutShowingTheirValues() {
        runner.withPropertyValues("catalyst.bridge.secret=hush").run(app -> {
            assertThat(app)
                    .getFailure()
                    .rootCause()
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("io.catalyst:catalyst-spring-boot-bridge")
                    .hasMessageNotContaining("hush");
        });
    }

    @Test
    void aMissingModulesKeyCountsAsAnEnvironmentVariableToo() {
        runner.withInitializer(app -> app.getEnvironment()
                        .getPropertySources()
                        .replace(
                                "systemEnvironment",
                                new SystemEnvironmentPropertySource(
                                        "systemEnvironment", Map.of("CATALYST_BRIDGE_URL", "http://127.0.0.1"))))
                .run(app -> assertThat(app).getFailure().hasStackTraceContaining("catalyst-spring-boot-bridge"));
    }

    @Test
    void templatePropertiesNeedTheirModule() {
        runner.withPropertyValues("catalyst.tt.wrapper=layout.tt")
                .run(app -> assertThat(app).getFailure().hasStackTraceContaining("catalyst-spring-boot-tt"));
    }

    @Test
    void itCanBeTurnedOff() {
        runner.withPropertyValues("catalyst.enabled=false").run(app -> {
            assertThat(app.getBeanDefinitionNames())
                    .noneMatch(name -> name.startsWith("catalyst") && !name.contains("Tests"))
                    .doesNotContain("jsonView");
            assertThat(Mvc.get(app, "/hello")).isEqualTo("404");
        });
    }

    @ParameterizedTest
    @CsvSource({"1,true", "on,true", "YES,true", "0,false", "off,false"})
    void aConditionReadsAFlagAsTheBinderDoes(String flag, boolean on) {
        runner.withPropertyValues("catalyst.enabled=" + flag)
                .run(app ->
                        assertThat(app.containsBean("catalystHandlerMapping")).isEqualTo(on));
        runner.withPropertyValues("catalyst.encoding.enabled=" + flag)
                .run(app ->
                        assertThat(app.containsBean("catalystEncodingFilter")).isEqualTo(on));
    }

    @Test
    void itStaysOutOfAnApplicationWithoutSpringMvc() {
        new ApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(CatalystAutoConfiguration.class, CatalystActuatorAutoConfiguration.class))
                .run(app -> assertThat(app).hasNotFailed().doesNotHaveBean(CatalystProperties.class));
    }

    @Test
    void noOptionalLibraryIsNeeded() throws Exception {
        List<String> optional = List.of(
                "security",
                "actuator",
                "validat",
                "thymeleaf",
                "spring-tx",
                "jdbc",
                "jetty",
                "transaction",
                "health",
                "boot-micrometer",
                "persistence");
        try (ForkedApp app = new ForkedApp(jar -> optional.stream().noneMatch(jar::contains), HelloController.class)) {
            assertThat(app.call("GET /hello").send()).hasToString("200 {\"a\":1,\"b\":2}");
            assertThat(app.call("GET /hello/bound?q=x").send()).hasToString("200 {\"q\":\"x\"}");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jsonView",
                "htmlView",
                "catalystHandlerMapping",
                "catalystFallbackMapping",
                "catalystHandlerAdapter",
                "catalystEncodingFilter",
                "catalystAbortingExceptionResolver",
                "catalystClientErrorResponses"
            })
    void aBeanOfTheSameNameReplacesOurs(String name) {
        Object own = new Object();
        runner.run(app -> assertThat(app).hasBean(name));
        runner.withBean(name, Object.class, () -> own)
                .run(app -> assertThat(app.getBean(name)).isSameAs(own));
    }

    @Test
    void thePropertiesStillGovernAReplacedJsonView() {
        runner.withBean("jsonView", JsonView.class, () -> new JsonView(JsonMapper.shared()))
                .withPropertyValues("catalyst.json.expose-stash=b")
                .run(app -> assertThat(Mvc.get(app, "/hello")).isEqualTo("200 2"));
    }

    @Test
    void itWorksWithLazyInitializationAndEnableWebMvc() {
        try (TestApp app = TestApp.start(HelloController.class, OwnMvc.class, "spring.main.lazy-initialization=true")) {
            assertThat(app.get("/hello")).hasToString("200 {\"a\":1,\"b\":2}");
        }
    }

    @Test
    void everyPropertyIsDescribedInTheMetadataAndTheManual() throws IOException {
        JsonNode metadata =
                JsonMapper.shared().readTree(new File("target/classes/META-INF/spring-configuration-metadata.json"));
        String manual = Files.readString(Paths.get("../docs/properties.md"));
        assertThat(metadata.get("properties"))
                .filteredOn(property -> property.get("name").asString().startsWith("catalyst."))
                .hasSizeGreaterThan(25)
                .anyMatch(property -> property.get("name").asString().equals("catalyst.json.expose-stash"))
                .allSatisfy(property -> {
                    assertThat(property.path("description").asString(""))
                            .as("%s", property)
                            .isNotBlank();
                    assertThat(property.path("type").asString(""))
                            .as("%s", property)
                            .isNotBlank();
                    assertThat(manual).contains("`" + property.get("name").asString());
                });
    }

    @EnableWebMvc
    static class OwnMvc {}

    @CatalystController
    static class HelloController {
        @Private
        void index(Context c) {
            c.stash().put("a", 1);
            c.stash().put("b", 2);
        }

        @Local
        void bound(Context c, @RequestParam String q) {
            c.stash().put("q", q);
        }

        @Private
        @ActionClass(RenderView.class)
        void end() {}
    }
}
