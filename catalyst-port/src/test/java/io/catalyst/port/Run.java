package io.catalyst.port;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;

/** One run of the command. */
record Run(int status, String report, String errors) {
    static Run of(String... args) {
        StringWriter report = new StringWriter();
        StringWriter errors = new StringWriter();
        int status = PortCommand.run(new PrintWriter(report), new PrintWriter(errors), args);
        return new Run(status, report.toString(), errors.toString());
    }

    /** Generates the package {@code shop} below the directory's {@code src}. */
    static Run port(Path dump, Path directory) {
        return of("--package", "shop", "--out", directory.resolve("src").toString(), dump.toString());
    }

    String configuration() {
        return report.substring(report.indexOf("\ncatalyst:\n"));
    }
}
