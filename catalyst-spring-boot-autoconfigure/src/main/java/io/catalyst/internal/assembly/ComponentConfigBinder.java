package io.catalyst.internal.assembly;

import io.catalyst.ComponentConfig;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Components;
import io.catalyst.internal.dispatch.Names;
import io.catalyst.internal.scan.ControllerBean;
import io.catalyst.internal.text.NearNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.BindMethod;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;

/** Binds {@code catalyst.components.<name>.*}: onto the bean of that name, and for whoever asks. */
public final class ComponentConfigBinder implements ComponentConfig, BeanPostProcessor {

    private static final ConfigurationPropertyName COMPONENTS = ConfigurationPropertyName.of("catalyst.components");

    private final Environment environment;
    private final Map<String, ConfigurationPropertyName> prefixes = new LinkedHashMap<>();
    private final Set<ConfigurationPropertyName> declared = new LinkedHashSet<>();
    private final Set<ConfigurationPropertyName> used = ConcurrentHashMap.newKeySet();
    private final Set<ConfigurationPropertyName> visited = ConcurrentHashMap.newKeySet();

    public ComponentConfigBinder(Environment environment) {
        this.environment = environment;
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource names) {
                names.stream().filter(COMPONENTS::isAncestorOf).forEach(declared::add);
            }
        }
        declared.forEach(name ->
                prefixes.putIfAbsent(name.getElement(2, ConfigurationPropertyName.Form.ORIGINAL), name.chop(3)));
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String beanName) {
        if (!prefixes.isEmpty()) {
            Names names = AnnotatedElementUtils.hasAnnotation(bean.getClass(), Controller.class)
                    ? ControllerBean.of(beanName, ClassUtils.getUserClass(bean)).names()
                    : Names.of(Component.kindOf(ResolvableType.forInstance(bean)), beanName, bean.getClass());
            ConfigurationPropertyName prefix = prefixes.get(names.bestOf(prefixes.keySet()));
            if (prefix != null) {
                binder(Map.of())
                        .bind(prefix, Bindable.ofInstance(bean).withBindMethod(BindMethod.JAVA_BEAN), new Merging());
            }
        }
        return bean;
    }

    @Override
    public <T> T bind(String name, Class<T> type, Map<String, ?> defaults) {
        ConfigurationPropertyName prefix = Stream.of(Component.Kind.values())
                .map(kind ->
                        new Names(kind, List.of(Objects.requireNonNullElse(Names.withoutPrefix(name, kind), name))))
                .map(names -> names.bestOf(prefixes.keySet()))
                .filter(Objects::nonNull)
                .max(Comparator.comparing(
                        spelling -> NearNames.key(spelling).length())) // The one that states its kind.
                .map(prefixes::get)
                .orElse(COMPONENTS.append("defaults-only"));
        Map<String, Object> flat = new LinkedHashMap<>();
        flatten(prefix.toString(), defaults, flat);
        return binder(flat).bindOrCreate(prefix, Bindable.of(type), new Merging());
    }

    private static void flatten(String prefix, Map<?, ?> values, Map<String, Object> flat) {
        values.forEach((key, value) -> {
            String name = prefix + (key.toString().matches("[\\w-]+") ? "." + key : "[" + key + "]");
            if (value instanceof Map<?, ?> nested) {
                flatten(name, nested, flat);
            } else if (value != null) {
                flat.put(name, value);
            }
        });
    }

    private Binder binder(Map<String, Object> defaults) {
        List<ConfigurationPropertySource> sources = new ArrayList<>();
        ConfigurationPropertySources.get(environment).forEach(sources::add);
        sources.add(new MapConfigurationPropertySource(defaults));
        return new Binder(sources, new PropertySourcesPlaceholdersResolver(environment));
    }

    /** Returns the properties that no component took. One whose bean is lazy has the benefit of the doubt. */
    public List<String> unused(Components components) {
        return declared.stream()
                .filter(name ->
                        !used.contains(name) && !(name.isLastElementIndexed() && used.contains(name.getParent())))
                .filter(name -> visited.contains(name.chop(3))
                        || components
                                .candidates(null, name.getElement(2, ConfigurationPropertyName.Form.ORIGINAL))
                                .isEmpty())
                .map(ConfigurationPropertyName::toString)
                .toList();
    }

    /** Boot replaces the entries of a map that has defaults. This merges into them, and notes what was bound. */
    private final class Merging implements BindHandler {

        private final Map<ConfigurationPropertyName, Map<?, ?>> defaults = new HashMap<>();

        @Override
        @SuppressWarnings("unchecked") // The value is checked against the target's class.
        public <T> Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
            visited.add(name);
            Map<?, ?> parent = defaults.get(name.getParent());
            Class<?> type = target.getType().toClass();
            Object existing =
                    parent == null ? null : parent.get(name.getLastElement(ConfigurationPropertyName.Form.ORIGINAL));
            existing = existing instanceof Map<?, ?> map ? new LinkedHashMap<>(map) : existing;
            boolean merges = type.isInstance(existing)
                    && type != Object.class
                    && !type.isRecord()
                    && !BeanUtils.isSimpleProperty(type)
                    && !(existing instanceof Collection);
            Bindable<T> merged = merges ? target.withExistingValue((T) existing) : target;
            Supplier<T> value = Map.class.isAssignableFrom(type) ? merged.getValue() : null;
            if (value != null && value.get() instanceof Map<?, ?> map) {
                defaults.put(name, map);
            }
            return merged;
        }

        @Override
        public Object onSuccess(
                ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
            used.add(name);
            return result;
        }
    }
}
