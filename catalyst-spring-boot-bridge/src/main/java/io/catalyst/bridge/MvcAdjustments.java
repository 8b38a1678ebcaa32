package io.catalyst.bridge;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.webmvc.autoconfigure.WebMvcProperties;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.FlashMapManager;

/** Keeps the DispatcherServlet from asking for the session in every request. */
final class MvcAdjustments implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        // The event names the user and the session. MockMvc's servlet is no bean, and goes by the properties.
        if (bean instanceof DispatcherServlet servlet) {
            servlet.setPublishEvents(false);
        } else if (bean instanceof WebMvcProperties properties) {
            properties.setPublishRequestHandledEvents(false);
        } else if (bean instanceof FlashMapManager own && name.equals(DispatcherServlet.FLASH_MAP_MANAGER_BEAN_NAME)) {
            return new PerlFlashMapManager(own);
        }
        return bean;
    }
}
