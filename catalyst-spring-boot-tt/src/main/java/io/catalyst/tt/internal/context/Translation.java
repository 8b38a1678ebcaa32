package io.catalyst.tt.internal.context;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Output;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;

/** {@code c.loc}. The message is markup if its key is, and each arg stays as it was. */
final class Translation {
    /** Marks where an arg goes while Spring formats the message. */
    private static final char MARK = '\uFDD0';

    private static final Pattern PLACE = Pattern.compile(MARK + "(\\d{1,3})" + MARK
            + "|\\[(?:(quant|\\*|numf|#),\\s*)?_([1-9]\\d{0,2})((?:,[^,\\]]*+){0,3})]|~([\\[\\]~])");

    private static final Pattern GETTEXT = Pattern.compile("%([1-9])(?!\\p{XDigit})");

    private Translation() {}

    static Object of(MessageSource messages, Locale locale, Args args) {
        List<@Nullable Object> values = args.size() == 2 && args.get(1) instanceof List<?> list
                ? new ArrayList<>(list)
                : args.values().subList(Math.min(1, args.size()), args.size());
        String message = message(messages, args.text(0, ""), values, locale);
        Function<String, Object> text = Markup.isPure(args.get(0)) ? Markup::of : plain -> plain;
        Output out = args.page().output();
        Matcher place = PLACE.matcher(message);
        int done = 0;
        while (place.find()) {
            out.print(text.apply(message.substring(done, place.start())));
            done = place.end();
            if (place.group(5) != null) {
                out.print(text.apply(place.group(5)));
            } else {
                int index = place.group(1) != null
                        ? Integer.parseInt(place.group(1))
                        : Integer.parseInt(place.group(3)) - 1;
                print(index < values.size() ? values.get(index) : null, place, text, out);
            }
        }
        return out.print(text.apply(message.substring(done))).value();
    }

    /** The forms of {@code [quant,_1,book,books,no books]} are for one, for several and for none. */
    private static void print(@Nullable Object value, MatchResult place, Function<String, Object> text, Output out) {
        if (place.group(2) == null) {
            out.print(value);
            return;
        }
        String[] forms = place.group(4).split(",", -1);
        String digits = Values.text(value);
        if (forms.length > 3 && digits.equals("0")) {
            out.print(text.apply(forms[3]));
            return;
        }
        out.print(digits.matches("-?\\d{4,18}") ? String.format(Locale.ROOT, "%,d", Long.parseLong(digits)) : value);
        if (forms.length > 1) {
            out.print(text.apply(" " + (digits.equals("1") ? forms[1] : forms.length > 2 ? forms[2] : forms[1] + "s")));
        }
    }

    private static String message(MessageSource messages, String key, List<@Nullable Object> values, Locale locale) {
        // Spring's formatting would drop the apostrophes of a message that has only Perl's places.
        String written = messages.getMessage(key, null, null, locale);
        if (written == null || written.indexOf('{') < 0) {
            return written == null || written.equals(key) ? key : withBrackets(written, values.size());
        }
        Object[] places = new Object[values.size()];
        Arrays.setAll(places, i -> MARK + Integer.toString(i) + MARK);
        String message;
        try {
            message = messages.getMessage(key, places, null, locale);
        } catch (IllegalArgumentException wantsNumbers) {
            // As {0,choice,...} does. A number needs no escaping.
            Arrays.setAll(places, i -> values.get(i) instanceof Number number ? number : places[i]);
            message = messages.getMessage(key, places, null, locale);
        }
        return message != null ? message : key;
    }

    /** As in a PO file, a translation may write {@code %1} for {@code [_1]}. A key may not. */
    private static String withBrackets(String translation, int count) {
        return GETTEXT.matcher(translation)
                .replaceAll(place -> Integer.parseInt(place.group(1)) <= count ? "[_$1]" : "$0");
    }
}
