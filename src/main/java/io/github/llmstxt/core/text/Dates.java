package io.github.llmstxt.core.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as people write them in front matter and file names. */
public final class Dates {
    private static final Pattern NUMERIC = Pattern.compile("(\\d{4})[-/](\\d{1,2})[-/](\\d{1,2})"
            + "(?:[Tt ]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:\\.\\d*)?)?)?\\s*(Z|UTC|GMT|[-+]\\d{1,2}(?::?\\d\\d)?)?");
    private static final Pattern WORDED =
            Pattern.compile("(?:(\\d{1,2}) ([A-Za-z]{3})[a-z]{0,6}|([A-Za-z]{3})[a-z]{0,6} (\\d{1,2})),? (\\d{4})");

    private Dates() {}

    /** The date that the text starts with. It keeps its own offset; {@code zone} is for one that names none. */
    public static Optional<ZonedDateTime> parse(String text, ZoneId zone) {
        try {
            Matcher numeric = NUMERIC.matcher(text.strip());
            return numeric.lookingAt() ? Optional.of(numeric(numeric, zone)) : worded(text, zone);
        } catch (DateTimeException impossibleDate) {
            return Optional.empty();
        }
    }

    /** The named zone, or UTC, which is what build machines run in. */
    public static ZoneId zone(Optional<String> name) {
        try {
            return name.map(ZoneId::of).orElse(ZoneOffset.UTC);
        } catch (DateTimeException unknownZone) {
            return ZoneOffset.UTC;
        }
    }

    /** A subset of C's {@code strftime}, in English; {@code %-d} drops the padding. */
    public static String format(ZonedDateTime date, String pattern) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < pattern.length(); at++) {
            boolean bare = pattern.startsWith("%-", at);
            int letter = at + (bare ? 2 : 1);
            if (pattern.charAt(at) != '%' || letter >= pattern.length()) {
                text.append(pattern.charAt(at));
                continue;
            }
            String field = field(date, pattern.charAt(letter));
            text.append(bare && field.startsWith("0") ? field.substring(1) : field);
            at = letter;
        }
        return text.toString();
    }

    private static String field(ZonedDateTime date, char letter) {
        return switch (letter) {
            case 'Y' -> padded(date.getYear(), 4);
            case 'y' -> padded(date.getYear() % 100, 2);
            case 'G' -> padded(date.get(IsoFields.WEEK_BASED_YEAR), 4);
            case 'V' -> padded(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
            case 'm' -> padded(date.getMonthValue(), 2);
            case 'B' -> english(date.getMonth());
            case 'b' -> english(date.getMonth()).substring(0, 3);
            case 'd' -> padded(date.getDayOfMonth(), 2);
            case 'e' -> padded(date.getDayOfMonth(), 1);
            case 'j' -> padded(date.getDayOfYear(), 3);
            case 'A' -> english(date.getDayOfWeek());
            case 'a' -> english(date.getDayOfWeek()).substring(0, 3);
            case 'u' -> padded(date.getDayOfWeek().getValue(), 1);
            case 'w' -> padded(date.getDayOfWeek().getValue() % 7, 1);
            case 'H' -> padded(date.getHour(), 2);
            case 'I' -> padded((date.getHour() + 11) % 12 + 1, 2);
            case 'p' -> date.getHour() < 12 ? "AM" : "PM";
            case 'M' -> padded(date.getMinute(), 2);
            case 'S' -> padded(date.getSecond(), 2);
            case 'F' -> format(date, "%Y-%m-%d");
            case '%' -> "%";
            default -> "%" + letter;
        };
    }

    private static String english(Enum<?> name) {
        return Names.humanize(Names.kebab(name));
    }

    private static String padded(int number, int width) {
        String digits = Integer.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    private static ZonedDateTime numeric(Matcher date, ZoneId zone) {
        String offset = date.group(7);
        return LocalDateTime.of(
                        number(date, 1),
                        number(date, 2),
                        number(date, 3),
                        number(date, 4),
                        number(date, 5),
                        number(date, 6))
                .atZone(offset == null || date.group(4) == null ? zone : offset(offset));
    }

    private static ZoneId offset(String written) {
        return ZoneId.of(written.indexOf(':') == 2 ? written.charAt(0) + "0" + written.substring(1) : written);
    }

    private static Optional<ZonedDateTime> worded(String text, ZoneId zone) {
        Matcher date = WORDED.matcher(text);
        if (!date.find()) {
            return Optional.empty();
        }
        boolean dayFirst = date.group(1) != null;
        String name = date.group(dayFirst ? 2 : 3).toUpperCase(Locale.ROOT);
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name))
                .findFirst()
                .map(month -> LocalDate.of(number(date, 5), month, number(date, dayFirst ? 1 : 4))
                        .atStartOfDay(zone));
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
