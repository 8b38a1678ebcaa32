package io.catalyst.autoconfigure;

import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;

/** Marks a {@code @WebMvcTest} slice, where the properties may name controllers and components that are left out. */
@AutoConfiguration
public final class CatalystSliceAutoConfiguration {

    static boolean isActive(ListableBeanFactory beans) {
        return beans.containsBeanDefinition(CatalystSliceAutoConfiguration.class.getName());
    }
}
