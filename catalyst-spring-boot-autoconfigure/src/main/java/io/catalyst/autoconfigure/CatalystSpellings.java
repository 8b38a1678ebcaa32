package io.catalyst.autoconfigure;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;

/**
 * Lets {@code catalyst.*} be written as in a Catalyst application's configuration. Other properties are not affected.
 */
final class CatalystSpellings extends AbstractBindHandler {

    private static final ConfigurationPropertyName CATALYST = ConfigurationPropertyName.of("catalyst");

    CatalystSpellings(BindHandler parent) {
        super(parent);
    }

    /** As an Object, {@code expose_stash: [foo]} would bind to null, and so expose the whole stash. */
    @Override
    @SuppressWarnings("unchecked") // The target is an Object, which may as well be a list.
    public <T> @Nullable Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
        if (target.getType().toClass() == Object.class
                && CATALYST.isAncestorOf(name)
                && name.getLastElement(ConfigurationPropertyName.Form.UNIFORM).equals("exposestash")) {
            return super.onStart(
                    name,
                    (Bindable<T>) (isList(name, context) ? Bindable.listOf(String.class) : Bindable.of(String.class)),
                    context);
        }
        return super.onStart(name, target, context);
    }

    private static boolean isList(ConfigurationPropertyName name, BindContext context) {
        for (ConfigurationPropertySource source : context.getSources()) {
            if (source.getConfigurationProperty(name) != null) {
                return false;
            }
            if (source.getConfigurationProperty(name.append("[0]")) != null) {
                return true;
            }
        }
        return false;
    }

    /** YAML makes a number of {@code allow_callback: 1}, and Boot converts no number to a boolean. */
    @Override
    public @Nullable Object onFailure(
            ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error) throws Exception {
        ConfigurationProperty property = context.getConfigurationProperty();
        if (CATALYST.isAncestorOf(name)
                && target.getBoxedType().toClass() == Boolean.class
                && property != null
                && property.getValue() instanceof Integer number
                && (number == 0 || number == 1)) {
            return onSuccess(name, target, context, number == 1);
        }
        return super.onFailure(name, target, context, error);
    }
}
