package io.github.llmstxt.publish;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.publish.describe.Description;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says what is known of a page that has no text in the sources: where it stands, and that the site has its text. */
final class TextlessPages {
    private final Site site;
    private final Repository repository;
    private final Map<String, List<Article>> byParentUrl;

    private TextlessPages(Site site, Repository repository, Collection<Article> articles) {
        this.site = site;
        this.repository = repository;
        this.byParentUrl = articles.stream()
                .filter(article -> !Introduction.isHome(article.page(), site))
                .collect(Collectors.groupingBy(article -> parentUrl(article.page())));
    }

    /** Those of the articles that have neither text nor a description, each with a line that stands in for one. */
    static List<Article> described(Collection<Article> articles, Site site, Repository repository) {
        List<Article> textless = articles.stream()
                .filter(article ->
                        article.document().isEmpty() && article.description().isEmpty())
                .toList();
        return textless.isEmpty()
                ? textless
                : textless.stream()
                        .map(new TextlessPages(site, repository, articles)::describe)
                        .toList();
    }

    private Article describe(Article article) {
        Page page = article.page();
        String place = Introduction.isHome(page, site) ? "The home page." : section(page);
        String text = isFilledByBuild(page) ? " Its text is only on the site." : "";
        return article.withAbout(Description.standIn((place + text).strip()));
    }

    private String section(Page page) {
        List<String> titles = byParentUrl.getOrDefault(page.route().looseKey(), List.of()).stream()
                .filter(child -> child.page().edition().equals(page.edition()))
                .map(Article::title)
                .distinct()
                .toList();
        return titles.isEmpty() ? "" : "Heads the section with " + Description.someOf(titles) + ".";
    }

    /** The build makes the file, or a layout, a component or a directive stands in it. Any other is just empty. */
    private boolean isFilledByBuild(Page page) {
        if (!repository.isFile(page.source())) {
            return true;
        }
        SourceFile file = repository.page(page.source());
        return !file.frontMatter().get("layout").isAbsent()
                || !file.frontMatter().get("template").isAbsent()
                || !Document.of(file.body()).isEmpty();
    }

    private static String parentUrl(Page page) {
        String url = page.route().looseKey();
        return url.substring(0, Math.max(0, url.lastIndexOf('/')));
    }
}
