package io.catalyst.port;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import java.util.List;

/** The starter's annotations, by name, since the tool does not carry the starter. */
final class Annotations {
    private Annotations() {}

    static AnnotationSpec.Builder builder(String name) {
        return AnnotationSpec.builder(ClassName.get("io.catalyst.annotation", name));
    }

    static AnnotationSpec of(String name, String... values) {
        return of(name, List.of(values));
    }

    static AnnotationSpec of(String name, List<String> values) {
        AnnotationSpec.Builder annotation = builder(name);
        values.forEach(value -> annotation.addMember("value", "$S", value));
        return annotation.build();
    }

    static AnnotationSpec of(String name, int value) {
        return builder(name).addMember("value", "$L", value).build();
    }
}
