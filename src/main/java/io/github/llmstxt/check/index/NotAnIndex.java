package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Servers answer for a file that they lack with all manner of things, often with status 200. */
final class NotAnIndex extends IndexCheck {

    private static final int SAMPLE = 8192;
    private static final Pattern HTML =
            Pattern.compile("(?i)<(!doctype|html|head|body|script|meta|title|\\?xml|h1|div|br|center|pre)\\b");
    private static final Pattern JSON = Pattern.compile("\\[?\\s*+\\{\\s*+[\"}]");
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?i)(user-agent|allow|disallow|sitemap|crawl-delay)\\s*:");

    NotAnIndex() {
        super(
                "not-an-index",
                Severity.ERROR,
                "The file is empty, or is an HTML page, JSON or a robots.txt. Serve the index itself at this path.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        inspect(index.path(), index.file().lines().text()).ifPresent(report);
    }

    /** Also for the files of whole pages, which are not parsed as indexes. */
    Optional<Finding> inspect(String path, String text) {
        String start = text.substring(0, Math.min(text.length(), SAMPLE))
                .replace('\uFEFF', ' ')
                .strip();
        if (start.isEmpty() && text.length() <= SAMPLE) {
            return Optional.of(at(path, 1, "The file is empty. Write an index, or run `llmstxt generate`."));
        }
        return impostor(start)
                .map(
                        kind -> at(
                                path,
                                1,
                                "This is " + kind
                                        + ", not Markdown. Check that the file is deployed, and that the server sends nothing else in its place."));
    }

    private static Optional<String> impostor(String start) {
        boolean hasMarkdownTitle = start.contains("\n# ");
        if (HTML.matcher(afterComment(start)).lookingAt() && !hasMarkdownTitle) {
            return Optional.of("an HTML or XML page");
        }
        if (JSON.matcher(start).lookingAt()) {
            return Optional.of("JSON");
        }
        return isRobotsFile(start) ? Optional.of("a robots.txt") : Optional.empty();
    }

    private static String afterComment(String text) {
        int end = text.indexOf("-->");
        return text.startsWith("<!--") && end > 0
                ? text.substring(end + "-->".length()).strip()
                : text;
    }

    private static boolean isRobotsFile(String text) {
        List<String> lines = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        long directives = lines.stream()
                .filter(line -> DIRECTIVE.matcher(line).lookingAt())
                .count();
        return text.toLowerCase(Locale.ROOT).contains("user-agent")
                && 2 * directives >= lines.size()
                && directives > 0
                && !text.contains("](");
    }
}
