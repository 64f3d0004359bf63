package io.github.llmstxt.publish;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.markdown.Document;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Takes the site's own name out of its pages' titles, where it is an ending or the H1 of every file. */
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
                    String title = isBanner && !Introduction.isHome(article.page(), site)
                            ? subject(article)
                            : lessEnding(article.title(), site.title());
                    return article.withTitle(title);
                })
                .toList();
    }

    /** A file such as {@code [id].md} makes many pages, so each is named by its URL. */
    static String fallback(Page page) {
        String name = RepoPath.of(page.route().looseKey()).name();
        return page.fallbackTitle().startsWith("[") && !name.isEmpty() ? Names.humanize(name) : page.fallbackTitle();
    }

    private static String lessEnding(String title, String siteTitle) {
        int cut = title.length() - siteTitle.length() - " - ".length();
        boolean hasEnding = cut > 0
                && !siteTitle.isEmpty()
                && title.endsWith(" " + siteTitle)
                && title.charAt(cut) == ' '
                && "-|–—·".indexOf(title.charAt(cut + 1)) >= 0;
        return hasEnding ? title.substring(0, cut) : title;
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
