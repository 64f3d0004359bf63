package io.github.llmstxt.core.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Spellings of names: in configs, and for people. */
public final class Names {
    private static final Set<String> GENERIC_TITLES =
            Set.of("overview", "intro", "introduction", "welcome", "index", "readme", "home");

    private static final Pattern ACRONYM = Pattern.compile(
            "(?i)\\b(adr|ai|api|aws|bsd|cli|css|faq|[al]?gpl|html|https?|json|llm|lts|mcp|mit|rfc|sdk|sql|ui)\\b");

    private Names() {}

    /** Whether a title could be that of any section's first page. */
    public static boolean isGeneric(String title) {
        return GENERIC_TITLES.contains(title.toLowerCase(Locale.ROOT));
    }

    /** {@code DEAD_LINK} is {@code dead-link}. */
    public static String kebab(Enum<?> constant) {
        return kebabOfConstant(constant.name());
    }

    public static String kebabOfConstant(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** {@code siteUrl} is {@code site-url}. */
    public static String kebab(String camelCase) {
        StringBuilder kebab = new StringBuilder();
        for (char letter : camelCase.toCharArray()) {
            kebab.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return kebab.toString();
    }

    /** A label from a file or folder name: {@code getting-started} is {@code Getting started}. */
    public static String humanize(String name) {
        String words = name.replace('-', ' ').replace('_', ' ').strip();
        if (words.isEmpty()) {
            return name;
        }
        int first = words.offsetByCodePoints(0, 1);
        return words.substring(0, first).toUpperCase(Locale.ROOT) + words.substring(first);
    }

    /** The same with acronyms in capitals, and less the number that orders it or a route group's parentheses. */
    public static String label(String name) {
        String words = name.replaceFirst("^\\((.+)\\)$", "$1").replaceFirst("^\\d{1,3}[-_. ]+(?=\\p{L})", "");
        boolean shouts = words.equals(words.toUpperCase(Locale.ROOT));
        return ACRONYM.matcher(humanize(shouts ? words.toLowerCase(Locale.ROOT) : words))
                .replaceAll(acronym -> acronym.group().toUpperCase(Locale.ROOT));
    }

    /** Lower-case letters and digits of any script, with one hyphen for every run of anything else. */
    public static String slug(String label) {
        return Slugs.hyphenate(label.toLowerCase(Locale.ROOT), Character::isLetterOrDigit);
    }

    /** Asks whether the nearest candidate was meant; {@code otherwise} is the advice if none is near. */
    public static String suggestion(String typed, Collection<String> candidates, String otherwise) {
        return nearest(typed, candidates)
                .map(nearest -> "Did you mean `" + nearest + "`?")
                .orElse(otherwise);
    }

    /** The candidate that {@code typed} is most likely a misspelling of. */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        return candidates.stream()
                .min(Comparator.comparingInt(candidate -> distance(typed, candidate)))
                .filter(best -> distance(typed, best) <= Math.max(2, typed.length() / 2));
    }

    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
