package io.catalyst.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.input.HeaderValue;
import io.catalyst.internal.text.CharsetNames;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Reads an Accept-Charset header. */
public final class AcceptCharset {

    /** Each may cost an encoding of the whole response, and no client means more. */
    private static final int MOST_ENTRIES = 32;

    private AcceptCharset() {}

    /** Returns the charsets that the client takes, the best first; among equals, the preferred one is best. */
    public static List<Charset> rank(String header, Charset preferred) {
        Map<Charset, Double> qualities = new LinkedHashMap<>();
        double others = 0;
        String[] entries = StringUtils.tokenizeToStringArray(header, ",");
        for (int i = 0; i < Math.min(entries.length, MOST_ENTRIES); i++) {
            HeaderValue entry = HeaderValue.parse(entries[i]);
            double quality = quality(entry.parameters().get("q"));
            if (entry.value().equals("*")) {
                others = quality;
            } else {
                Charset charset = CharsetNames.find(entry.value());
                if (charset != null && charset.canEncode()) {
                    qualities.putIfAbsent(charset, quality);
                }
            }
        }
        qualities.putIfAbsent(preferred, others);
        qualities.putIfAbsent(UTF_8, others);
        return qualities.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .sorted(Map.Entry.<Charset, Double>comparingByValue()
                        .reversed()
                        .thenComparing(each -> !each.getKey().equals(preferred)))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static double quality(@Nullable String value) {
        return value != null && value.matches("[01]?\\.[0-9]{1,8}|[01]\\.?")
                ? Math.min(1, Double.parseDouble(value))
                : 1;
    }
}
