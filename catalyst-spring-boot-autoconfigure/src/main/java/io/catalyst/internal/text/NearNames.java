package io.catalyst.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the names that a mistyped one probably meant. */
public final class NearNames {

    private NearNames() {}

    /** Returns a sentence, with a leading space, that lists the nearest names; or nothing if there are none. */
    public static String hint(String wrong, Collection<String> names) {
        String wanted = key(wrong.substring(0, Math.min(wrong.length(), 200)));
        List<String> near = names.stream()
                .distinct()
                .filter(name -> distance(wanted, key(name)) <= Math.max(2, wanted.length() / 2))
                .sorted(Comparator.<String>comparingInt(name -> distance(wanted, key(name)))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(5)
                .toList();
        return near.isEmpty() ? "" : " Near names: " + String.join(", ", near) + ".";
    }

    /** Reduces a name to its letters and digits in lower case, so that path-part, path_part and PathPart agree. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                key.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return key.toString();
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
