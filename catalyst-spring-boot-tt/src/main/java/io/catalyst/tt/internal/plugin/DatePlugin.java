package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.text.Strftime;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Moments;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code date.format(time, format, locale, gmt)}. Each arg may also be named, here or in the USE. */
final class DatePlugin implements TemplateObject {
    private static final Pattern SECONDS = Pattern.compile("-?\\d+");
    private static final Pattern SEPARATOR = Pattern.compile("[-/ :T]");
    private static final Pattern OFFSET = Pattern.compile("(%%)|%z");

    private final Map<String, @Nullable Object> defaults;

    DatePlugin(Args use) {
        defaults = use.named();
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        return switch (name) {
            case "now" -> Instant.now().getEpochSecond();
            case "format" -> format(args);
            case "calc", "manip" -> throw new Failure("date", "date." + name + " needs a module of Perl's");
            default -> null;
        };
    }

    private Object format(Args args) {
        Object given = setting(args, 0, "time");
        Object format = Objects.requireNonNullElse(setting(args, 1, "format"), "%H:%M:%S %d-%b-%Y");
        boolean gmt = setting(args, 3, "gmt") != null;
        ZoneId zone = gmt ? ZoneOffset.UTC : ZoneId.systemDefault();
        String fields = Values.text(format);
        try {
            ZonedDateTime time = Moments.of(given, zone);
            if (time == null) {
                time = (given == null ? Instant.now() : parse(Values.text(given))).atZone(zone);
                fields = OFFSET.matcher(fields).replaceAll("$1"); // Perl prints no offset for seconds or a text.
            }
            String text = Strftime.format(
                    fields,
                    gmt ? time.withZoneSameInstant(zone) : time,
                    locale(Values.text(setting(args, 2, "locale"))));
            return Markup.isPure(format) ? Markup.of(text) : text;
        } catch (DateTimeException | NumberFormatException outOfRange) {
            throw bad(Values.text(given));
        }
    }

    /** As in Perl, a false value counts as none, so the time 0 is now. */
    private @Nullable Object setting(Args args, int index, String name) {
        for (Object value :
                Values.listOf(args.positional().get(index), args.named().get(name), defaults.get(name))) {
            if (Values.isTrue(value)) {
                return value;
            }
        }
        return null;
    }

    /** Reads seconds, {@code y-m-d h:m:s} or {@code h:m:s d/m/y}. A field that is too large carries over. */
    private static Instant parse(String text) {
        if (SECONDS.matcher(text).matches()) {
            return Instant.ofEpochSecond(Long.parseLong(text));
        }
        String[] parts = SEPARATOR.split(text, 7);
        if (parts.length < 6
                || !Stream.of(parts)
                        .limit(6)
                        .allMatch(
                                part -> part.isEmpty() || SECONDS.matcher(part).lookingAt())) {
            throw bad(text);
        }
        int[] order = parts[0].length() == 4 ? new int[] {0, 1, 2, 3, 4, 5} : new int[] {5, 4, 3, 0, 1, 2};
        int[] fields =
                Arrays.stream(order).map(index -> Numbers.toInt(parts[index])).toArray();
        return LocalDateTime.of(fields[0], 1, 1, 0, 0)
                .plusMonths(fields[1] - 1L)
                .plusDays(fields[2] - 1L)
                .plusHours(fields[3])
                .plusMinutes(fields[4])
                .plusSeconds(fields[5])
                .atZone(ZoneId.systemDefault())
                .toInstant();
    }

    private static Locale locale(String name) {
        Locale locale = Locale.forLanguageTag(name.replaceFirst("[.@].*", "").replace('_', '-'));
        return locale.getLanguage().length() == 2 ? locale : Locale.US;
    }

    private static Failure bad(String text) {
        return new Failure("date", "bad time/date string:  expects 'h:m:s d:m:y'  got: '" + text + "'");
    }
}
