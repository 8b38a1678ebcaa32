package io.catalyst.internal.scan;

/**
 * A method that Spring maps, and that is to run below a chain.
 *
 * @param byClass whether only its class has {@code @Chained}
 */
public record MappingSource(ActionSource source, boolean byClass) {}
