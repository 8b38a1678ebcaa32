package io.catalyst.port.compare;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine;

/** One run of the command. */
record Result(int status, String out, String err) {
    static Result of(Server old, Server fresh, Path file, String... options) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Stream<String> sides = Stream.of("--old", old.url(), "--new", fresh.url() + "/", file.toString());
        int status = new CommandLine(new CompareCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.concat(sides, Stream.of(options)).toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }
}
