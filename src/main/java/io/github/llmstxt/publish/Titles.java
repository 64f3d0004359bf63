package io.github.llmstxt.publish;

import io.github.llmstxt.index.InlineText;
import io.github.llmstxt.markdown.Document;
import io.github.llmstxt.site.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds titles for pages whose H1 is a banner, such as the project's name at the top of every file. */
final class Titles {
    private static final int BANNER_USES = 4;

    private Titles() {}

    static List<Article> withoutBanner(List<Article> articles, Site site) {
        Map<String, Integer> uses = new HashMap<>();
        articles.stream().filter(Titles::isTitledByH1).forEach(article -> uses.merge(article.title(), 1, Integer::sum));
        return articles.stream()
                .map(article -> {
                    // "Overview" heads many pages of a large site, but a banner most of them.
                    int count = uses.getOrDefault(article.title(), 0);
                    boolean isBanner = count >= BANNER_USES && 2 * count > articles.size() && isTitledByH1(article);
                    return isBanner && !Introduction.isHome(article.page(), site)
                            ? new Article(article.page(), subject(article), article.description(), article.document())
                            : article;
                })
                .toList();
    }

    private static boolean isTitledByH1(Article article) {
        return article.page().title().isEmpty()
                && article.document().titleMarkdown().isPresent();
    }

    /** The one heading that all others are under, else the file's name. */
    private static String subject(Article article) {
        List<Document.Heading> headings = article.document().headings();
        boolean hasTop = !headings.isEmpty()
                && !headings.get(0).text().isBlank()
                && headings.stream()
                        .skip(1)
                        .allMatch(heading -> heading.level() > headings.get(0).level());
        return InlineText.oneLine(
                hasTop ? headings.get(0).text() : article.page().fallbackTitle());
    }
}
