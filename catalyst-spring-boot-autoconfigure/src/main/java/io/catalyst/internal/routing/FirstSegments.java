package io.catalyst.internal.routing;

import java.util.BitSet;
import java.util.Set;

/**
 * The segments that routes start with, as one bit for each hash code. Every request of the application is put to it, so
 * it copies nothing. Now and then it lets a foreign path through, which the table then fails to match.
 */
final class FirstSegments {

    private static final int BITS_PER_SEGMENT = 64;

    private final int mask;
    private final BitSet hashes;

    FirstSegments(Set<String> segments) {
        this.mask = Integer.highestOneBit((segments.size() + 1) * BITS_PER_SEGMENT) * 2 - 1;
        this.hashes = new BitSet(mask + 1);
        for (String segment : segments) {
            hashes.set(segment.hashCode() & mask);
        }
    }

    /** Returns false only if the encoded path starts with none of the segments. */
    boolean mayStart(String rawPath) {
        if (rawPath.length() < 2 || rawPath.charAt(0) != '/') {
            return true;
        }
        int hash = 0;
        for (int i = 1; i < rawPath.length() && rawPath.charAt(i) != '/'; i++) {
            char c = rawPath.charAt(i);
            if (c == '%' || c == ';') {
                return true;
            }
            hash = 31 * hash + c; // As String.hashCode is specified.
        }
        return hashes.get(hash & mask);
    }
}
