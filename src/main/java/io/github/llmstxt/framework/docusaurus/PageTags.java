package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.LineScanner;
import java.util.Optional;
import java.util.function.Predicate;

/** What a page says of itself in tags, because Docusaurus has no front matter for it. */
final class PageTags {
    private PageTags() {}

    static boolean forbidIndexing(String body) {
        return body.contains("noindex")
                && firstLine(
                                body,
                                line -> line.startsWith("<")
                                        && line.contains("<meta")
                                        && line.contains("robots")
                                        && line.contains("noindex"))
                        .isPresent();
    }

    static boolean redirect(String body) {
        return body.contains("@docusaurus/router")
                && firstLine(body, line -> line.startsWith("<Redirect ")).isPresent();
    }

    /** The text of the H1 that a page opens with. */
    static Optional<String> title(String body) {
        return firstLine(body, line -> line.startsWith("#"))
                .flatMap(line -> Document.of(line.contains("{#") ? line.substring(0, line.indexOf("{#")) : line)
                        .title());
    }

    /** Looks outside code only, since pages also explain these tags. */
    private static Optional<String> firstLine(String body, Predicate<String> test) {
        for (LineScanner line = LineScanner.of(body, Indentation.FREE); line.next(); ) {
            String text = body.substring(line.content(), line.end());
            if (!line.isCode() && test.test(text)) {
                return Optional.of(text);
            }
        }
        return Optional.empty();
    }
}
