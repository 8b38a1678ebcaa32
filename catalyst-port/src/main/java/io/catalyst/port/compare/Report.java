package io.catalyst.port.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;

/** Prints each finding as it is made, and keeps only the counts. */
final class Report {
    private static final int PROGRESS_ENTRIES = 1000;
    private static final long PROGRESS_NANOS = Duration.ofSeconds(5).toNanos();
    private static final int REMEMBERED_PATHS = 20_000;

    enum Outcome {
        ALIKE("alike"),
        ALIKE_BUT_FOR_NOISE("alike but for noise"),
        DIFFERENT("different"),
        NOT_PORTED("not ported"),
        FAILED("failed"),
        NOT_SENT("not sent without --unsafe"),
        UNREADABLE("unreadable");

        private final String label;

        Outcome(String label) {
            this.label = label;
        }
    }

    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);

    /** Digests of the paths shown, the one seen longest ago first. One that is forgotten is only shown again. */
    private final Set<UUID> shown = new LinkedHashSet<>();

    private long total;
    private long lastProgress = System.nanoTime();

    Report(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    void count(Outcome outcome) {
        counts.merge(outcome, 1L, Long::sum);
        total++;
        if (total % PROGRESS_ENTRIES == 0 || System.nanoTime() - lastProgress > PROGRESS_NANOS) {
            lastProgress = System.nanoTime();
            print(err, total + " so far: " + counts());
        }
    }

    void different(String place, Request request, Difference difference) {
        if (isFirst(request)) {
            String old = BaseUrl.show(difference.old());
            String fresh = BaseUrl.show(difference.fresh());
            int parting = Arrays.mismatch(old.toCharArray(), fresh.toCharArray());
            String where = BaseUrl.show(difference.place());
            print(out, request.line() + " (" + place + ") differs in the " + Text.excerpt(where, where.length() - 1));
            print(out, "  old: " + Text.excerpt(old, parting));
            print(out, "  new: " + Text.excerpt(fresh, parting));
        }
        count(Outcome.DIFFERENT);
    }

    private boolean isFirst(Request request) {
        UUID digest = UUID.nameUUIDFromBytes((request.method() + request.target()).getBytes(ISO_8859_1));
        boolean known = shown.remove(digest);
        shown.add(digest);
        if (shown.size() > REMEMBERED_PATHS) {
            shown.remove(shown.iterator().next());
        }
        return !known;
    }

    void failed(String place, Request request, String reason) {
        print(out, request.line() + " (" + place + ") failed: " + reason);
        count(Outcome.FAILED);
    }

    void unreadable(String place, String text) {
        print(out, "Cannot read " + place + ": " + Text.excerpt(text, 0));
        count(Outcome.UNREADABLE);
    }

    /** Prints the counts, and returns the exit code. */
    int finish() {
        if (!counts.containsKey(Outcome.DIFFERENT)) {
            if (counts.containsKey(Outcome.FAILED)) {
                return stop("Not every request could be compared.");
            }
            if (!counts.containsKey(Outcome.ALIKE) && !counts.containsKey(Outcome.ALIKE_BUT_FOR_NOISE)) {
                return stop("Nothing was compared: "
                        + (counts.containsKey(Outcome.NOT_PORTED)
                                ? "no request is ported."
                                : "the file has no request to send."));
            }
        }
        summarise();
        return counts.containsKey(Outcome.DIFFERENT) ? 1 : 0;
    }

    /** Prints the counts so far and why it could not compare, and returns the exit code. */
    int stop(String reason) {
        summarise();
        print(err, "compare: " + reason);
        return 2;
    }

    private void summarise() {
        if (total > 0) {
            print(out, total + " in all: " + counts());
        }
    }

    private String counts() {
        StringJoiner text = new StringJoiner(", ");
        for (Outcome outcome : Outcome.values()) {
            if (counts.containsKey(outcome) || outcome == Outcome.ALIKE || outcome == Outcome.DIFFERENT) {
                text.add(counts.getOrDefault(outcome, 0L) + " " + outcome.label);
            }
        }
        return text.toString();
    }

    private static void print(PrintWriter writer, String line) {
        writer.println(Text.printable(line));
        writer.flush();
    }
}
