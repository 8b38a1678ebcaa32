package io.catalyst.port;

import java.io.PrintWriter;
import java.util.List;

/** What a command tells its user. Text from a dump cannot control the terminal. */
record Report(PrintWriter out) {
    void line(String text) {
        out.println(JavaNames.printable(text));
    }

    void paragraph(String text) {
        out.println();
        line(text);
    }

    /** Prints text of the tool's own, with its lines. */
    void block(String text) {
        out.println();
        out.print(text);
        out.flush();
    }

    void list(String title, List<String> lines) {
        if (!lines.isEmpty()) {
            paragraph(title + " (" + lines.size() + "):");
            lines.forEach(line -> line("  " + line));
        }
    }
}
