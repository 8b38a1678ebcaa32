package io.catalyst.autoconfigure;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/** Leaves the keys of an optional module to that module, and stops start-up if it is not there to take them. */
final class ModuleKeys extends AbstractBindHandler {

    private static final ConfigurationPropertyName CATALYST = ConfigurationPropertyName.of("catalyst");

    private static final List<OptionalModule> MODULES = List.of(
            new OptionalModule("bridge", "io.catalyst.bridge.BridgeProperties", "url"),
            new OptionalModule("tt", "io.catalyst.tt.internal.spring.TemplateProperties", "include-path"));

    ModuleKeys(BindHandler parent) {
        super(parent);
    }

    @Override
    public void onFinish(
            ConfigurationPropertyName name, Bindable<?> target, BindContext context, @Nullable Object result)
            throws Exception {
        if (target.getType().toClass() != CatalystProperties.class) {
            super.onFinish(name, target, context, result);
            return;
        }
        Set<ConfigurationProperty> unknown = new TreeSet<>();
        try {
            super.onFinish(name, target, context, result);
        } catch (UnboundConfigurationPropertiesException ex) {
            unknown.addAll(ex.getUnboundProperties());
        }
        for (OptionalModule module : MODULES) {
            ConfigurationPropertyName prefix = CATALYST.append(module.name());
            boolean used = unknown.removeIf(property -> prefix.isAncestorOf(property.getName()));
            for (ConfigurationPropertySource source : context.getSources()) {
                used |= source.getConfigurationProperty(prefix.append(module.mainKey())) != null;
            }
            // Boot's own report would print the values, and one may be a secret.
            Assert.state(
                    !used || ClassUtils.isPresent(module.className(), null),
                    () -> prefix
                            + ".* is set, but its module is missing. Add the dependency io.catalyst:catalyst-spring-boot-"
                            + module.name() + ", or remove those properties.");
        }
        if (!unknown.isEmpty()) {
            throw new UnboundConfigurationPropertiesException(unknown);
        }
    }

    /**
     * The module {@code catalyst-spring-boot-NAME}, which has the keys {@code catalyst.NAME.*}.
     *
     * @param mainKey counts as an environment variable too, where Boot takes no key for unknown
     */
    private record OptionalModule(String name, String className, String mainKey) {}
}
