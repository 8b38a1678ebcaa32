package io.catalyst.port;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The Java source of one Perl role. It throws, so that no action runs without the check that the role may hold. */
record RoleSource(Role role, ClassName name, List<PerlAction> actions) {
    JavaFile file() {
        ClassName actionRole = ClassName.get("io.catalyst", "ActionRole");
        MethodSpec execute = MethodSpec.methodBuilder("execute")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(Object.class)
                .addParameter(ClassName.get("io.catalyst", "Action"), "action")
                .addParameter(ClassName.get("io.catalyst", "Context"), "c")
                .addParameter(actionRole.nestedClass("Invocation"), "invocation")
                .addException(Exception.class)
                .addComment("Do what Perl does here, and return invocation.proceed() to run the action.")
                .addStatement("throw new $T($S)", UnsupportedOperationException.class, "The " + role + " is not ported")
                .build();
        return JavaFile.builder(
                        name.packageName(),
                        TypeSpec.classBuilder(name)
                                .addSuperinterface(actionRole)
                                .addMethod(execute)
                                .build())
                .indent("    ")
                .skipJavaLangImports(true)
                .build();
    }

    String needsHand() {
        return "The " + role + " is on " + actions.size() + (actions.size() == 1 ? " action. " : " actions. ")
                + name.simpleName() + ".java stands for it, and throws until it is written.";
    }
}
