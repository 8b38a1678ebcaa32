package io.catalyst.tt.internal.spring;

import io.catalyst.tt.internal.engine.IncludePath;
import java.util.List;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProvider;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/** Tells Boot of the error pages and the welcome page. It is asked before there are any beans. */
final class TemplateAvailability implements TemplateAvailabilityProvider {
    @Override
    public boolean isTemplateAvailable(
            String view, Environment environment, ClassLoader classLoader, ResourceLoader loader) {
        Binder binder = Binder.get(environment);
        String file = view
                + binder.bind("catalyst.tt.extension", String.class)
                        .orElseGet(() -> TemplateProperties.DEFAULT_EXTENSION);
        return environment.getProperty("catalyst.enabled", Boolean.class, true)
                && IncludePath.isSafe(file)
                && TemplateSettings.folders(
                                binder.bind("catalyst.tt.include-path", Bindable.listOf(String.class))
                                        .orElseGet(() -> List.of(TemplateProperties.DEFAULT_PATH)),
                                loader)
                        .stream()
                        .anyMatch(folder -> folder.has(file));
    }
}
