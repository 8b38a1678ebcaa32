package io.catalyst.tt.internal.spring;

import io.catalyst.autoconfigure.CatalystAutoConfiguration;
import io.catalyst.internal.check.ModuleCheck;
import io.catalyst.internal.dispatch.Dispatcher;
import io.catalyst.tt.TemplateExtension;
import io.catalyst.tt.internal.context.Application;
import io.catalyst.tt.internal.engine.Options;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.util.function.SingletonSupplier;

/** Adds Template Toolkit to Spring MVC's view resolvers. */
@AutoConfiguration(after = CatalystAutoConfiguration.class)
@ConditionalOnBean(Dispatcher.class)
@EnableConfigurationProperties(TemplateProperties.class)
@ImportRuntimeHints(TemplateToolkitAutoConfiguration.Hints.class)
public final class TemplateToolkitAutoConfiguration {
    @Bean
    TemplateViewResolver catalystTemplateViewResolver(
            TemplateProperties properties,
            ConfigurableApplicationContext beans,
            ObjectProvider<TemplateExtension> added,
            ObjectProvider<Dispatcher> dispatcher) {
        Extensions extensions = new Extensions();
        added.orderedStream().forEach(extension -> extension.extend(extensions));

        Options options = TemplateSettings.options(properties);
        TemplateFiles files =
                new TemplateFiles(TemplateSettings.folders(properties.getIncludePath(), beans), options, beans);
        return new TemplateViewResolver(
                PageNames.of(TemplateSettings.extension(properties.getExtension()), beans),
                files,
                new Renderer(
                        options,
                        files,
                        extensions,
                        SingletonSupplier.of(() -> Application.of(dispatcher.getObject(), beans))));
    }

    @Bean
    ModuleCheck catalystTemplateCheck(TemplateViewResolver resolver) {
        return new TemplateCheck(
                resolver.files(), resolver.names(), resolver.renderer().options());
    }

    /** Makes {@code View::TT} another name of {@code View::HTML}. */
    @Bean
    static BeanFactoryPostProcessor catalystTemplateViewAlias() {
        return beans -> {
            if (beans.containsBean("htmlView") && !beans.containsBean("TT")) {
                beans.registerAlias("htmlView", "TT");
            }
        };
    }

    /** Puts the default folder into a native image. */
    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            hints.resources().registerPattern("templates/**");
        }
    }
}
