package io.catalyst.port.compare;

import java.io.IOException;

/** Sends each request to both sides, and tells the report what came of it. */
record Replay(Side old, Side fresh, boolean unsafe, Report report) implements Requests {
    private static final int MISDIRECTED = 421;

    @Override
    public void take(String place, Request request) {
        if (!request.isSafe() && !unsafe) {
            report.count(Report.Outcome.NOT_SENT);
            return;
        }
        try {
            Answer before = old.ask(request);
            Answer answer = fresh.ask(request);
            if (answer.status() == MISDIRECTED) {
                report.count(Report.Outcome.NOT_PORTED);
                return;
            }
            // Asking on both sides of the new answer catches a clock that ticks in between.
            Answer after = request.isSafe() ? old.ask(request) : before;
            Comparison comparison = new Comparison(old.base(), fresh.base());
            Difference difference = comparison.of(before, answer, after);
            if (difference != null) {
                report.different(place, request, difference);
            } else {
                report.count(comparison.isNoisy() ? Report.Outcome.ALIKE_BUT_FOR_NOISE : Report.Outcome.ALIKE);
            }
        } catch (IOException ex) {
            report.failed(place, request, CompareException.reason(ex));
        } catch (CompareException ex) {
            report.failed(place, request, "a side is down");
            throw ex;
        }
    }

    @Override
    public void unreadable(String place, String text) {
        report.unreadable(place, text);
    }
}
