package io.github.llmstxt.language.markdown;

import java.util.List;
import java.util.Locale;

/** GitHub's alerts, with other generators' names for them. */
enum AlertKind {
    NOTE(List.of("", "info", "information", "notice", "default", "primary", "secondary", "admonition"), List.of()),
    TIP(List.of("hint", "check", "success"), List.of("done")),
    IMPORTANT(List.of(), List.of()),
    WARNING(List.of("warn", "attention"), List.of("deprecated", "experimental")),
    CAUTION(List.of("danger", "error"), List.of("failure", "fail", "missing", "bug"));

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
        return NOTE;
    }

    boolean isNamedBy(String type) {
        return name().equalsIgnoreCase(type) || synonyms.contains(type.toLowerCase(Locale.ROOT));
    }
}
