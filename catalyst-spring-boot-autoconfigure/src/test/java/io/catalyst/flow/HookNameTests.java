package io.catalyst.flow;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.End;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.POST;
import io.catalyst.support.Mvc;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Only a long form becomes a hook by its method's name. */
class HookNameTests {
    @Test
    void aShortFormRunsOnlyForItsOwnRoute() {
        Mvc.runner(Root.class, Races.class)
                .withPropertyValues("catalyst.warnings.fail=true")
                .run(app -> {
                    assertThat(Mvc.get(app, "/races")).isEqualTo("200 all, then the root's end");
                    assertThat(Mvc.get(app, "/races/begin")).isEqualTo("200 begun, then the root's end");
                    assertThat(Mvc.get(app, "/races/end")).isEqualTo("200 ended, then the root's end");
                    assertThat(Mvc.get(app, "/autos/7")).isEqualTo("200 car 7, then the root's end");
                    assertThat(app.getBean(Races.class).ran).containsExactly("all", "begun", "ended", "auto", "car 7");
                });
    }

    @Test
    void aHookCannotShareItsPrivatePathWithAShortForm() {
        Mvc.runner(Clashing.class)
                .run(app ->
                        assertThat(app).getFailure().hasStackTraceContaining("the same private path, /clashing/end"));
    }

    @CatalystController
    static class Root {
        @Local
        @Args(0)
        void end(Context c) {
            c.res().body(c.state() + ", then the root's end");
        }
    }

    @CatalystController
    static class Races {
        final List<String> ran = new ArrayList<>();

        @GET("")
        String all() {
            return note("all");
        }

        @GET("begin")
        String begin() {
            return note("begun");
        }

        @GET("end")
        String end() {
            return note("ended");
        }

        @Link("autos")
        long auto(long id) {
            note("auto");
            return id;
        }

        @Chained("auto")
        @GET("")
        String show(@From("auto") long id) {
            return note("car " + id);
        }

        private String note(String step) {
            ran.add(step);
            return step;
        }
    }

    @CatalystController
    static class Clashing {
        @POST("end")
        void end() {}

        @End
        void finish() {}
    }
}
