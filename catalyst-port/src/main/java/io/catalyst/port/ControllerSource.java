package io.catalyst.port;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The Java source of one Perl controller, with a stub for each action. */
final class ControllerSource {

    /** Attributes that are reported on their own, or that the starter would read as its own. */
    private static final Set<String> NOT_COPIED = Set.of("ActionClass", "Does", "ActionName");

    private final RouteTable table;
    private final List<PerlAction> actions;
    private final Function<Role, ClassName> roleClass;
    private final Set<String> actionNames = new HashSet<>();
    private final Set<String> methodNames = new HashSet<>();
    private final List<String> needsHand = new ArrayList<>();
    private final JavaFile file;

    ControllerSource(ClassName name, List<PerlAction> actions, RouteTable table, Function<Role, ClassName> roleClass) {
        this.table = table;
        this.actions = actions;
        this.roleClass = roleClass;
        actions.forEach(action -> actionNames.add(action.name()));
        TypeSpec.Builder type = TypeSpec.classBuilder(name).addAnnotation(controller(actions.get(0)));
        for (PerlAction action : actions) {
            if (action.name().matches("[^./][^/]*")) {
                type.addMethod(stub(action));
            } else {
                needsHand.add(action.privatePath() + ": Java has no action of such a name, so it is left out.");
            }
        }
        file = JavaFile.builder(name.packageName(), type.build())
                .indent("    ")
                .skipJavaLangImports(true)
                .build();
    }

    JavaFile file() {
        return file;
    }

    List<PerlAction> actions() {
        return actions;
    }

    List<String> needsHand() {
        return needsHand;
    }

    private AnnotationSpec controller(PerlAction first) {
        AnnotationSpec.Builder annotation =
                Annotations.builder("CatalystController").addMember("namespace", "$S", first.namespace());
        if (!first.pathPrefix().equals(first.namespace())) {
            annotation.addMember("path", "$S", first.pathPrefix());
        }
        if (table.orderOf(first.controller()) > 0) {
            annotation.addMember("order", "$L", table.orderOf(first.controller()));
        }
        return annotation.build();
    }

    private MethodSpec stub(PerlAction action) {
        List<String> hand = new ArrayList<>();
        String name = nameOf(action, hand);
        String methodName = JavaNames.free(
                JavaNames.ofSub(name),
                each -> (each.equals(name) || !actionNames.contains(each)) && methodNames.add(each));
        MethodSpec.Builder method =
                MethodSpec.methodBuilder(methodName).addAnnotation(Annotations.of("Unported", action.sub()));
        if (!methodName.equals(name)) {
            method.addAnnotation(Annotations.of("ActionName", name));
        }
        RouteAnnotations route = new RouteAnnotations(action, name, table, hand::add);
        method.addAnnotations(route.annotations())
                .addAnnotations(extensions(action, hand))
                .returns(name.equals("auto") ? boolean.class : void.class)
                .addParameter(ClassName.get("io.catalyst", "Context"), "c")
                .addParameters(Parameters.of(action, route.isPositional(), hand::add));
        for (String each : hand) {
            method.addComment("$L", JavaNames.comment(each));
            needsHand.add(action.privatePath() + ": " + each);
        }
        return method.addStatement("throw new $T($S)", UnsupportedOperationException.class, "Not ported")
                .build();
    }

    private String nameOf(PerlAction action, List<String> hand) {
        if (!table.isShadowed(action)) {
            return action.name();
        }
        String name = JavaNames.free(action.name(), each -> table.claim(action.directory() + each));
        hand.add("A later controller has an action of the same private path, so this one is named " + name + ".");
        return name;
    }

    private List<AnnotationSpec> extensions(PerlAction action, List<String> hand) {
        List<AnnotationSpec> annotations = new ArrayList<>();
        List<Role> roles = Role.of(action);
        if (!roles.isEmpty()) {
            AnnotationSpec.Builder actionClass = Annotations.builder("ActionClass");
            roles.forEach(role -> actionClass.addMember("value", "$T.class", roleClass.apply(role)));
            annotations.add(actionClass.build());
        }
        if (!action.restMethods().isEmpty()) {
            hand.add("REST goes on to " + String.join(", ", action.restMethods())
                    + ". Make each an action with its method, and keep this stub until the last has moved.");
        }
        ownAttributes(action).forEach((name, values) -> {
            AnnotationSpec.Builder attribute = Annotations.builder("Attribute").addMember("name", "$S", name);
            values.forEach(value -> attribute.addMember("value", "$S", value));
            annotations.add(attribute.build());
        });
        return annotations;
    }

    /** The attributes that only the application gives a meaning. */
    static Map<String, List<String>> ownAttributes(PerlAction action) {
        Map<String, List<String>> own = new TreeMap<>(action.attributes());
        own.keySet().removeIf(name -> RouteAnnotations.ATTRIBUTES.contains(name) || NOT_COPIED.contains(name));
        return own;
    }
}
