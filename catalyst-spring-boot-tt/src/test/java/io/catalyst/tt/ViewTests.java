package io.catalyst.tt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/** Renders for each kind of handler on one server, beside Thymeleaf and from its folder. */
class ViewTests {
    private static Path root;
    private static Site site;
    private static int pages;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        root = directory;
        Site.write(
                root,
                "my pages/error/404.tt",
                "No [% c.req.path %] ([% status %]), try [% c.uri_for_action('/shop/page', 'x') %]");
        Site.write(root, "my pages/leaf.html", "<p th:text=\"${who}\">[% IF %]</p>");
        Site.write(root, "my pages/folder.tt/inner.tt", "");
        Site.write(root, "theme/themed.tt", "theme");
        Site.write(root, "outside.tt", "outside");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(root.resolve("pages.jar")))) {
            for (String name : List.of("tt/", "tt/dir.tt/", "tt/packed.tt")) {
                jar.putNextEntry(new JarEntry(name));
                jar.write(
                        name.endsWith("/")
                                ? new byte[0]
                                : "[% BLOCK packed_block; END %]packed".getBytes(StandardCharsets.UTF_8));
            }
        }
        Site.write(root, "my pages/uses.tt", "[% PROCESS packed.tt; INCLUDE packed_block %]");
        site = Site.start(new SpringApplicationBuilder(Plain.class, ShopController.class)
                .properties(
                        "catalyst.warnings.fail=true",
                        "catalyst.tt.include-path=file:" + root + "/my pages,jar:"
                                + root.resolve("pages.jar").toUri() + "!/tt",
                        "spring.thymeleaf.prefix=file:" + root + "/my pages/",
                        "spring.application.name=Shop",
                        "shop.site-name=Books",
                        "shop.open=false",
                        "shop.sizes[0]=S",
                        "shop.sizes[1]=M",
                        "shop.db-password=x",
                        "shop.api_key=x"));
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static String page(String template) throws IOException {
        String name = "page" + ++pages;
        Site.write(root, "my pages/" + name + ".tt", template);
        return name;
    }

    @ParameterizedTest
    @ValueSource(strings = {"/shop/page/", "/plain/", "/shop/mapped/"})
    void everyKindOfHandlerHasItsValuesAndLinks(String route) throws Exception {
        String page = page(
                "[% who %] [% name %] [% base %] [% c.uri_for('/static', 'a b/c', v = [1, 2]) %] [% c.req.params.q %] [% c.req.query_params.t.join %] [% c.req.uri_with(t = 3).query %]");
        assertThat(site.get(route + page + "?q=%3C&t=1&t=2"))
                .isEqualTo(
                        "Zoë Shop http://localhost:8080/ http://localhost:8080/static/a%20b/c?v=1&amp;v=2 &lt; 1 2 q=%3C&amp;t=3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/shop/page/", "/plain/", "/shop/mapped/"})
    void theSessionAndTheFlashAreWrittenThrough(String route) throws Exception {
        HttpResponse<String> written =
                site.send(route + page("[% c.session.seen = c.req.path; c.flash.note = 'hi'; c.res.status(201) %]"));
        assertThat(written.statusCode()).isEqualTo(201);
        String reader = route + page("[% c.session.seen %] [% c.flash.note %]");
        assertThat(site.get(reader)).startsWith(route.substring(1)).endsWith(" hi");
        assertThat(site.get(reader)).endsWith(" ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/shop/page/", "/plain/", "/shop/mapped/"})
    void aChangeWithinTheSessionOrTheFlashIsKept(String route) throws Exception {
        Site visitor = new Site(
                site.application(),
                HttpClient.newBuilder().cookieHandler(new CookieManager()).build());
        visitor.get(
                route + page("[% own = []; c.session.cart = own; own.push(1); c.session.prefs.look.color = 'red' %]"));
        visitor.get(route
                + page("[% c.session.cart.push(2); c.session.prefs.look.size = 9; c.flash.notes.first = 'hi' %]"));
        assertThat(visitor.get(route
                        + page("[% c.session.cart.join; c.session.prefs.look.values.join; c.flash.notes.first %]")))
                .isEqualTo("1 2red 9hi");
    }

    @Test
    void whatAPagePutsIntoTheStashIsEscapedOnce() throws Exception {
        assertThat(site.get("/shop/page/" + page("[% c.stash.title = 'A &amp; ' _ c.req.params.q; c.stash.title %]")
                        + "?q=%3C"))
                .isEqualTo("A &amp; &lt;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        uri_for(none) | /shop
        uri_for('/a', none) | /a/
        uri_for('/a', 'b', none) | /a/b/
        uri_for('/a', none, 0, 1.5) | /a//0/1.5
        uri_for('/a', 'b/', q = none) | /a/b/?q=
        uri_for('/a#top', none) | /a/#top
        uri_for('/', '/other.test') | /other.test
        uri_for_action('/shop/page', none) | /shop/page/
        """)
    void anUndefinedArgOfALinkIsAnEmptySegment(String call, String link) throws Exception {
        assertThat(site.get("/shop/page/" + page("[% c." + call + " %]"))).isEqualTo("http://localhost:8080" + link);
    }

    @Test
    void aTemplateKnowsWhenItWasChanged() throws Exception {
        String page = page("[% template.modtime %]");
        Files.setLastModifiedTime(root.resolve("my pages/" + page + ".tt"), FileTime.fromMillis(1_700_000_000_000L));
        assertThat(site.get("/plain/" + page)).isEqualTo("1700000000");
    }

    @Test
    void readingCreatesNoSession() throws Exception {
        HttpResponse<String> response = new Site(site.application(), HttpClient.newHttpClient())
                .send("/shop/page/" + page("[% c.session.a.b; c.flash.a; c.session.size %]"));
        assertThat(response.body()).isEqualTo("0");
        assertThat(response.headers().allValues("Set-Cookie")).isEmpty();
    }

    @Test
    void configHasOnlyTheApplicationsOwnSettingsWithoutSecrets() throws Exception {
        assertThat(
                        site.get(
                                "/plain/"
                                        + page(
                                                "[% s = c.config.shop; s.siteName; s.open ? 'T' : 'F'; s.sizes.1; ' '; s.keys.join; ' '; c.config.keys.join %]")))
                .isEqualTo("BooksFM open site_name sizes name shop");
    }

    @Test
    void anyPrincipalHasAnIdAndAName() throws Exception {
        assertThat(
                        site.get(
                                "/shop/page/"
                                        + page(
                                                "[% c.user %] [% c.user.id %] [% c.user.name %] [% c.check_user_roles('a', 'b') %][% c.check_any_user_role('a', 'b') %]")))
                .isEqualTo("ada ada ada 01");
    }

    @Test
    void theUserWithinAPrincipalComesFirst() throws Exception {
        assertThat(site.get("/plain/"
                        + page("[% c.user.id %] [% c.user.name %] [% c.user.get('id') %] [% c.user.roles.join %]")
                        + "?wrapped"))
                .isEqualTo("7 bob 7 editor");
    }

    record Account(int id) {}

    record Authority(String authority) {}

    record Login(Account principal) implements Principal {
        public List<Authority> getAuthorities() {
            return List.of(new Authority("ROLE_editor"), new Authority("FACTOR_PASSWORD"));
        }

        @Override
        public String getName() {
            return "bob";
        }
    }

    @Test
    void aMessageIsMarkupAndItsArgsAreNot() throws Exception {
        assertThat(site.get("/plain/" + page("[% c.loc('<b>[_1]</b> %1 [quant,_2,book]', c.req.param('q'), 2) %]")
                        + "?q=%3C%251"))
                .isEqualTo("<b>&lt;%1</b> %1 2 books");
    }

    @Test
    void aTranslationMayBeWrittenForPerlOrForSpring() throws Exception {
        assertThat(site.get("/plain/" + page("[% c.loc('po', who) %]; [% c.loc('spring', who) %]")))
                .isEqualTo("l'article Zoë, Zoë %2 a%20b; l'article Zoë");
    }

    @Test
    void anErrorPageKnowsTheRequestThatFailed() throws Exception {
        assertThat(site.get("/no/such")).isEqualTo("No no/such (404), try http://localhost:8080/shop/page/x");
    }

    @Test
    void otherNamesAreLeftToOtherResolvers() throws Exception {
        assertThat(site.get("/plain/leaf")).isEqualTo("<p>Zoë</p>").isEqualTo(site.get("/shop/page/leaf.html"));
        assertThat(site.send("/plain/redirect:x").statusCode()).isEqualTo(302);
        ViewResolver resolver = site.application().getBean("catalystTemplateViewResolver", ViewResolver.class);
        for (String name : List.of(
                "folder", "dir", "../outside", "%2e%2e/outside", "file:" + root + "/outside", "forward:uses", "")) {
            assertThat(resolver.resolveViewName(name, Locale.ROOT)).as(name).isNull();
        }
        assertThat(site.get("/plain/uses.tt")).isEqualTo("packed");
    }

    @Test
    void onlyTheApplicationAddsFolders() throws Exception {
        assertThat(site.get("/shop/themed")).isEqualTo("theme");
        assertThat(site.send("/plain/" + page("[% INCLUDE themed.tt %]") + "?additional_template_paths=file:" + root
                                + "/theme")
                        .statusCode())
                .isEqualTo(500);
    }

    @Test
    void aFailureNamesItsPlaceAndKeepsItsCause() throws Exception {
        String page = page("half\n[% c.uri_for_action('/nothing') %]");
        View view = site.application()
                .getBean("catalystTemplateViewResolver", ViewResolver.class)
                .resolveViewName(page, Locale.ROOT);
        MockHttpServletResponse response = new MockHttpServletResponse();
        assertThatThrownBy(() -> view.render(Map.of(), new MockHttpServletRequest(), response))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining(page + ".tt line 2")
                .hasCauseInstanceOf(IllegalArgumentException.class);
        assertThat(response.getContentAsString()).isEmpty();
    }

    @CatalystController(namespace = "shop")
    static class ShopController {
        @GET("page")
        void page(Context c, String name) {
            c.stash("who", "Zoë").stash("template", name).forward("View::TT");
        }

        @GET("themed")
        void themed(Context c) {
            c.stash("additional_template_paths", List.of(root.resolve("theme")))
                    .stash("template", "themed")
                    .forward("View::TT");
        }

        @Link("shop/mapped")
        void mapped(Context c) {
            c.stash("who", "Zoë");
        }
    }

    @EnableAutoConfiguration
    @Controller
    static class Plain {
        @GetMapping("/plain/{view}")
        String plain(@PathVariable String view, Model model) {
            model.addAttribute("who", "Zoë");
            return view;
        }

        @Chained("/shop/mapped")
        @GetMapping("/shop/mapped/{view}")
        String chained(@PathVariable String view) {
            return view;
        }

        @Bean
        MessageSource messageSource() {
            StaticMessageSource messages = new StaticMessageSource();
            messages.addMessage("po", Locale.getDefault(), "l'article %1, [_1] %2 a%20b");
            messages.addMessage("spring", Locale.getDefault(), "l''article {0}");
            return messages;
        }

        @Bean
        Filter login() {
            return (request, response, chain) -> chain.doFilter(
                    new HttpServletRequestWrapper((HttpServletRequest) request) {
                        @Override
                        public Principal getUserPrincipal() {
                            return request.getParameter("wrapped") == null ? () -> "ada" : new Login(new Account(7));
                        }

                        @Override
                        public boolean isUserInRole(String role) {
                            return role.equals("a");
                        }
                    },
                    response);
        }
    }
}
