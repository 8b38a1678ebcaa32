package io.catalyst.autoconfigure;

import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Names;
import io.catalyst.internal.dispatch.SharedViews;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.routing.Regexes;
import io.catalyst.view.JsonView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.boot.context.properties.PropertyMapper;
import org.springframework.context.ApplicationContext;
import org.springframework.util.StringUtils;
import tools.jackson.databind.json.JsonMapper;

/** Applies the properties of each JSON view to the bean of that name, or to a new view if there is none. */
record JsonViews(ApplicationContext beans, JsonMapper mapper) {

    /** Returns the components, with the views that only the properties declare. */
    List<Component> addTo(List<Component> found, CatalystProperties properties) {
        List<Component> all = new ArrayList<>(found);
        configure("JSON", "catalyst.json", properties.getJson(), all);
        properties.getJsonViews().forEach((name, own) -> configure(name, "catalyst.json-views." + name, own, all));
        return all;
    }

    private void configure(String name, String property, JsonViewProperties properties, List<Component> all) {
        List<Component> views =
                all.stream().filter(each -> each.kind() == Component.Kind.VIEW).toList();
        List<Component> named = Names.select(name, views, Component::names);
        if (named.isEmpty()) {
            JsonView view = new JsonView(mapper);
            apply(properties, property, view);
            SharedViews.add(view, beans);
            all.add(new Component(new Names(Component.Kind.VIEW, List.of(name)), JsonView.class, () -> view));
        }
        for (Component component : named) {
            if (component.bean() instanceof JsonView view) {
                apply(properties, property, view);
            } else if (!name.equals("JSON") || properties.getExposeStash() != null) {
                throw new SetupException(
                        property,
                        "configures a " + component.type().getName() + ", which is not a JsonView",
                        "Extend JsonView, or use another name.");
            }
        }
    }

    private void apply(JsonViewProperties properties, String property, JsonView view) {
        expose(properties.getExposeStash(), property + ".expose-stash", view);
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

    private static void expose(@Nullable Object exposed, String property, JsonView view) {
        if (exposed instanceof List<?> keys) {
            view.setExposeStash(keys.stream().map(String::valueOf).toList());
        } else if (exposed instanceof String text) {
            if (text.startsWith("/") || text.startsWith("qr/")) {
                int start = text.indexOf('/') + 1;
                int end = text.lastIndexOf('/');
                String flags = text.substring(end + 1);
                if (end < start || !flags.matches("[imsx]*")) {
                    throw new SetupException(property, "has the bad regex \"" + text + "\"", "Write it as /regex/.");
                }
                view.setExposeStash(Regexes.compile(
                        (flags.isEmpty() ? "" : "(?" + flags + ")") + text.substring(start, end), property));
            } else if (text.isBlank() || text.contains(",") || (text.startsWith("[") && text.endsWith("]"))) {
                view.setExposeStash(List.of(StringUtils.tokenizeToStringArray(text, "[,]")));
            } else {
                view.setExposeStash(text);
            }
        }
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
