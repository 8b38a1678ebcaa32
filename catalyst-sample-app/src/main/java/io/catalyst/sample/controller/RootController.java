package io.catalyst.sample.controller;

import io.catalyst.Context;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.End;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Private;
import io.catalyst.view.RenderView;

/** The root namespace. Its {@code end} renders every page. */
@CatalystController
class RootController {

    @Private
    void index(Context c) {
        c.res().redirect(c.uriForAction("/books/list"));
    }

    /** Shows the form; Spring Security takes the POST. */
    @GET("login")
    void login() {}

    @GET("routes")
    void routes(Context c) {
        c.stash(
                "actions",
                c.actions().stream()
                        .filter(action -> !action.routes().isEmpty())
                        .toList());
    }

    @End
    @ActionClass(RenderView.class)
    void render() {}
}
