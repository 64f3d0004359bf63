package io.github.llmstxt.publish;

import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Sentences;
import io.github.llmstxt.language.markdown.Document;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Chooses what an entry says of its page. */
final class Descriptions {
    private static final int LONGEST = 300;
    private static final int LONGEST_HEADING_LIST = 160;
    private static final int BOILERPLATE_USES = 4;

    private Descriptions() {}

    /** The written one unless it only repeats the title, else the first sentence, else what the page is made of. */
    static String of(Optional<String> written, String title, Document document) {
        return written.filter(text -> !text.equalsIgnoreCase(title))
                .or(() -> document.firstSentence().map(InlineText::oneLine))
                .map(text -> Sentences.shorten(text, LONGEST))
                .or(() -> fromHeadings(title, document))
                .orElseGet(() -> isCode(document)
                        ? "Code for " + title + "."
                        : document.gist().map(InlineText::oneLine).orElse(""));
    }

    /** A first sentence that many pages share is a banner, and tells none of them apart. */
    static List<Article> withoutBoilerplate(List<Article> articles) {
        Map<List<Object>, Integer> uses = new HashMap<>();
        articles.forEach(article -> uses.merge(key(article), 1, Integer::sum));
        List<Article> told = new ArrayList<>(articles.size());
        for (Article article : articles) {
            boolean shared =
                    article.page().description().isEmpty() && uses.getOrDefault(key(article), 0) >= BOILERPLATE_USES;
            Optional<String> better = shared ? fromHeadings(article.title(), article.document()) : Optional.empty();
            told.add(better.map(text -> new Article(article.page(), article.title(), text, article.document()))
                    .orElse(article));
        }
        return told;
    }

    private static List<Object> key(Article article) {
        return List.of(article.page().edition(), article.description());
    }

    private static Optional<String> fromHeadings(String title, Document document) {
        List<Document.Heading> headings = document.headings().stream()
                .filter(heading -> !heading.text().isBlank() && !heading.text().equalsIgnoreCase(title))
                .toList();
        // A lone top heading says little, so the level below it counts too.
        int deepest = headings.stream()
                .mapToInt(Document.Heading::level)
                .sorted()
                .limit(2)
                .max()
                .orElse(0);
        String list = headings.stream()
                .filter(heading -> heading.level() <= deepest)
                .map(heading -> InlineText.oneLine(heading.text()))
                .distinct()
                .collect(Collectors.joining("; "));
        return list.isEmpty()
                ? Optional.empty()
                : Optional.of("Covers: " + Sentences.shortenList(list, "; ", LONGEST_HEADING_LIST));
    }

    private static boolean isCode(Document document) {
        return document.body(Document.Replacement.Url::new, "").contains("```");
    }
}
