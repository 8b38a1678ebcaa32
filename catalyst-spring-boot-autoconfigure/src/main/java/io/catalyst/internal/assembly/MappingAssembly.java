package io.catalyst.internal.assembly;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.MappingPlanner;
import io.catalyst.internal.chained.ChainedMapping;
import io.catalyst.internal.chained.ChainedMappings;
import io.catalyst.internal.chained.LinkValueAdvice;
import io.catalyst.internal.chained.MappingInvoker;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.routing.ActionSpec;
import io.catalyst.internal.routing.ChainPrefix;
import io.catalyst.internal.scan.ActionSource;
import io.catalyst.internal.scan.MappingSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Joins the methods that Spring maps to the links that they name. */
public final class MappingAssembly {
    private final ActionRegistry registry;
    private final Invokers invokers;
    private final MvcSupport mvc;
    private final ChainedMappings mappings = new ChainedMappings();
    private final List<Miss> misses = new ArrayList<>();

    /**
     * A mapping to which the {@code @Chained} of its class does not apply, since a pattern does not begin with that
     * route.
     */
    public record Miss(ActionSource mapping, String pattern, ChainPrefix prefix) {
        public String fault() {
            return "has the path " + pattern + ", which does not begin with " + prefix + ", the route of its link "
                    + mapping.declaration().parentPath();
        }
    }

    MappingAssembly(ActionRegistry registry, Invokers invokers, MvcSupport mvc) {
        this.registry = registry;
        this.invokers = invokers;
        this.mvc = mvc;
    }

    public ChainedMappings mappings() {
        return mappings;
    }

    public List<Miss> misses() {
        return misses;
    }

    void addAll(List<MappingSource> sources) {
        if (sources.isEmpty()) {
            return;
        }
        if (!mvc.context().containsLocalBean(LinkValueAdvice.NAME)) {
            throw sources.get(0)
                    .source()
                    .declaration()
                    .fail(
                            "is in a bean whose declared type hides its controller, so the model would lack the links' values",
                            "Have the @Bean method return the controller's class.");
        }
        MultiValueMap<List<Object>, RequestMappingInfo> registered = new LinkedMultiValueMap<>();
        Map<Object, Class<?>> types = new HashMap<>();
        sources.forEach(each -> types.put(
                each.source().controller().beanName(),
                each.source().controller().type()));
        mvc.context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .forEach((info, handler) -> registered.add(
                        List.of(
                                handler.getBean(),
                                BridgeMethodResolver.getMostSpecificMethod(
                                        handler.getMethod(), types.get(handler.getBean()))),
                        info));
        for (MappingSource each : sources) {
            add(
                    each,
                    registered.getOrDefault(
                            List.of(
                                    each.source().controller().beanName(),
                                    each.source().method()),
                            List.of()));
        }
    }

    /** Takes what Spring's mapping has registered for the method. */
    public void add(MappingSource mapping, List<RequestMappingInfo> infos) {
        ActionSource source = mapping.source();
        List<ActionSpec> links = registry.table().linksAbove(source.declaration());
        MappingInvoker code = invokers.ofMapping(
                source,
                new MappingPlanner(
                        mvc.claims(),
                        links.stream()
                                .map(link -> ((MethodInvoker) registry.of(link).code()).source())
                                .toList()));
        List<String> patterns = infos.stream()
                .flatMap(info -> info.getPatternValues().stream())
                .sorted()
                .toList();
        ChainPrefix prefix = new ChainPrefix(links);
        for (String pattern : patterns) {
            if (prefix.variablesIn(pattern) == null) {
                refuseOrNote(new Miss(source, pattern, prefix), mapping.byClass() && !needsItsLinks(code));
                return;
            }
        }
        Set<String> methods = infos.stream()
                .flatMap(info -> info.getMethodsCondition().getMethods().stream())
                .map(RequestMethod::name)
                .collect(Collectors.toCollection(TreeSet::new));
        BoundAction endpoint = registry.adopt(source.declaration(), code.signature(), code, patterns, methods);
        for (BoundAction guard : registry.guardsOf(endpoint)) {
            if (guard.isUnported()) {
                throw source.declaration()
                        .fail("is chained below " + guard + ", which is @Unported", "Port that first.");
            }
        }
        mappings.add(new ChainedMapping(endpoint));
    }

    /** Without its links, such a method would get an object that the client fills in. */
    private static boolean needsItsLinks(MappingInvoker code) {
        return code.binder().arguments().stream()
                .anyMatch(each -> !(each instanceof Argument.Resolved)
                        && !(each instanceof Argument.Form form && form.use() == Argument.Form.Use.FIND));
    }

    private void refuseOrNote(Miss miss, boolean harmless) {
        if (!harmless) {
            throw miss.mapping()
                    .declaration()
                    .fail(
                            miss.fault(),
                            "Begin the path with the same literals, and with one whole variable for each capture. Or chain the method to another link.");
        }
        misses.add(miss);
    }
}
