package io.catalyst.testing.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.BDDMockito.given;

import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.autoconfigure.CatalystSliceAutoConfiguration;
import io.catalyst.support.Mvc;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterAutoConfiguration;
import org.springframework.boot.security.autoconfigure.web.servlet.ServletWebSecurityAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Profile;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A slice gets the controllers of its links from the application's packages. */
class LinkControllerTests {

    private static WebApplicationContextRunner slice(Class<?>... listed) {
        return Mvc.runner(listed)
                .withUserConfiguration(Application.class)
                .withConfiguration(AutoConfigurations.of(CatalystSliceAutoConfiguration.class))
                .withPropertyValues("catalyst.warnings.fail=true");
    }

    @Test
    void aMappingGetsEveryControllerAboveItAndNoOther() {
        slice(Prices.class).run(app -> {
            assertThat(Mvc.get(app, "/aisles/4/items/tea/price")).isEqualTo("200 tea in 4");
            assertThat(app).doesNotHaveBean(Labels.class).doesNotHaveBean(Cellar.class);
        });
    }

    @Test
    void soDoesAnAction() {
        slice(Labels.class).run(app -> {
            assertThat(Mvc.get(app, "/aisles/4/items/tea/label")).isEqualTo("200 tea");
            assertThat(app).doesNotHaveBean(Prices.class);
        });
    }

    @Test
    void aLinksValueMayBeForAnAbsentChild() {
        slice(Greeting.class)
                .run(app -> assertThat(Mvc.get(app, "/staff/ann/greeting")).isEqualTo("200 hello"));
    }

    @Test
    void aListedParentIsNotAddedAgain() {
        slice(Prices.class, Items.class)
                .run(app -> assertThat(app).hasSingleBean(Items.class).hasSingleBean(Aisles.class));
    }

    @Test
    void aParentIsFoundInTheNamespaceThatAPropertyGivesIt() {
        slice(Moved.class)
                .withPropertyValues("catalyst.controllers.aisles.namespace=rows")
                .run(app -> assertThat(Mvc.get(app, "/aisles/4/moved")).isEqualTo("200 4"));
    }

    @Test
    void aParentThatIsTurnedOffStaysOff() {
        WebApplicationContextRunner on =
                slice(Wines.class).withPropertyValues("spring.profiles.active=cellar", "cellar.open=true");
        WebApplicationContextRunner complete = on.withBean(Clock.class, Clock::systemUTC);
        complete.run(app -> assertThat(Mvc.get(app, "/cellar/wine")).isEqualTo("200 wine"));
        for (WebApplicationContextRunner off : List.of(
                on,
                complete.withPropertyValues("cellar.open=false"),
                complete.withPropertyValues("spring.profiles.active=other"))) {
            off.run(app -> assertThat(app)
                    .getFailure()
                    .hasStackTraceContaining("is chained to")
                    .hasStackTraceContaining("/cellar/enter"));
        }
    }

    @Test
    void theTestChoosesAmongSeveralParents() {
        slice(Queue.class).run(app -> assertThat(app).getFailure().hasStackTraceContaining("is not in this test"));
        slice(Queue.class, LeftTill.class)
                .run(app -> assertThat(Mvc.get(app, "/left/queue")).isEqualTo("200 queue"));
    }

    @Nested
    @WebMvcTest(
            excludeAutoConfiguration = {ServletWebSecurityAutoConfiguration.class, SecurityFilterAutoConfiguration.class
            })
    @ContextConfiguration(classes = {Application.class, Prices.class})
    class WithAMockedParent {
        @MockitoBean("standIn")
        Aisles aisles;

        @Test
        void theMockIsTheParent(@Autowired MockMvcTester mvc) {
            given(aisles.aisle(4)).willReturn(new Aisle(9));
            assertThat(mvc.get().uri("/aisles/4/items/tea/price")).hasBodyTextEqualTo("tea in 9");
        }
    }

    @AutoConfigurationPackage
    static class Application {}

    record Aisle(int number) {}

    record Item(Aisle aisle, String name) {}

    @RestController
    static class Aisles {
        @Link("aisles")
        Aisle aisle(int number) {
            return new Aisle(number);
        }

        @Chained("aisle")
        @Link("signs")
        void sign(int position) {}
    }

    @RestController
    static class Items {
        @Chained("/aisles/aisle")
        @Link("items")
        Item item(Aisle aisle, String name) {
            return new Item(aisle, name);
        }
    }

    @RestController
    static class Prices {
        @Chained("/items/item")
        @GetMapping("/aisles/{number}/items/{name}/price")
        String price(Item item) {
            return item.name() + " in " + item.aisle().number();
        }
    }

    @RestController
    static class Labels {
        @Chained("/items/item")
        @GET("label")
        String label(Item item) {
            return item.name();
        }
    }

    @RestController
    static class Moved {
        @Chained("/rows/aisle")
        @GET("moved")
        int moved(Aisle aisle) {
            return aisle.number();
        }
    }

    @RestController
    @Profile("cellar")
    @ConditionalOnBooleanProperty("cellar.open")
    @ConditionalOnBean(Clock.class)
    static class Cellar {
        @Link("cellar")
        void enter() {}
    }

    @RestController
    static class Wines {
        @Chained("/cellar/enter")
        @GET("wine")
        String wine() {
            return "wine";
        }
    }

    @CatalystController(namespace = "till")
    static class LeftTill {
        @Link("left")
        void open() {}
    }

    @CatalystController(namespace = "till")
    static class RightTill {
        @Link("right")
        void open() {}
    }

    @RestController
    static class Queue {
        @Chained("/till/open")
        @GET("queue")
        String queue() {
            return "queue";
        }
    }

    @RestController
    static class Staff {
        @Link("staff")
        String member(String name) {
            return name;
        }
    }

    @RestController
    static class Greeting {
        @Chained("/staff/member")
        @GET("greeting")
        String greet() {
            return "hello";
        }
    }
}
