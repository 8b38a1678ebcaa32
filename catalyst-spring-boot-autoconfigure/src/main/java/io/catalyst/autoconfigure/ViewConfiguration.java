package io.catalyst.autoconfigure;

import io.catalyst.internal.dispatch.SharedViews;
import io.catalyst.view.JsonView;
import io.catalyst.view.TemplateView;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.ViewResolver;
import tools.jackson.databind.json.JsonMapper;

/** The built-in views. A bean of the same name replaces either. */
@Configuration(proxyBeanMethods = false)
final class ViewConfiguration {

    @Bean
    @ConditionalOnMissingBean(name = "jsonView")
    JsonView jsonView(ObjectProvider<JsonMapper> mapper) {
        return new JsonView(mapper.getIfUnique(JsonMapper::shared));
    }

    @Bean
    @ConditionalOnMissingBean(name = "htmlView")
    TemplateView htmlView(ObjectProvider<ViewResolver> resolvers) {
        return new TemplateView(resolvers);
    }

    @Bean
    static BeanPostProcessor catalystSharedViews(ApplicationContext beans) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof JsonView && beans.containsBean(name) && beans.isSingleton(name)) {
                    SharedViews.add(bean, beans);
                }
                return bean;
            }
        };
    }
}
