package io.catalyst.internal.aot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import io.catalyst.ActionRole;
import io.catalyst.Context;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.Local;
import org.junit.jupiter.api.Test;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

class HintsTests {

    private final RuntimeHints hints = new RuntimeHints();

    record In(String title) {}

    record Out(String title) {}

    abstract static class Role implements ActionRole {}

    @RestController
    static class Books {
        @Local
        @ActionClass(Role.class)
        Out add(@RequestBody In in) {
            return new Out(in.title());
        }
    }

    static class Mailer {
        public void setHost(String host) {}

        void process(Context c) {}
    }

    @Test
    void coversActionsTheirTypesRolesAndOrder() {
        BeanHints.register(hints, Books.class);
        assertThat(hints)
                .matches(reflection().onMethodInvocation(Books.class, "add"))
                .matches(reflection().onMethodInvocation(In.class, "title"))
                .matches(reflection().onMethodInvocation(Out.class, "title"))
                .matches(
                        reflection().onType(Role.class).withMemberCategory(MemberCategory.INVOKE_DECLARED_CONSTRUCTORS))
                .matches(resource().forResource("io/catalyst/internal/aot/HintsTests$Books.class"));
    }

    @Test
    void coversComponents() {
        BeanHints.register(hints, Mailer.class);
        assertThat(hints)
                .matches(reflection().onMethodInvocation(Mailer.class, "process"))
                .matches(reflection().onMethodInvocation(Mailer.class, "setHost"));
    }

    @Test
    void coversTheStartersOwnReflection() throws Exception {
        new StarterHints().registerHints(hints, getClass().getClassLoader());
        String options =
                "org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping$HttpOptionsHandler";
        assertThat(hints)
                .matches(reflection().onFieldAccess(RequestMappingHandlerAdapter.class, "synchronizeOnSession"))
                .matches(reflection().onFieldAccess("org.apache.catalina.connector.ResponseFacade", "response"))
                .matches(reflection().onMethodInvocation(options, "handle"))
                .matches(reflection().onMethodInvocation(Context.class.getMethod("req")));
    }
}
