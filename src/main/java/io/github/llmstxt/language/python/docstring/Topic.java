package io.github.llmstxt.language.python.docstring;

import io.github.llmstxt.core.text.Names;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a section lists, and the titles that say so. */
public enum Topic {
    PARAMETERS("args", "arguments", "parameters", "params"),
    OTHER_PARAMETERS("other parameters", "other args", "other arguments", "other params"),
    KEYWORD_ARGUMENTS("keyword args", "keyword arguments", "kwargs"),
    TYPE_PARAMETERS("type parameters", "type params", "type args", "type arguments"),
    ATTRIBUTES("attributes"),
    METHODS("methods"),
    FUNCTIONS("functions"),
    CLASSES("classes"),
    MODULES("modules"),
    RETURNS("returns", "return"),
    YIELDS("yields", "yield"),
    RECEIVES("receives", "receive"),
    RAISES("raises", "raise", "exceptions"),
    WARNS("warns", "warn");

    private static final Set<String> TEXT_TITLES = Set.of(
            "attention",
            "caution",
            "danger",
            "deprecated",
            "error",
            "example",
            "examples",
            "hint",
            "important",
            "note",
            "notes",
            "references",
            "see also",
            "tip",
            "todo",
            "warning",
            "warnings");

    private final String titles;

    Topic(String... titles) {
        this.titles = "|" + String.join("|", titles) + "|";
    }

    static Optional<Topic> of(String title) {
        String key = "|" + title.toLowerCase(Locale.ROOT) + "|";
        return Stream.of(values()).filter(topic -> topic.titles.contains(key)).findFirst();
    }

    /** Whether the styles define a section of that title, be it a list or text. */
    static boolean isStandard(String title) {
        return TEXT_TITLES.contains(title.toLowerCase(Locale.ROOT)) || of(title).isPresent();
    }

    public String title() {
        return Names.humanize(name().toLowerCase(Locale.ROOT));
    }

    /** Whether a word that stands alone before an item's text is its type, rather than its name. */
    boolean listsTypes() {
        return this == RETURNS || this == YIELDS || this == RECEIVES || this == RAISES || this == WARNS;
    }
}
