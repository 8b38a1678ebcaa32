package io.catalyst.internal.http;

import io.catalyst.internal.input.ClientError;
import io.catalyst.internal.text.Quoted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.util.MultiValueMap;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;
import tools.jackson.databind.util.NameTransformer;

/**
 * Gives a form's flat fields the shape of the type that Jackson will make of them: {@code a.b} and {@code a[0]} nest,
 * and a checkbox is a boolean. Jackson still does the binding, so its names and exclusions hold.
 */
public final class FormTree {

    private static final int DEEPEST = 32;

    /** The first key of a name, as {@code a}, {@code .a} or {@code [a]}. */
    private static final Pattern KEY = Pattern.compile("\\[([^\\]]*)]|\\.?([^.\\[]+)");

    private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");

    private final JsonMapper mapper;
    private final Map<JavaType, Map<String, Property>> properties = new ConcurrentHashMap<>();

    /** A field, and what is left of its name below the node that is being built. */
    private record Field(String name, String rest, List<String> values) {}

    /** A property under the name that it has in the form, and whether a constructor takes it. */
    private record Property(String name, JavaType type, boolean constructed) {}

    public FormTree(JsonMapper mapper) {
        this.mapper = mapper;
    }

    JsonNode of(MultiValueMap<String, String> form, Class<?> type) {
        List<Field> fields = new ArrayList<>(form.size());
        form.forEach((name, values) -> fields.add(new Field(name, name, values)));
        return object(fields, mapper.constructType(type), 0);
    }

    private JsonNode shape(List<Field> fields, JavaType declared, int depth) {
        JavaType type = declared.isReferenceType() ? declared.getReferencedType() : declared;
        long leaves = fields.stream()
                .filter(field -> field.rest().isEmpty() || field.rest().equals("[]"))
                .count();
        if (leaves == fields.size()) {
            List<String> values =
                    fields.stream().flatMap(field -> field.values().stream()).toList();
            if (type.isPrimitive()
                    && !isBoolean(type)
                    && (values.get(0).isBlank() || values.get(0).strip().equals("null"))) {
                requireOptional(fields.get(0).name());
            }
            return leaf(values, type);
        }
        if (leaves > 0 || depth > DEEPEST) {
            throw ClientError.badRequest("The form field "
                    + Quoted.of(fields.get(0).name())
                    + (leaves > 0 ? " is used both as a value and as a group of fields" : " is nested too deeply"));
        }
        return type.isCollectionLikeType() || type.isArrayType()
                ? array(fields, type.getContentType(), depth)
                : object(fields, type, depth);
    }

    private JsonNode leaf(List<String> values, JavaType type) {
        if (isBoolean(type)) {
            // A hidden field before a checkbox gives the value for when it is not ticked.
            String last = values.get(values.size() - 1);
            return switch (last.toLowerCase(Locale.ROOT)) {
                case "on", "yes", "1" -> BooleanNode.TRUE;
                case "off", "no", "0" -> BooleanNode.FALSE;
                default -> last.isEmpty() && type.isPrimitive() ? BooleanNode.FALSE : StringNode.valueOf(last);
            };
        }
        JavaType element = type.isCollectionLikeType() || type.isArrayType() ? type.getContentType() : null;
        boolean shaped = element != null && (isBoolean(element) || element.isEnumType());
        if (values.size() == 1 && !shaped) {
            // The empty option of a select chooses no constant.
            return type.isEnumType() && values.get(0).isBlank()
                    ? NullNode.getInstance()
                    : StringNode.valueOf(values.get(0));
        }
        return arrayOf(values.stream()
                .map(value -> shaped ? leaf(List.of(value), type.getContentType()) : StringNode.valueOf(value)));
    }

    private JsonNode arrayOf(Stream<JsonNode> elements) {
        ArrayNode array = mapper.createArrayNode();
        elements.filter(element -> !element.isNull()).forEach(array::add);
        return array;
    }

    private static boolean isBoolean(JavaType type) {
        return type.hasRawClass(boolean.class) || type.hasRawClass(Boolean.class);
    }

    /** The indexes give only the order: a page that removes a row leaves a gap, and a huge index must cost nothing. */
    private JsonNode array(List<Field> fields, JavaType element, int depth) {
        Map<Integer, List<Field>> rows = new TreeMap<>();
        for (Field field : fields) {
            Matcher key = KEY.matcher(field.rest());
            if (!key.lookingAt() || !INDEX.matcher(textOf(key)).matches()) {
                throw ClientError.badRequest(
                        "The form field " + Quoted.of(field.name()) + " needs a number as its index");
            }
            rows.computeIfAbsent(Integer.valueOf(textOf(key)), index -> new ArrayList<>(1))
                    .add(below(field, key));
        }
        return arrayOf(rows.values().stream().map(row -> shape(row, element, depth + 1)));
    }

    private JsonNode object(List<Field> fields, JavaType type, int depth) {
        boolean open = type.isMapLikeType() || type.isJavaLangObject();
        Map<String, Property> known = open ? Map.of() : properties.computeIfAbsent(type, this::propertiesOf);
        Map<String, List<Field>> groups = new LinkedHashMap<>();
        for (Field field : fields) {
            String whole =
                    depth > 0 && field.rest().startsWith(".") ? field.rest().substring(1) : field.rest();
            Matcher key = KEY.matcher(field.rest());
            // A name that the type has with its dots, or does not have at all, stays whole.
            boolean nests = key.lookingAt()
                    && !known.containsKey(whole)
                    && (known.containsKey(textOf(key)) || (open && depth > 0));
            groups.computeIfAbsent(nests ? textOf(key) : whole, name -> new ArrayList<>(1))
                    .add(nests ? below(field, key) : new Field(field.name(), "", field.values()));
        }
        ObjectNode object = mapper.createObjectNode();
        JavaType other = type.isMapLikeType() ? type.getContentType() : mapper.constructType(Object.class);
        groups.forEach((name, group) -> object.set(
                name, shape(group, known.containsKey(name) ? known.get(name).type() : other, depth + 1)));
        Set<Property> sent = groups.keySet().stream().map(known::get).collect(Collectors.toSet());
        for (Property property : known.values()) {
            if (!property.constructed() || sent.contains(property)) {
                continue;
            }
            if (property.type().hasRawClass(boolean.class)) {
                object.put(property.name(), false); // A checkbox that is not ticked is not sent.
            } else if (property.type().isPrimitive()) {
                requireOptional(property.name());
            }
        }
        return object;
    }

    /** A number that is left out is not zero, unless the mapper says so. */
    private void requireOptional(String name) {
        if (mapper.isEnabled(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)) {
            throw ClientError.badRequest("The value of the form field " + Quoted.of(name) + " is missing");
        }
    }

    private static String textOf(Matcher key) {
        return key.group(1) != null ? key.group(1) : key.group(2);
    }

    private static Field below(Field field, Matcher key) {
        return new Field(field.name(), field.rest().substring(key.end()), field.values());
    }

    /** Returns the properties by name and by alias, with those of an unwrapped property in its place. */
    private Map<String, Property> propertiesOf(JavaType type) {
        Map<String, Property> byName = new HashMap<>();
        collect(type, NameTransformer.NOP, new HashSet<>(), byName);
        return byName;
    }

    private void collect(JavaType type, NameTransformer names, Set<JavaType> enclosing, Map<String, Property> byName) {
        if (BeanUtils.isSimpleValueType(type.getRawClass()) || !enclosing.add(type)) {
            return;
        }
        DeserializationConfig config = mapper.deserializationConfig();
        ClassIntrospector introspector = config.classIntrospectorInstance().forOperation(config);
        for (BeanPropertyDefinition found : introspector
                .introspectForDeserialization(type, introspector.introspectClassAnnotations(type))
                .findProperties()) {
            NameTransformer unwrapping = found.getPrimaryMember() == null
                    ? null
                    : config.getAnnotationIntrospector()
                            .findUnwrappingNameTransformer(config, found.getPrimaryMember());
            if (unwrapping != null) {
                collect(
                        found.getPrimaryType(),
                        NameTransformer.chainedTransformer(names, unwrapping),
                        enclosing,
                        byName);
            } else {
                Property property = new Property(
                        names.transform(found.getName()), found.getPrimaryType(), found.hasConstructorParameter());
                byName.put(property.name(), property);
                found.findAliases()
                        .forEach(alias -> byName.putIfAbsent(names.transform(alias.getSimpleName()), property));
            }
        }
        enclosing.remove(type);
    }
}
