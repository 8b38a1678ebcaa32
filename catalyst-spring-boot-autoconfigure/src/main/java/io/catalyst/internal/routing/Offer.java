package io.catalyst.internal.routing;

/**
 * The type that a client likes best of those that a route produces.
 *
 * @param rank higher is better
 */
public record Offer(String type, double rank) {}
