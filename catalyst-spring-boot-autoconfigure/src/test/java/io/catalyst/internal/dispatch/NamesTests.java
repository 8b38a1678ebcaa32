package io.catalyst.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.StaticListableBeanFactory;

class NamesTests {

    private static final Names MODEL = Names.of(Component.Kind.MODEL, "booksModel", Object.class);
    private static final Names CONTROLLER = Names.of(Component.Kind.CONTROLLER, "shelf", Object.class, "books");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOOKS                | [MODEL, CONTROLLER]
            books-model          | [MODEL]
            Model::Books         | [MODEL]
            MyApp::Model::Books  | [MODEL]
            ControllerBooks      | [CONTROLLER]
            View::Books          | []
            """)
    void aSpellingSelectsTheSameForCodeAndConfiguration(String spelling, String kinds) {
        List<Names> both = List.of(MODEL, CONTROLLER);
        assertThat(Names.select(spelling, both, names -> names).stream()
                        .map(Names::kind)
                        .toList())
                .hasToString(kinds);
        assertThat(both.stream()
                        .filter(names -> names.bestOf(List.of(spelling)) != null)
                        .map(Names::kind)
                        .toList())
                .hasToString(kinds);
    }

    @Test
    void aKeyWithTheKindOutranksABareOne() {
        assertThat(MODEL.bestOf(List.of("booksModel", "Model::Books"))).isEqualTo("Model::Books");
    }

    @Test
    void aLookUpByKindDoesNotHideATie() {
        Component model = new Component(new Names(Component.Kind.MODEL, List.of("Models")), Object.class, Object::new);
        Component view = new Component(new Names(Component.Kind.VIEW, List.of("Models")), Object.class, Object::new);
        Components components = new Components(List.of(model, view), "JSON", Map.of(), new StaticListableBeanFactory());
        assertThat(components.named(Component.Kind.MODEL, "Models")).isSameAs(model);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> components.named(null, "Models"))
                .withMessageContaining("fits");
    }

    @Test
    void aNamespaceMayBeginWithAKind() {
        Component model = new Component(MODEL, Object.class, Object::new);
        Component controller = new Component(
                Names.of(Component.Kind.CONTROLLER, "editor", Object.class, "model/books"), Object.class, Object::new);
        Components components =
                new Components(List.of(model, controller), "JSON", Map.of(), new StaticListableBeanFactory());

        assertThat(components.named(Component.Kind.CONTROLLER, "Model::Books")).isSameAs(controller);
        assertThat(components.named(null, "MyApp::Controller::Model::Books")).isSameAs(controller);
        assertThat(components.named(null, "Model::Books")).isSameAs(model);
    }
}
