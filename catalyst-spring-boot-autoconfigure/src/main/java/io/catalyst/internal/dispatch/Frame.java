package io.catalyst.internal.dispatch;

import java.util.List;

/**
 * The endpoint that a flow runs for: the one that matched, or the target of a visit.
 *
 * @param links the links to run before it
 * @param values the captures and then the args, as the actions' parameters get them
 */
record Frame(BoundAction endpoint, List<BoundAction> links, List<String> captures, Arguments args, List<?> values) {

    List<?> endpointValues() {
        return endpoint.spec().groupSlots() > 0 || captures.isEmpty()
                ? values
                : values.subList(captures.size(), values.size());
    }
}
