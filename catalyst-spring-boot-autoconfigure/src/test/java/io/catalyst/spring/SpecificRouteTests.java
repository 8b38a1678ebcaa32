package io.catalyst.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.Args;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.PathPart;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpStatus;
import org.springframework.util.AntPathMatcher;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.config.annotation.ApiVersionConfigurer;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The same mappings stand beside actions in one application, and beside the actions' stock twins in the other. */
@ParameterizedClass
@ValueSource(classes = {SpecificRouteTests.Versions.class, SpecificRouteTests.VersionsWithAnt.class})
class SpecificRouteTests {

    private static TestApp app;
    private static TestApp stock;

    @org.junit.jupiter.params.Parameter
    Class<?> configuration;

    @BeforeParameterizedClassInvocation
    static void start(Class<?> configuration) {
        app = TestApp.start(
                Orgs.class,
                Mappings.class,
                configuration,
                TestApp.ACTUATOR,
                "catalyst.trailing-slash=match",
                "management.endpoints.web.exposure.include=catalyst");
        stock = TestApp.start(StockOrgs.class, Mappings.class, configuration, "catalyst.enabled=false");
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
        stock.close();
    }

    @ParameterizedTest
    @CsvSource({
        "GET /orgs/search,search",
        "GET /orgs/s%65arch,search",
        "GET /orgs/search;x=1,search",
        "GET /orgs/search;jsessionid=1,search",
        "GET /orgs/acme,org acme",
        "GET /orgs/search%3Bx,org search;x",
        "GET /orgs/acme/projects/export,export",
        "GET /orgs/acme/projects/WEB,project WEB",
        "GET /orgs/acme/members,members",
        "GET /orgs/import,org import",
        "GET /orgs/find,org find",
        "GET /orgs/find?q=1,find",
        "GET /books/new,new book",
        "GET /books/old,book old"
    })
    void theMoreSpecificAnswersAsInSpring(String line, String body) {
        assertThat(both(line, call -> call)).hasToString("200 " + body);
    }

    @Test
    void aMappingOnTheSamePathAnswersOnlyForItsVersion() {
        assertThat(both("GET /orgs/acme", call -> call.header("API-Version", 2)))
                .hasToString("200 second acme");
        assertThat(both("GET /orgs/acme", call -> call.header("API-Version", 1)))
                .hasToString("200 org acme");
        assertThat(both("GET /orgs/acme", call -> call.header("API-Version", "x"))
                        .status())
                .isEqualTo(400);
        assertThat(app.call("GET /orgs/acme").header("API-Version", 3).send()).hasToString("200 org acme");
    }

    @Test
    void headAndOptionsGoWithTheirGet() {
        assertThat(both("HEAD /orgs/search", call -> call).header("Content-Length"))
                .isEqualTo("6");
        assertThat(both("OPTIONS /orgs/search", call -> call).header("Allow")).contains("GET", "HEAD");
    }

    @ParameterizedTest
    @CsvSource({"/orgs/search,true", "/orgs/acme,false", "/orgs/acme/projects/export,true"})
    void aPreflightIsJudgedByWhoWouldAnswer(String path, boolean allowed) {
        for (TestApp each : List.of(app, stock)) {
            Reply reply = each.call("OPTIONS " + path)
                    .header("Origin", "https://a.example")
                    .header("Access-Control-Request-Method", "GET")
                    .send();
            assertThat(reply.headers().containsHeader("Access-Control-Allow-Origin"))
                    .isEqualTo(allowed);
        }
    }

    @Test
    void theRequestOfAMappingIsDecodedAsSpringDecodesIt() {
        assertThat(both("GET /orgs/search?q=%C3%A9", call -> call)).hasToString("200 search");
        assertThat(both("POST /orgs/import", call -> call.body(Call.FORM, "a=1")))
                .hasToString("200 wrapped false");
        assertThat(app.call("POST /orgs/acme").body(Call.FORM, "a=1").send()).hasToString("200 wrapped true");
    }

    @Test
    void aConditionMayBeMetByTheForm() {
        assertThat(both("POST /orgs/find", call -> call.body(Call.FORM, "q=1"))).hasToString("200 find");
    }

    @ParameterizedTest
    @CsvSource({
        "/orgs/locked/projects/audit",
        "/orgs/locked/projects/%61udit",
        "/orgs/locked/projects/audit;x",
        "/orgs/locked/projects/audit/",
        "/orgs/l%6Fcked/projects/audit"
    })
    void noSpellingSkipsALink(String path) {
        assertThat(app.get(path).status()).isEqualTo(403);
        assertThat(app.get(path.replaceFirst("l(o|%6F)cked", "acme")))
                .hasToString(path.endsWith("/") ? "200 project audit" : "200 audit");
    }

    @Test
    void theFirstDifferenceDecides() {
        assertThat(app.get("/orgs/help/members")).hasToString("200 help");
        assertThat(app.get("/books/any")).hasToString("200 book any");
        assertThat(app.get("/orgs/acme/files/index")).hasToString("200 index");
    }

    @Test
    void aLiteralWinsAmongAnyNumberOfArgs() {
        assertThat(app.get("/files/index")).hasToString("200 index");
        assertThat(app.get("/files/other")).hasToString("200 files");
    }

    @Test
    void actuatorNamesWhoAnswers() {
        assertThat(app.get("/actuator/catalyst?path=/orgs/search").text())
                .contains("Mappings#search", "outranked by the mapping /orgs/search: it is more specific");
        assertThat(app.get("/actuator/catalyst?path=/orgs/acme/projects/audit").text())
                .contains("a chained mapping answers", "[\"/orgs/org\",\"/orgs/audit\"]");
        assertThat(app.get("/actuator/catalyst?path=/orgs/acme&header=API-Version:2")
                        .text())
                .contains("Mappings#second");
        assertThat(app.get("/actuator/catalyst?path=/orgs/acme").text())
                .contains("\"outcome\":\"match\"", "[\"/orgs/org\",\"/orgs/show\"]");
    }

    private static Reply both(String line, UnaryOperator<Call> details) {
        Reply ours = details.apply(app.call(line)).send();
        Reply theirs = details.apply(stock.call(line)).send();
        assertThat(ours.status()).as(line).isEqualTo(theirs.status());
        if (ours.status() == 200) {
            assertThat(ours.text()).as(line).isEqualTo(theirs.text());
        }
        return ours;
    }

    private static String wrapped(HttpServletRequest request) {
        return "wrapped " + request.getClass().getName().startsWith("io.catalyst");
    }

    static class Versions implements WebMvcConfigurer {
        @Override
        public void configureApiVersioning(ApiVersionConfigurer versions) {
            versions.useRequestHeader("API-Version").setVersionRequired(false).addSupportedVersions("1", "3");
        }
    }

    static class VersionsWithAnt extends Versions {
        @Override
        @SuppressWarnings("removal") // Applications still use it.
        public void configurePathMatch(PathMatchConfigurer paths) {
            paths.setPatternParser(null);
            paths.setPathMatcher(new AntPathMatcher());
        }
    }

    @RestController
    @CatalystController(namespace = "orgs")
    static class Orgs {
        @Link("orgs")
        String org(String name) {
            if (name.equals("locked")) {
                throw new ResponseStatusException(HttpStatus.FORBIDDEN);
            }
            return name;
        }

        @Chained("org")
        @GET("")
        String show(@From("org") String org) {
            return "org " + org;
        }

        @Chained("org")
        @POST("")
        String save(HttpServletRequest request) {
            return wrapped(request);
        }

        @Chained("org")
        @GET("projects")
        String project(String key) {
            return "project " + key;
        }

        @Chained("org")
        @GET("members")
        String members() {
            return "members";
        }

        @Chained("org")
        @PathPart("files")
        @Args
        String attachments() {
            return "attachments";
        }

        @Chained("org")
        @GetMapping("/orgs/{org}/projects/audit")
        String audit() {
            return "audit";
        }

        @Path("/books")
        @GET
        String book(String id) {
            return "book " + id;
        }

        @Path("/files")
        @Args
        String files() {
            return "files";
        }
    }

    @RestController
    static class StockOrgs {
        @GetMapping("/orgs/{org}")
        String show(@PathVariable String org) {
            return "org " + org;
        }

        @PostMapping("/orgs/{org}")
        String save() {
            return "saved";
        }

        @GetMapping("/orgs/{org}/projects/{key}")
        String project(@PathVariable String key) {
            return "project " + key;
        }

        @GetMapping("/orgs/{org}/members")
        String members() {
            return "members";
        }

        @GetMapping("/books/{id}")
        String book(@PathVariable String id) {
            return "book " + id;
        }
    }

    @RestController
    static class Mappings {
        @CrossOrigin
        @GetMapping("/orgs/search")
        String search() {
            return "search";
        }

        @CrossOrigin
        @GetMapping("/orgs/{org}/projects/export")
        String export() {
            return "export";
        }

        @CrossOrigin
        @GetMapping("/orgs/{org}/{page}/export")
        String pageExport() {
            return "page export";
        }

        @GetMapping("/orgs/{org}/{page}")
        String page() {
            return "page";
        }

        @GetMapping("/orgs/help/{topic}")
        String help() {
            return "help";
        }

        @PostMapping("/orgs/import")
        String load(HttpServletRequest request) {
            return wrapped(request);
        }

        @RequestMapping(path = "/orgs/find", params = "q")
        String find() {
            return "find";
        }

        @GetMapping(path = "/orgs/{org}", version = "2")
        String second(@PathVariable String org) {
            return "second " + org;
        }

        @GetMapping("/books/new")
        String newBook() {
            return "new book";
        }

        @GetMapping("/{kind}/any")
        String any() {
            return "any";
        }

        @GetMapping({"/files/index", "/orgs/{org}/files/index"})
        String index() {
            return "index";
        }
    }
}
