package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Section;
import java.util.List;
import java.util.function.Function;

/** {@code llms-ctx.txt} and {@code llms-ctx-full.txt}, made from the sources with no network. */
public final class ContextFiles {
    private ContextFiles() {}

    /**
     * Links to other sites have no text here, and are left out.
     *
     * @param markdown gives a page's text, with its links as this file needs them
     */
    public static FileBody of(
            Site site, String title, List<Section> sections, boolean withOptional, Function<Article, String> markdown) {
        Function<Article, ContextFile.Doc> doc =
                article -> new ContextFile.Doc(article.title(), article.description(), markdown.apply(article));
        List<ContextFile.Part> parts = sections.stream()
                .filter(section -> (withOptional || !section.isOptional())
                        && !section.articles().isEmpty())
                .map(section -> new ContextFile.Part(
                        section.title(), () -> section.articles().stream().map(doc)))
                .toList();
        return new ContextFile(title, site.summary(), site.intro(), parts);
    }
}
