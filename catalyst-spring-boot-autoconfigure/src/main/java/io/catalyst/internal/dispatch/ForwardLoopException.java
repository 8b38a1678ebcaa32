package io.catalyst.internal.dispatch;

import java.util.List;

/** Actions nested past the limit. It unwinds every {@code visit} too, or a loop of them would try again and again. */
final class ForwardLoopException extends IllegalStateException {

    private static final long serialVersionUID = 1L;

    ForwardLoopException(String message) {
        super(message);
    }

    static ForwardLoopException past(int limit, List<String> stack, String next) {
        int start = stack.lastIndexOf(next);
        List<String> loop = stack.subList(start >= 0 ? start : Math.max(0, stack.size() - 10), stack.size());
        return new ForwardLoopException("Actions are nested deeper than catalyst.limits.forward-depth (" + limit + "): "
                + String.join(" -> ", loop) + " -> " + next);
    }
}
