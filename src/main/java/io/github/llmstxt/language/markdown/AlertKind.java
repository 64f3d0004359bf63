package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** GitHub's alerts, with other generators' names for them. */
public enum AlertKind {
    NOTE(List.of("", "info", "information", "notice", "default", "primary", "secondary", "admonition"), List.of()),
    TIP(List.of("hint", "check", "success"), List.of("done")),
    IMPORTANT(List.of(), List.of()),
    WARNING(List.of("warn", "attention"), List.of()),
    CAUTION(List.of("danger", "error"), List.of("failure", "fail", "missing", "bug"));

    /** Words that, in a block's name, say that its subject is going away, unfinished or risky. */
    private static final Pattern WARNS = Pattern.compile(
            "(?<![a-z])(?:deprecat(?:ed|ion)|obsolete|removed|breaking|experimental|unstable|pitfall|gotcha|caveat)s?(?![a-z])");

    /** Types that generators bring along. They only choose an icon once the block has a title. */
    private static final List<String> STOCK =
            List.of("abstract summary tldr question help faq example quote cite seealso".split(" "));

    /** So many letters of a type show that a title names it: "Deprecation" names {@code deprecated}. */
    private static final int STEM = 6;

    private final List<String> synonyms;
    private final List<String> narrower;

    AlertKind(List<String> synonyms, List<String> narrower) {
        this.synonyms = synonyms;
        this.narrower = narrower;
    }

    static AlertKind of(String type) {
        for (AlertKind kind : values()) {
            if (kind.isNamedBy(type) || kind.narrower.contains(type.toLowerCase(Locale.ROOT))) {
                return kind;
            }
        }
        return warns(type) ? WARNING : NOTE;
    }

    /** Whether a block, component or class of that name is a warning, such as {@code DeprecatedApi}. */
    public static boolean warns(String name) {
        return WARNS.matcher(words(name).toLowerCase(Locale.ROOT)).find();
    }

    private static String words(String name) {
        return Names.humanize(name.replaceAll("(?<=[a-z])(?=[A-Z])", " "));
    }

    /** The title, with the type before it if the type says what neither this kind nor the title does. */
    String label(String type, String title) {
        String name = type.toLowerCase(Locale.ROOT);
        if (isNamedBy(type)) {
            return title;
        }
        if (title.isEmpty()) {
            return Markup.escape(words(type));
        }
        boolean isSaid = STOCK.contains(name)
                || narrower.contains(name)
                || title.toLowerCase(Locale.ROOT)
                        .replace(' ', '-')
                        .contains(name.substring(0, Math.min(name.length(), STEM)));
        return isSaid ? title : Markup.escape(words(type)) + ": " + title;
    }

    boolean isNamedBy(String type) {
        return name().equalsIgnoreCase(type) || synonyms.contains(type.toLowerCase(Locale.ROOT));
    }
}
