package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files that projects keep under customary names, in the order to list them. */
enum StandardFile {
    README(Page.Kind.DOC, "readme"),
    INSTALLATION(Page.Kind.DOC, "install|installation|getting started|quick ?start"),
    GUIDE(Page.Kind.DOC, "usage|guide|manual|tutorial|configuration|api|reference|faq|troubleshooting"),
    UPGRADING(Page.Kind.DOC, "upgrade|upgrading|migration|migrating"),
    DESIGN(Page.Kind.DOC, "architecture|design|spec|specification"),
    CHANGELOG(Page.Kind.OPTIONAL, "change ?log|changes|history|news|releases|release notes"),
    ROADMAP(Page.Kind.OPTIONAL, "roadmap"),
    CONTRIBUTING(Page.Kind.OPTIONAL, "contributing|development|developing|hacking"),
    POLICY(Page.Kind.OPTIONAL, "security|support|governance|code of conduct"),
    LICENSE(Page.Kind.OPTIONAL, "(?:\\w+ )?(?:un)?licen[cs]e(?: [\\w .]+)?|copying");

    private final Page.Kind kind;
    private final Pattern names;

    StandardFile(Page.Kind kind, String names) {
        this.kind = kind;
        this.names = Pattern.compile(names);
    }

    Page.Kind kind() {
        return kind;
    }

    static Optional<StandardFile> of(RepoPath file) {
        // With no extension, a name in lower case is more likely a script, such as `install`.
        boolean isBare = file.extension().matches("\\d*")
                && file.name().equals(file.name().toUpperCase(Locale.ROOT));
        if (!isBare && !file.extension().equals("txt") && !Prose.isMarkup(file)) {
            return Optional.empty();
        }
        String words = file.stem().toLowerCase(Locale.ROOT).replace('-', ' ').replace('_', ' ');
        return Arrays.stream(values())
                .filter(standard -> standard.names.matcher(words).matches())
                .findFirst();
    }
}
