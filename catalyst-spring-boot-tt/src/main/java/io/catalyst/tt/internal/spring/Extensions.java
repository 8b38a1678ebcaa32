package io.catalyst.tt.internal.spring;

import io.catalyst.internal.problem.SetupException;
import io.catalyst.tt.TemplateExtension;
import io.catalyst.tt.TemplateExtension.Helper;
import io.catalyst.tt.internal.context.Exchange;
import io.catalyst.tt.internal.engine.Options;
import io.catalyst.tt.internal.filter.Filter;
import io.catalyst.tt.internal.plugin.Plugin;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Code;
import io.catalyst.tt.internal.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the application's beans have added. It changes only at start-up. */
final class Extensions implements TemplateExtension.Registry {
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");

    private final Map<String, Helper> functions = new HashMap<>();
    private final Map<String, Helper> filters = new HashMap<>();
    private final Map<String, Helper> plugins = new HashMap<>();
    private final Map<String, Helper> methods = new HashMap<>();

    @Override
    public void function(String name, Helper helper) {
        add(functions, "function", name, helper);
    }

    @Override
    public void filter(String name, Helper helper) {
        add(filters, "filter", name, helper);
    }

    @Override
    public void plugin(String name, Helper helper) {
        add(plugins, "plugin", name.toLowerCase(Locale.ROOT), helper);
    }

    @Override
    public void contextMethod(String name, Helper helper) {
        add(methods, "method", name, helper);
    }

    private static void add(Map<String, Helper> helpers, String kind, String name, Helper helper) {
        String origin = "The template " + kind + " \"" + name + "\"";
        if (!NAME.matcher(kind.equals("plugin") ? name.replace('.', '_') : name).matches()) {
            throw new SetupException(
                    origin,
                    "has a name that no template can write",
                    "Start it with a letter, and use only letters, digits and underscores.");
        }
        if (helpers.putIfAbsent(name, helper) != null) {
            throw new SetupException(origin, "is added twice", "Give one of them another name.");
        }
    }

    @Nullable
    Code functionFor(String name, Exchange exchange) {
        return bind(functions.get(name), exchange);
    }

    @Nullable
    Code methodFor(String name, Exchange exchange) {
        return bind(methods.get(name), exchange);
    }

    private static @Nullable Code bind(@Nullable Helper helper, Exchange exchange) {
        return helper == null ? null : args -> new HelperCall(args, exchange).to(helper);
    }

    /** Returns the options with the filters and plugins that were added, bound to one request. */
    Options addTo(Options options, Exchange exchange) {
        if (filters.isEmpty() && plugins.isEmpty()) {
            return options;
        }
        Map<String, Filter> allFilters = new HashMap<>(options.rules().filters());
        filters.forEach((name, helper) -> allFilters.put(name, (input, args) -> {
            List<@Nullable Object> values = Values.listOf(input);
            values.addAll(args.values());
            return new HelperCall(new Args(values, args.page()), exchange).to(helper);
        }));
        Map<String, Plugin> allPlugins = new HashMap<>(options.rules().plugins());
        plugins.forEach((name, helper) -> allPlugins.put(
                name, args -> Objects.requireNonNullElse(new HelperCall(args, exchange).to(helper), "")));
        return options.with(allFilters, allPlugins);
    }
}
