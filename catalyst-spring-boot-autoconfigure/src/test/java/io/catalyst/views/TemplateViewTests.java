package io.catalyst.views;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.catalyst.Context;
import io.catalyst.Response;
import io.catalyst.View;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Private;
import io.catalyst.support.Mvc;
import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import io.catalyst.view.RenderView;
import io.catalyst.view.TemplateView;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.ModelAttribute;

class TemplateViewTests {

    @AutoClose
    private static final TestApp APP = TestApp.start(
            "spring.thymeleaf.prefix=classpath:/views/", PagesController.class, "catalyst.default-view=HTML");

    @Test
    void theActionsTemplateSeesTheStashSpringsModelAndTheContext() {
        Reply reply = APP.get("/pages/show/%3Cb%3E%E2%99%A5");
        assertThat(reply.text().trim())
                .isEqualTo("<a href=\"http://app.test/pages/show/%3Cb%3E%E2%99%A5\">&lt;b&gt;♥ Library</a>");
        assertThat(reply.header("Content-Type")).isEqualTo("text/html;charset=UTF-8");
    }

    @Test
    void anInlineMapAloneIsTheQueryOfALink() {
        assertThat(APP.get("/pages/links").text().trim().split(" "))
                .containsExactly(
                        "http://app.test/pages/links?page=2",
                        "http://app.test/pages/links?page=3",
                        "http://app.test/pages/show/x");
    }

    @Test
    void theResponsesOwnEncodingApplies() {
        Reply reply = APP.get("/pages/latin");
        assertThat(reply.header("Content-Type")).isEqualTo("text/html;charset=ISO-8859-1");
        assertThat(new String(reply.bytes(), ISO_8859_1)).contains(">é Library<");
    }

    @Test
    void currentViewOutranksTheDefaultAndMayBeCustom() {
        assertThat(APP.get("/pages/other/JSON")).hasToString("200 {\"current_view\":\"JSON\",\"template\":\"t\"}");
        assertThat(APP.get("/pages/other/Shout")).hasToString("200 T!");
    }

    @ParameterizedTest
    @CsvSource({"200,200 own", "302,302", "204,204", "304,304"})
    void nothingIsRenderedOverABodyARedirectOrNoContent(int status, String answer) {
        assertThat(APP.get("/pages/answered/" + status)).hasToString(answer);
    }

    @Test
    void norOverWhatWentToTheServletResponse() {
        assertThat(APP.get("/pages/direct")).hasToString("200 direct");
    }

    @Test
    void aTemplateThatFailsHalfWayIsACleanError() {
        Reply reply = APP.get("/pages/broken");
        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.text()).doesNotContain("filler");
    }

    @Test
    void renderReturnsTheText() {
        assertThat(APP.get("/pages/mail").text()).startsWith("mail: <a").contains(">x y<");
    }

    @Test
    void withoutATemplateEngineTheErrorSaysSo() {
        Mvc.runner(PagesController.class)
                .withPropertyValues("catalyst.default-view=HTML")
                .run(app -> assertThatThrownBy(() -> Mvc.get(app, "/pages/show/x"))
                        .hasMessageContaining("No ViewResolver knows the template \"pages/show\""));
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void theDebugScreenShowsRoutesAndNestedActionsButNoValues(CapturedOutput output) {
        try (TestApp app = TestApp.start(
                "spring.thymeleaf.prefix=classpath:/views/",
                PagesController.class,
                Scripted.class,
                "catalyst.debug=true")) {
            Scripted.run(app, c -> c.stash().put("a", 1));
            app.get("/shelf/secret/leaf?password=secret");
        }
        assertThat(output.getAll().replaceAll(" +", " ").replaceAll("\\d+\\.\\d+ ms", "T"))
                .contains("Loaded Path actions:", "| /pages/show/{title} | /pages/show |")
                .contains(
                        "Loaded Chained actions:", "| /shelf/{name}/leaf | /pages/shelf |", "| | => GET /pages/leaf |")
                .containsSubsequence(
                        "GET /shelf/{name}/leaf took T",
                        "| /pages/shelf | T |",
                        "| /pages/leaf | T detach |",
                        "| -> /pages/show | T |",
                        "| /pages/end | T |",
                        "| -> JsonView->process | T |")
                .containsOnlyOnce("No action set a body")
                .doesNotContain("secret");
    }

    static class ShoutView implements View {
        @Override
        public void process(Context c) {
            c.res().body(render((String) c.stash().get("template")));
        }

        String render(String template) {
            return template.toUpperCase(Locale.ROOT) + "!";
        }
    }

    @CatalystController
    @Import(ShoutView.class)
    static class PagesController {
        @ModelAttribute("site")
        String site() {
            return "Library";
        }

        @Local
        void show(Context c, String title) {
            c.stash().put("title", title);
        }

        @Local
        void links() {}

        @Local
        void latin(Context c) {
            c.encoding(ISO_8859_1);
            c.stash().putAll(Map.of("template", "pages/show", "title", "é"));
        }

        @Local
        void other(Context c, String view) {
            c.stash().put("current_view", view);
            c.stash().put("template", "t");
        }

        @Local
        void answered(Response res, int status) {
            res.status(status).body(status == 200 ? "own" : null);
        }

        @Local
        void direct(HttpServletResponse response) throws IOException {
            response.getWriter().write("direct");
        }

        @Local
        void broken(Context c) {
            c.stash().put("filler", "filler ".repeat(10_000));
        }

        @Local
        void mail(Context c) throws Exception {
            c.res()
                    .body("mail: "
                            + c.view(TemplateView.class).render(c, "pages/show", Map.of("title", "x", "site", "y")));
        }

        @Chained
        @CaptureArgs
        void shelf(String name) {}

        @Chained("shelf")
        @Args(0)
        @GET
        void leaf(Context c) {
            c.detach("show", c.req().captures());
        }

        @Private
        @ActionClass(RenderView.class)
        void end() {}
    }
}
