package io.github.llmstxt.core.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a page's name from the site's in a title such as "Pricing | Acme". */
public final class Titles {
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[|｜]\\s*|\\s(?:[-–—·•»]|::|//)\\s");
    private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{N}]");

    private Titles() {}

    /** Empty if nothing is left. {@code hints} are texts that may be or hold the site's name. */
    public static Optional<String> withoutSiteName(String title, List<String> hints) {
        Set<String> names = hints.stream()
                .flatMap(SEPARATOR::splitAsStream)
                .map(Titles::key)
                .collect(Collectors.toSet());
        names.remove("");
        List<MatchResult> separators = SEPARATOR.matcher(title).results().toList();
        int end = title.length();
        for (int i = separators.size() - 1; i >= 0; i--) {
            MatchResult separator = separators.get(i);
            String before = title.substring(0, separator.start());
            // What follows a last bar is a site's name, unless the name comes first.
            boolean isAfterBar =
                    i == separators.size() - 1 && separator.group().contains("|") && !names.contains(key(before));
            if (!isAfterBar && !names.contains(key(title.substring(separator.end(), end)))) {
                break;
            }
            end = separator.start();
        }
        String own = title.substring(0, end).strip();
        return Optional.of(own).filter(text -> !text.isEmpty());
    }

    /** The site's name in its home page's title: the part that most of the other titles have too, else the shortest. */
    public static String siteName(String homeTitle, List<String> otherTitles) {
        Comparator<String> byUse = Comparator.comparingLong(part ->
                -otherTitles.stream().filter(title -> title.contains(part)).count());
        return SEPARATOR
                .splitAsStream(homeTitle)
                .filter(part -> !part.isBlank() && !part.equalsIgnoreCase("home"))
                .min(byUse.thenComparingInt(part -> part.split("\\s+", -1).length))
                .orElse("");
    }

    /** Whether the title is that part and then, after a separator, something else. */
    public static boolean startsWithPart(String title, String part) {
        return title.startsWith(part)
                && SEPARATOR.matcher(title.substring(part.length())).lookingAt();
    }

    /** What follows the first part of a title, up to the next separator. */
    public static Optional<String> partAfter(String title, String first) {
        return SEPARATOR
                .splitAsStream(title.substring(first.length()))
                .filter(part -> !part.isBlank())
                .findFirst();
    }

    private static String key(String name) {
        return NOT_WORD.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
