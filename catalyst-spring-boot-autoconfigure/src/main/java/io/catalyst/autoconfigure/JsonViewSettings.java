package io.catalyst.autoconfigure;

import io.catalyst.internal.assembly.JsonViews;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.view.JsonView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.boot.context.properties.PropertyMapper;
import tools.jackson.databind.json.JsonMapper;

/** Turns the properties of the JSON views into calls of their setters. */
record JsonViewSettings(BeanFactory beans) {

    List<JsonViews.Declared> of(CatalystProperties properties) {
        List<JsonViews.Declared> views =
                new ArrayList<>(List.of(declare("JSON", "catalyst.json", properties.getJson())));
        properties.getJsonViews().forEach((name, own) -> views.add(declare(name, "catalyst.json-views." + name, own)));
        return views;
    }

    private JsonViews.Declared declare(String name, String property, JsonViewProperties properties) {
        return new JsonViews.Declared(
                name, property, properties.getExposeStash(), view -> apply(properties, property, view));
    }

    private void apply(JsonViewProperties properties, String property, JsonView view) {
        set(
                property + ".json-driver",
                properties.getJsonDriver(),
                name -> view.setJsonDriver(beans.getBean(name, JsonMapper.class)));
        set(property + ".encoding", properties.getEncoding(), view::setEncoding);
        set(property + ".callback-param", properties.getCallbackParam(), view::setCallbackParam);
        PropertyMapper map = PropertyMapper.get();
        map.from(properties.getAllowCallback()).to(view::setAllowCallback);
        map.from(properties.getNoXJsonHeader()).to(view::setNoXJsonHeader);
        map.from(properties.getUseForceBom()).to(view::setUseForceBom);
        JsonViewProperties.EncoderArgs args = properties.getJsonEncoderArgs();
        map.from(args.getPretty()).to(on -> view.setJsonEncoderArg(JsonView.EncoderArg.PRETTY, on));
        map.from(args.getAscii()).to(on -> view.setJsonEncoderArg(JsonView.EncoderArg.ASCII, on));
        map.from(args.getCanonical()).to(on -> view.setJsonEncoderArg(JsonView.EncoderArg.CANONICAL, on));
    }

    private static void set(String property, @Nullable String value, Consumer<String> setter) {
        try {
            Optional.ofNullable(value).ifPresent(setter);
        } catch (IllegalArgumentException | NoSuchBeanDefinitionException | BeanNotOfRequiredTypeException bad) {
            throw new SetupException(
                    property, "cannot be \"" + value + "\" (" + bad + ")", "Correct it, or leave it out.");
        }
    }
}
