package io.catalyst.views;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.End;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.POST;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import io.catalyst.view.RenderView;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.ui.Model;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A template's name that starts with "redirect:" sends the client on, and tells it nothing. */
class RedirectTemplateTests {
    @AutoClose
    static final TestApp APP =
            TestApp.start(Till.class, "catalyst.default-view=HTML", "server.servlet.session.tracking-modes=cookie");

    @Test
    void neitherTheStashNorTheModelIsInTheQuery() {
        Reply reply = APP.call("POST /till/pay").send();
        assertThat(reply.status()).isEqualTo(302);
        assertThat(reply.header("Location")).endsWith("/till/receipt?copy=1");
    }

    @Test
    void theStashFillsNoVariable() {
        Reply reply = APP.call("POST /till/leak").send();
        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.header("Location")).isNull();
    }

    @Test
    void theFlashArrives() {
        String session = APP.call("POST /till/pay").send().cookie();
        assertThat(APP.call("GET /till/receipt?copy=1")
                        .header("Cookie", session)
                        .send())
                .hasToString("200 paid in full");
    }

    @CatalystController
    static class Till {
        @POST("pay")
        void pay(Context c, Model model, RedirectAttributes redirect) {
            model.addAttribute("clerk", "Ann");
            c.flash().put("state", "paid");
            redirect.addFlashAttribute("how", "in full");
            c.stash("pin", "1234").stash("template", "redirect:/till/receipt?copy=1");
        }

        @POST("leak")
        void leak(Context c) {
            c.stash("pin", "1234").stash("template", "redirect:/till/{pin}");
        }

        @GET("receipt")
        void receipt(Context c) {
            c.res().body(c.flash().get("state") + " " + c.flash().get("how"));
        }

        @End
        @ActionClass(RenderView.class)
        void render() {}
    }
}
