package io.catalyst.extending;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Action;
import io.catalyst.ActionRole;
import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.Attribute;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.PathPart;
import io.catalyst.annotation.PathPrefix;
import io.catalyst.annotation.Private;
import io.catalyst.support.Mvc;
import io.catalyst.support.TestApp;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aopalliance.intercept.Invocation;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Scope;
import org.springframework.web.bind.annotation.RestController;

class ExtendingTests {

    @AutoClose
    private static final TestApp APP = TestApp.start(
            AuthorsController.class,
            TagsController.class,
            RolesController.class,
            Today.class,
            OnlyMondays.class,
            Visits.class,
            "catalyst.components.authors.model-name=Writers",
            "catalyst.controllers.authors.actions.list.path-part=all",
            "catalyst.controllers.authors.actions.promoted.local=true",
            "catalyst.controllers.tags.path=labels",
            "catalyst.controllers.tags.namespace=meta/tags",
            "catalyst.controllers.tags.actions.[*].methods=POST, PUT",
            "catalyst.controllers.tags.actions.list.method[0]=GET",
            "catalyst.controllers.tags.actions.ping.args=1",
            "catalyst.controllers.roles.actions.custom.colour=red",
            "catalyst.controllers.roles.actions.custom.attributes.Size[0]=S",
            "catalyst.controllers.roles.actions.custom.attributes.Size[1]=M");

    @Test
    void aGenericBaseControllerHandsItsRowToTheSubclass() {
        assertThat(APP.get("/authors/0/view")).hasToString("200 Murasaki in authors");
        assertThat(APP.get("/authors/1/view").status()).isEqualTo(404);
    }

    @Test
    void anOverrideKeepsItsAttributesUnlessItStatesItsOwn() {
        assertThat(APP.get("/authors/0/describe")).hasToString("200 author Murasaki");
        assertThat(APP.get("/authors/0/plain").status()).isEqualTo(404);
        assertThat(APP.get("/authors/0/moved")).hasToString("200 moved");
    }

    @Test
    void defaultMethodsOfInterfacesAreActions() {
        assertThat(APP.get("/authors/ping")).hasToString("200 /authors/ping");
    }

    @Test
    void configurationSetsAndOverridesAttributes() {
        assertThat(APP.get("/authors/all")).hasToString("200 [Author[name=Murasaki]]");
        assertThat(APP.get("/authors").status()).isEqualTo(404);
        assertThat(APP.get("/authors/promoted")).hasToString("200 promoted");
        assertThat(APP.call("PUT /labels/ping/x").send()).hasToString("200 /meta/tags/ping");
        assertThat(APP.get("/labels/ping/x").status()).isEqualTo(405);
        assertThat(APP.get("/labels/list")).hasToString("200 tags");
    }

    @Test
    void rolesWrapExecutionWithTheControllersOutermost() {
        assertThat(APP.get("/roles/wrapped")).hasToString("200 [(body)]");
    }

    @Test
    void aRoleThatIsABeanMatchesOnlyOnSomeDays() {
        APP.bean(Today.class).day = DayOfWeek.MONDAY;
        assertThat(APP.get("/roles/work/hard")).hasToString("200 [motivated]");
        assertThat(APP.get("/roles/work/little")).hasToString("200 [resting]");
        APP.bean(Today.class).day = DayOfWeek.FRIDAY;
        assertThat(APP.get("/roles/work/hard")).hasToString("200 [resting]");
    }

    @Test
    void customAttributesAndAnnotationsCanBeRead() {
        assertThat(APP.get("/roles/custom")).hasToString("200 [[Baz, Qux] [red] [S, M] [everywhere] 60 true]");
    }

    @Test
    void aPrototypeControllerIsCreatedOnceForARequest() {
        assertThat(List.of(APP.get("/visits"), APP.get("/visits")))
                .allSatisfy(reply -> assertThat(reply).hasToString("200 2"));
    }

    @Test
    void twoBeansOfOneClassAreTwoControllers() {
        Mvc.runner()
                .withBean("books", Named.class, () -> new Named("books"))
                .withBean("films", Named.class, () -> new Named("films"))
                .withPropertyValues(
                        "catalyst.controllers.books.namespace=books", "catalyst.controllers.films.namespace=films")
                .run(app -> {
                    assertThat(Mvc.get(app, "/books/other")).isEqualTo("200 films films /books/name");
                    assertThat(Mvc.get(app, "/films/name")).isEqualTo("200 films");
                });
    }

    @Test
    void aBeanOfASubclassDoesNotStandInForARole() {
        Mvc.runner(RolesController.class, Today.class, Silent.class)
                .run(app -> assertThat(Mvc.get(app, "/roles/wrapped")).isEqualTo("200 [(body)]"));
    }

    static class Silent extends Parentheses {
        @Override
        public Object execute(Action action, Context c, Invocation invocation) {
            return "";
        }
    }

    @RestController
    record Named(String label) {
        @Local
        String name() {
            return label;
        }

        @Local
        String other(Context c) {
            return c.forward("/films/name") + " " + c.forward("Controller::Films", "name") + " "
                    + c.actionFor(Named.class, "name");
        }
    }

    record Author(String name) {}

    abstract static class ModelBase<T> {
        private String modelName;

        public void setModelName(String modelName) {
            this.modelName = modelName;
        }

        @Chained("base")
        @PathPart("")
        @Args(0)
        String list(Context c) {
            return rows(c).toString();
        }

        @Chained("base")
        @PathPart("")
        @CaptureArgs
        Optional<T> load(Context c, int id) {
            return rows(c).stream().skip(id).findFirst();
        }

        @Chained("load")
        String describe(T row) {
            return row.toString();
        }

        @Chained("load")
        String plain() {
            return "plain";
        }

        private List<T> rows(Context c) {
            return c.model(modelName);
        }
    }

    interface Pingable {
        @Local
        default String ping(Context c) {
            return c.action().privatePath();
        }
    }

    @RestController
    static class AuthorsController extends ModelBase<Author> implements Pingable {
        @Bean
        static List<Author> writers() {
            return List.of(new Author("Murasaki"));
        }

        @Chained
        @PathPrefix
        @CaptureArgs
        void base() {}

        @Chained("load")
        @Args(0)
        String view(Context c, Author author) {
            return author.name() + " in " + c.actionFor("load").namespace();
        }

        @Override
        String describe(Author row) {
            return "author " + row.name();
        }

        @Override
        @Chained("load")
        @PathPart("moved")
        String plain() {
            return "moved";
        }

        String promoted() {
            return "promoted";
        }
    }

    @RestController
    static class TagsController implements Pingable {
        @Local
        String list() {
            return "tags";
        }
    }

    static class Today {
        private volatile DayOfWeek day;
    }

    record OnlyMondays(Today today) implements ActionRole {
        @Override
        public boolean matches(Action action, Request request) {
            return today.day == DayOfWeek.MONDAY && request.args().equals(List.of("hard"));
        }
    }

    static class Parentheses implements ActionRole {
        @Override
        public Object execute(Action action, Context c, Invocation invocation) throws Exception {
            return "(" + invocation.proceed() + ")";
        }
    }

    static class Brackets implements ActionRole {
        @Override
        public Object execute(Action action, Context c, Invocation invocation) throws Exception {
            return c.res().body("[" + invocation.proceed() + "]");
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @ActionClass(Parentheses.class)
    @interface Aside {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Cached {
        int seconds();
    }

    @CatalystController
    @ActionClass(Brackets.class)
    @Attribute(name = "Scope", value = "everywhere")
    static class RolesController {
        @Local
        @Aside
        String wrapped() {
            return "body";
        }

        @Path("work")
        String rest() {
            return "resting";
        }

        @Local
        @ActionClass(OnlyMondays.class)
        String work() {
            return "motivated";
        }

        @Local
        @Cached(seconds = 60)
        @Attribute(
                name = "Bar",
                value = {"Baz", "Qux"})
        @Attribute(name = "Colour", value = "blue")
        String custom(Context c) {
            Action action = c.actionFor(RolesController.class, "custom");
            return Stream.of("Bar", "Colour", "Size", "Scope")
                            .map(name -> action.attributes().get(name) + " ")
                            .collect(Collectors.joining())
                    + action.annotation(Cached.class).seconds() + " "
                    + c.actions().contains(action);
        }
    }

    @RestController
    @Scope("prototype")
    static class Visits {
        private int count;

        @Private
        void auto() {
            count++;
        }

        @Private
        int index(Locale springs) {
            return ++count;
        }
    }
}
