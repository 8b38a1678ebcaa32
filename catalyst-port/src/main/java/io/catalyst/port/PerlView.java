package io.catalyst.port;

import java.util.List;
import java.util.Map;

/**
 * A view in a dump.
 *
 * @param config its plain options, each a text or a list of texts
 * @param omitted the names of its other options
 */
record PerlView(String name, boolean templateToolkit, Map<String, Object> config, List<String> omitted) {}
