package io.catalyst.sample.controller;

import io.catalyst.Context;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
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
    @Local
    @Args(0)
    @GET
    void login() {}

    @Local
    @Args(0)
    @GET
    void routes(Context c) {
        c.stash()
                .put(
                        "actions",
                        c.actions().stream()
                                .filter(action -> !action.routes().isEmpty())
                                .toList());
    }

    @Private
    @ActionClass(RenderView.class)
    void end() {}
}
