package io.catalyst.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Request;
import io.catalyst.Routes;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.PathPart;
import io.catalyst.annotation.Regex;
import io.catalyst.support.Mvc;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;

/** A property or an expression in a path is resolved, as in a mapping of Spring's. */
class PathPlaceholderTests {
    private final WebApplicationContextRunner runner = Mvc.runner(Depot.class, Yard.class)
            .withPropertyValues("depot.root=/v2/depot/", "depot.leaf=vans", "depot.top=/top", "yard.name=lot");

    @ParameterizedTest
    @CsvSource({
        "/v2/depot/vans, short",
        "/v2/depot/spare, default",
        "/v2/depot/VANS, expression",
        "/top, path",
        "/vans/3/vans/wheels, wheels of 3",
        "/lot/gate, gate",
        "/stock/vans/spare/VANS, stock",
        "/bay-12, bay 12"
    })
    void everyKindOfPathIsResolved(String path, String answer) {
        runner.run(app -> assertThat(Mvc.get(app, path)).isEqualTo("200 " + answer));
    }

    @Test
    void aUriHasTheValue() {
        runner.run(
                app -> assertThat(app.getBean(Routes.class).uriForAction(URI.create("http://app.test/"), "/depot/list"))
                        .hasPath("/v2/depot/vans"));
    }

    @Test
    void anUnsetPropertyStopsStartUp() {
        WebApplicationContextRunner unset = Mvc.runner(Yard.class, Unset.class).withPropertyValues("yard.name=lot");
        for (WebApplicationContextRunner each :
                List.of(unset, unset.withBean(PropertySourcesPlaceholderConfigurer.class))) {
            each.run(app -> assertThat(app).getFailure().hasMessageContainingAll("Unset#lost", "depot.absent"));
        }
        Mvc.runner(Yard.class).run(app -> assertThat(app).getFailure().hasMessageContainingAll("Yard", "yard.name"));
    }

    @CatalystController(path = "${depot.root}")
    @ResponseBody
    static class Depot {
        @GET("${depot.leaf}")
        String list() {
            return "short";
        }

        @GET("${depot.absent:spare}")
        String spare() {
            return "default";
        }

        @GET("#{'${depot.leaf}'.toUpperCase()}")
        String loud() {
            return "expression";
        }

        @Path("${depot.top}")
        @Args(0)
        String top() {
            return "path";
        }

        @Link("${depot.leaf}")
        Long van(long id) {
            return id;
        }

        @Chained("van")
        @PathPart("${depot.leaf}/wheels")
        @Args(0)
        String wheels(Request req) {
            return "wheels of " + req.captures().get(0);
        }

        @Regex("^bay-(\\d{2})#{0}${1}")
        String bay(Request req) {
            return "bay " + req.captures().get(0);
        }
    }

    @RestController
    static class Unset {
        @GET("${depot.absent}")
        String lost() {
            return "lost";
        }
    }

    @CatalystController(namespace = "${yard.name}")
    @ResponseBody
    static class Yard {
        @GET("gate")
        String gate() {
            return "gate";
        }

        @GetMapping("/stock/${depot.leaf:x}/${depot.absent:spare}/#{'${depot.leaf:x}'.toUpperCase()}")
        String stock() {
            return "stock";
        }
    }
}
