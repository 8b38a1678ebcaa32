package io.catalyst.sample.controller;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes rows that a spreadsheet opens as they are meant. */
final class Csv {

    /** Without it, Excel does not take the file for UTF-8. */
    static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\t\r]");

    private Csv() {}

    static String row(Object... cells) {
        return Stream.of(cells).map(Csv::cell).collect(Collectors.joining(",", "", "\r\n"));
    }

    /** A leading apostrophe keeps a title such as =1+1 from being run as a formula. */
    private static String cell(Object value) {
        if (value instanceof String text) {
            return "\"" + (FORMULA.matcher(text).lookingAt() ? "'" : "") + text.replace("\"", "\"\"") + "\"";
        }
        return value.toString();
    }
}
