package io.catalyst.internal.scan;

import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.Attribute;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Methods;
import io.catalyst.internal.routing.Attributes;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;

/** Turns annotations into Catalyst's attributes: a name with a list of values. */
final class AttributeReader {

    static final String ACTION_NAME = "ActionName";

    private static final String PACKAGE = Chained.class.getPackageName();
    private static final Set<Class<?>> SKIPPED = Set.of(CatalystController.class, Attribute.Several.class);

    /** The key that each type of annotation has among the attributes, or an empty one if it is none. */
    private static final ClassValue<String> KEYS = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            if (!type.getPackageName().equals(PACKAGE) || SKIPPED.contains(type)) {
                return "";
            }
            String name = type == Methods.class ? Attributes.METHOD : type.getSimpleName();
            return ShortForms.ALL.contains("@" + name) ? "@" + name : name;
        }
    };

    private AttributeReader() {}

    /** Reads the nearest declaration that has any attribute, so that an override inherits all of them or none. */
    static Map<String, List<String>> ofMethod(Method method) {
        List<MergedAnnotation<Annotation>> found = find(method);
        List<MergedAnnotation<Annotation>> nearest = new ArrayList<>();
        for (MergedAnnotation<Annotation> each : found) {
            if (each.getAggregateIndex() == found.get(0).getAggregateIndex() && !isOutranked(each, found)) {
                nearest.add(each);
            }
        }
        return read(nearest);
    }

    /** Where only one value makes sense, a direct annotation overrides that of a composed one. */
    private static boolean isOutranked(
            MergedAnnotation<Annotation> annotation, List<MergedAnnotation<Annotation>> all) {
        return annotation.getDistance() > 0
                && (Attributes.SINGLE.contains(annotation.getType().getSimpleName())
                        || annotation.getType().equals(Link.class))
                && all.stream()
                        .anyMatch(other -> other.getType().equals(annotation.getType())
                                && other.getAggregateIndex() == annotation.getAggregateIndex()
                                && other.getDistance() < annotation.getDistance());
    }

    /** Reads the attributes that a controller and its supertypes give to every action. */
    static Map<String, List<String>> ofController(Class<?> type) {
        return read(find(type).stream()
                .filter(each -> each.getType().equals(ActionClass.class)
                        || each.getType().equals(Attribute.class)
                        || each.getType().equals(Chained.class))
                .sorted(Comparator.comparingInt(each -> -each.getAggregateIndex()))
                .toList());
    }

    private static List<MergedAnnotation<Annotation>> find(AnnotatedElement element) {
        List<MergedAnnotation<Annotation>> found = new ArrayList<>();
        for (MergedAnnotation<Annotation> each :
                MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)) {
            if (!KEYS.get(each.getType()).isEmpty()) {
                found.add(each);
            }
        }
        return found;
    }

    private static Map<String, List<String>> read(List<MergedAnnotation<Annotation>> annotations) {
        Map<String, List<String>> attributes = new LinkedHashMap<>();
        for (MergedAnnotation<Annotation> annotation : annotations) {
            boolean custom = annotation.getType().equals(Attribute.class);
            String name = custom ? annotation.getString("name") : KEYS.get(annotation.getType());
            Object value = Attributes.FLAGS.contains(name)
                    ? null
                    : annotation.getValue("value").orElse(null);
            boolean unset = CatalystController.DEFAULT.equals(value);
            if (unset && ShortForms.METHODS.contains(name)) {
                continue; // It only names its method, as its own @Methods does.
            }
            List<String> values = attributes.computeIfAbsent(name, key -> new ArrayList<>(1));
            if (value == null || value.equals(-1) || (unset && name.equals(ShortForms.LINK))) {
                continue;
            }
            for (Object each : value instanceof Object[] several ? several : new Object[] {value}) {
                String text = each instanceof Class<?> type ? type.getName() : each.toString();
                if (custom || !values.contains(text)) {
                    values.add(text);
                }
            }
        }
        return attributes;
    }
}
