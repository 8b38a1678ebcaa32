package io.catalyst.port;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Makes Java's names from Perl's, and keeps text from a dump from being read as anything else. */
final class JavaNames {
    private JavaNames() {}

    /** {@code MyApp::Controller::Admin::Users} gives {@code AdminUsers}. */
    static String ofPackage(String perlPackage) {
        String name = Stream.of(
                        perlPackage.replaceFirst("^.*?::(?:Controller|C)::", "").split("::", -1))
                .map(JavaNames::capitalized)
                .collect(Collectors.joining());
        return identifier(name);
    }

    /** {@code Books before save_all} gives {@code BooksBeforeSaveAll}. */
    static String ofWords(String words) {
        return identifier(Stream.of(words.split("[^\\p{L}0-9]+", -1))
                .map(JavaNames::capitalized)
                .collect(Collectors.joining()));
    }

    private static String capitalized(String word) {
        return word.isEmpty() ? word : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    static String ofSub(String name) {
        String identifier = identifier(name);
        return SourceVersion.isKeyword(identifier) ? identifier + "Action" : identifier;
    }

    private static String identifier(String name) {
        String letters = name.replaceAll("[^\\p{L}0-9_]", "_");
        return letters.isEmpty() || Character.isDigit(letters.charAt(0)) ? "_" + letters : letters;
    }

    /** Returns the name, with a number if it is taken. */
    static String free(String name, Predicate<String> claim) {
        String candidate = name;
        for (int number = 2; !claim.test(candidate); number++) {
            candidate = name + "_" + number;
        }
        return candidate;
    }

    /** Returns text for one line of a comment. In Java an escape can end even a comment. */
    static String comment(String text) {
        return printable(text).replace('\\', '?');
    }

    /** Returns text for one line of a terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
    }
}
