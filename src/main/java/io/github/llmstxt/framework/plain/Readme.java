package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Boilerplate;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.markdown.Document;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a README calls its project. People keep that up to date, while a manifest often keeps its template's name. */
record Readme(String text) {
    /** The title is among the logo and the badges. Further down, a heading names a section. */
    private static final int OPENING = 3000;

    private static final Pattern FIRST_HEADING =
            Pattern.compile("(?m)^```|^##|^# ++(?<markdown>.++)|<h1\\b[^>]*+>(?<html>(?s:.*?))</h1>");
    private static final Pattern TAGLINE = Pattern.compile("(?:\\s[-–—|·]\\s|[:：]\\s?|\\s\\().*");
    private static final Pattern ORNAMENT = Pattern.compile("^[^\\p{L}\\p{N}@.]++|[^\\p{L}\\p{N}+#]++$");
    private static final Pattern SECTION = Pattern.compile(
            "(?i)about|contents|table of contents|docs|documentation|features|getting started|quick ?start|install(?:ation)?"
                    + "|setup|usage|development|website|(?:what|why|how|welcome)\\b.*");
    private static final int MOST_WORDS = 5;

    static Readme in(Repository repository, RepoPath folder) {
        return new Readme(repository
                .firstFile(folder, "README.md", "readme.md", "Readme.md")
                .map(repository::text)
                .orElse(""));
    }

    /** The README's name for the project, if that has nothing in common with the given one. */
    Optional<String> nameOtherThan(String packageName) {
        String given = letters(packageName);
        String unscoped = letters(packageName.substring(packageName.lastIndexOf('/') + 1));
        return name().filter(own -> !letters(own).contains(unscoped) && !given.contains(letters(own)));
    }

    private Optional<String> name() {
        Matcher heading = FIRST_HEADING.matcher(text).region(0, Math.min(text.length(), OPENING));
        if (!heading.find()) {
            return Optional.empty();
        }
        return Optional.ofNullable(heading.group("markdown"))
                .or(() -> Optional.ofNullable(heading.group("html")))
                .map(title -> title.replaceAll("<[^>]*+>|!\\[[^]]*+]\\([^)]*+\\)", ""))
                .map(title -> Document.plainText(title.strip()))
                .filter(title -> !Boilerplate.isTitle(title))
                .map(title -> ORNAMENT.matcher(TAGLINE.matcher(title).replaceFirst(""))
                        .replaceAll(""))
                .filter(title -> !title.isEmpty() && title.split("\\s++").length <= MOST_WORDS)
                .filter(title ->
                        !Names.isGeneric(title) && !SECTION.matcher(title).matches());
    }

    private static String letters(String name) {
        return Names.slug(name).replace("-", "");
    }
}
