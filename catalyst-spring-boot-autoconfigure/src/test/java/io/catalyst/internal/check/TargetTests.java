package io.catalyst.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Routes;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Private;
import io.catalyst.autoconfigure.CatalystSliceAutoConfiguration;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.scan.ClassFiles;
import io.catalyst.support.Mvc;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.web.bind.annotation.RestController;

class TargetTests {

    private static List<String> faults(Class<?>... beans) {
        return faults(Mvc.runner(beans));
    }

    private static List<String> faults(WebApplicationContextRunner runner) {
        List<String> faults = new ArrayList<>();
        runner.withPropertyValues("catalyst.warnings.fail=true").run(app -> {
            if (app.getStartupFailure() != null) {
                ((SetupException) app.getStartupFailure())
                        .problems()
                        .forEach(problem -> faults.add(problem.toString().replaceAll("line \\d+", "line N")));
            }
        });
        return faults;
    }

    @Test
    void everyWrongConstantIsFoundWithItsPlaceAndTheNearNames() {
        List<String> faults = faults(Books.class, Wrong.class, Mailer.class);
        assertThat(faults.get(0))
                .isEqualTo(
                        "[unknown-target] TargetTests.Base#inherited, line N, calls forward(\"helpr\"), which would fail. There is no action \"/wrong/helpr\". Near names: /wrong/helper, /wrong/all."
                                + " If it is meant, add unknown-target:TargetTests.Base#inherited to catalyst.warnings.ignore.");
        assertThat(faults)
                .extracting(fault -> fault.replaceAll(".*?#(\\S+), line N, calls (\\S+), .*", "$1 $2"))
                .containsExactlyInAnyOrder(
                        "inherited forward(\"helpr\")",
                        "all detach(\"a\")",
                        "all visit(\"b\")",
                        "all go(\"/books/show\")",
                        "all visit(\"/books/show\")",
                        "all go(\"/books/page\")",
                        "all uriForAction(\"/books/show\")",
                        "all uriForAction(\"/books/shw\")",
                        "all uriForAction(\"/books/book\")",
                        "all actionFor(\"c\")",
                        "all actionFor(\"d\")",
                        "all view(\"Pdf\")",
                        "all model(\"Nothing\")",
                        "all component(\"View::Jsno\")",
                        "all forward(\"View::Nope\")",
                        "all forward(\"absent\")",
                        "all forward(\"e\")",
                        "all forward(\"f\")",
                        "all forward(\"inLambda\")",
                        "run forward(\"inInner\")",
                        "plain forward(\"inHelper\")",
                        "mail uriForAction(\"/books/gone\")");
    }

    @Test
    void rightAndComputedTargetsRaiseNoAlarm() {
        assertThat(faults(Books.class, Right.class, Other.class)).isEmpty();
    }

    @Test
    void inASliceOnlyTheControllersThatAreThereCount() {
        assertThat(faults(Mvc.runner(Wrong.class)
                        .withConfiguration(AutoConfigurations.of(CatalystSliceAutoConfiguration.class))))
                .anyMatch(fault -> fault.contains("\"helpr\""))
                .noneMatch(fault -> fault.matches(".*calls \\w+\\(\"(/books|[A-Z]).*"));
    }

    @Test
    void aTemplatesLiteralsAreReadWithTheSizesOfTheirLists() {
        assertThat(TemplateMentions.in("t", """
                <a th:href="${c.uriForAction('/a')}"> <!-- c.uriForAction('/gone') -->
                <a th:href="${c?.uriForAction('/b', {f(x, ','), y}, {q: 1})}"> ${c.uriForAction('/c', ids, {})}
                <a th:href="${c.uriForAction('/d/' + name)}" th:src="${c.uriForAction('/__${x}__')}">
                """))
                .extracting(each -> each.place() + each.target() + each.captures() + each.args())
                .containsExactly("t, line 1,/a00", "t, line 2,/b20", "t, line 2,/c-10");
    }

    @Test
    void onlyTheExpressionsThatThymeleafEvaluatesCount() {
        assertThat(TemplateMentions.in("t", """
                <!--/*--> <a th:href="${c.uriForAction('/no')}"> <!--*/--> It's c.uriForAction('/no').
                <!--/* <!-- x --> [[${c.uriForAction('/no')}]]
                */--> <a th:href='${c.uriForAction("/a", {"it,s"}, {"q": 1})}'>
                <script th:src="${c.uriForAction('/b')}"> // c.uriForAction('/no'), ${c.uriForAction('/no')}
                /*[- [[${c.uriForAction('/no')}]] -]*/ go(/*[[${c.uriForAction('/c')}]]*/ ''); </script>
                <!--/*/ <a th:href="*{c.uriForAction('/d', {q: '}'})}"> /*/-->
                <!-- ${c.uriForAction('/no')} [(${c.uriForAction('/e')})] -->
                """))
                .extracting(each -> each.place() + each.target() + each.captures())
                .containsExactly("t, line 3,/a1", "t, line 4,/b0", "t, line 5,/c0", "t, line 6,/d0", "t, line 7,/e0");
    }

    /** Code that is followed wrongly would leave operands behind, or lack them, at the end of a statement. */
    @Test
    void theStackIsFollowedThroughTheJdksOwnCode() {
        for (Class<?> type : List.of(
                Math.class,
                StrictMath.class,
                Long.class,
                Double.class,
                Float.class,
                BigInteger.class,
                String.class,
                Arrays.class,
                Pattern.class,
                Duration.class)) {
            List<Integer> depths = new ArrayList<>();
            ClassFiles.read(type)
                    .accept(
                            new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                                @Override
                                public MethodVisitor visitMethod(
                                        int access,
                                        String name,
                                        String descriptor,
                                        String signature,
                                        String[] exceptions) {
                                    return new Operands() {
                                        @Override
                                        boolean isOfInterest(String owner, String call) {
                                            return call.length() % 2 == 0; // So that both ways of counting are checked.
                                        }

                                        @Override
                                        void called(
                                                String call,
                                                org.springframework.asm.Type[] parameters,
                                                List<Value> arguments) {}

                                        @Override
                                        public void visitInsn(int opcode) {
                                            if (opcode >= IRETURN && opcode <= RETURN) {
                                                depths.add(depth()
                                                        - org.springframework.asm.Type.getReturnType(descriptor)
                                                                .getSize());
                                            }
                                            super.visitInsn(opcode);
                                        }
                                    };
                                }
                            },
                            0);
            assertThat(depths).as("%s", type).containsOnly(0);
        }
    }

    @RestController
    static class Books {
        @Link("books")
        void book(long id) {}

        @Chained("book")
        @GET("")
        void show() {}

        @Chained("book")
        @GET("page")
        void page(int number) {}
    }

    abstract static class Base {
        @Private
        void inherited(Context c) {
            c.forward("helpr");
        }

        @Private
        void replaced(Context c) {
            c.forward("neverRuns");
        }
    }

    @RestController
    static class Wrong extends Base {
        @Private
        void helper() {}

        @Override
        void replaced(Context c) {}

        @Private
        void all(Context c, long id) {
            c.detach("a", List.of(id * 2 + 1.5));
            c.visit("b");
            c.go("/books/show", List.of(), List.of());
            c.visit("/books/show");
            c.go("/books/page", List.of(1));
            c.uriForAction("/books/show", List.of(id, id > 0 ? "x" : "y"), Map.of("q", new int[] {1}));
            c.uriForAction("/books/shw");
            c.uriForAction("/books/book", List.of(1));
            c.actionFor("c");
            c.actionFor(Books.class, "d");
            c.view("Pdf");
            c.model("Nothing", 1, 2);
            c.component("View::Jsno");
            c.forward("View::Nope");
            c.forward("Controller::Books", "absent");
            c.forward(
                    switch ((int) id) {
                        case 1 -> "e";
                        case 2 -> "helper";
                        default -> "f";
                    });
            Optional.empty().ifPresent(value -> c.forward("inLambda"));
            new Runnable() {
                @Override
                public void run() {
                    c.forward("inInner");
                }
            }.run();
        }

        static void plain(Context c) {
            c.forward("inHelper");
        }
    }

    record Mailer(Routes routes) {
        URI mail() {
            return routes.uriForAction(URI.create("/"), "/books/gone");
        }
    }

    abstract static class Shared {
        void helperOfOneHeir(Context c) {
            c.forward("own");
        }
    }

    @RestController
    static class Right extends Shared {
        @Private
        void own(Context c, String name, List<Object> values) {
            c.forward("/books/show/extra");
            c.forward("View::JSON");
            c.forward("JSON");
            c.forward("Controller::Books", "show");
            c.forward("/books/" + name);
            c.forward(name.replace("no", "action"), List.of("nor this"));
            c.visit("../books/show", List.of(1), List.of());
            c.uriForAction("/books/page", List.of(1, 2));
            c.uriForAction("/books/page", List.of(1), List.of(2), Map.of("from", "nowhere"));
            c.uriForAction("/books/page", values);
            c.uriForAction("/books/page", List.of(values.toArray()));
            c.uriForAction("/books/page", name.isEmpty() ? List.of() : List.of(1, 2));
        }
    }

    @RestController
    static class Other extends Shared {
        @Private
        void other() {}
    }
}
