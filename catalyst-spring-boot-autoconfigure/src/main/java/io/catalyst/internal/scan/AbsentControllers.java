package io.catalyst.internal.scan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** In a test slice, finds the controller that has a missing parent, among the classes that the slice left out. */
final class AbsentControllers {

    private AbsentControllers() {}

    static void requireParents(
            List<ActionSource> actions,
            List<ActionSource> children,
            ConfigurableListableBeanFactory beans,
            BiFunction<ControllerBean, String, Boolean> declares) {
        Set<String> known = actions.stream()
                .map(action -> action.declaration().privatePath())
                .collect(Collectors.toSet());
        for (ActionSource action : children) {
            String parent = action.declaration().parentPath();
            if (parent.equals("/") || known.contains(parent)) {
                continue;
            }
            Class<?> child = action.controller().type();
            List<String> packages = AutoConfigurationPackages.has(beans)
                    ? AutoConfigurationPackages.get(beans)
                    : List.of(child.getPackageName());
            ClassPathScanningCandidateComponentProvider scanner =
                    new ClassPathScanningCandidateComponentProvider(false);
            scanner.addIncludeFilter(new AnnotationTypeFilter(Controller.class));
            Optional<ControllerBean> owner = packages.stream()
                    .flatMap(name -> scanner.findCandidateComponents(name).stream())
                    .map(found -> ClassUtils.resolveClassName(
                            Objects.requireNonNull(found.getBeanClassName()), child.getClassLoader()))
                    .map(type -> ControllerBean.of(StringUtils.uncapitalize(type.getSimpleName()), type))
                    .filter(controller -> declares.apply(controller, parent))
                    .findFirst();
            if (owner.isPresent()) {
                String name = owner.get().type().getSimpleName();
                throw action.declaration()
                        .fail(
                                "is chained to " + parent + ", but its controller " + name + " is not in this test",
                                "List " + name + ".class beside " + child.getSimpleName()
                                        + ".class, as in @WebMvcTest.");
            }
        }
    }
}
