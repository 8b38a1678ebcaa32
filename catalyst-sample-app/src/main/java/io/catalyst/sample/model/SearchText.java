package io.catalyst.sample.model;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Text as a search compares it: without letter case or accents. Java does this, so every database agrees. */
final class SearchText {
    private static final Pattern MARKS = Pattern.compile("[\\p{Mn}\\p{Cf}]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\p{Z}\\p{Cc},;\"“”«»]+");

    /** Letters whose stroke is no accent to Unicode, and what people type for them. */
    private static final Map<String, String> PLAIN =
            Map.of("Ø", "O", "Ł", "L", "Đ", "D", "Æ", "AE", "Œ", "OE", "’", "'");

    private SearchText() {}

    static String of(String title, String author) {
        return String.join(" ", words(title + " " + author));
    }

    static List<String> words(String text) {
        String plain = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT);
        for (Map.Entry<String, String> letter : PLAIN.entrySet()) {
            plain = plain.replace(letter.getKey(), letter.getValue());
        }
        return BETWEEN_WORDS
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }
}
