package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.html.HtmlPage;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The text of a built page, whose relative links start from its file's place in the site. */
record BuiltContent(BuiltFolder folder, RepoPath file, Optional<String> selector, boolean mayBeHandWritten)
        implements Content {
    @Override
    public String toMarkdown(PageContext context) {
        HtmlPage page = folder.read(file);
        page.note(context.landmarks(), file);
        UnaryOperator<String> links = link -> resolve(link, context);
        Optional<String> selected = selector.flatMap(css -> page.toMarkdown(css, links));
        if (selector.isPresent() && selected.isEmpty()) {
            context.report(SourceRule.UNKNOWN_SETTING.at(
                    file.value(),
                    1,
                    "`" + selector.get()
                            + "` matches nothing here, so the main content was used. Correct `content-selector`."));
        }
        String markdown = selected.orElseGet(() -> (mayBeHandWritten ? page.tidied() : page).toMarkdown(links));
        RepoPath source = context.page().source();
        boolean hasMarkdownSource =
                source.extension().startsWith("md") && context.repository().isFile(source);
        return hasMarkdownSource
                ? FenceLanguages.restore(markdown, context.repository().text(source))
                : markdown;
    }

    private String resolve(String link, PageContext context) {
        int pathEnd = Urls.pathEnd(link);
        if (Urls.hasScheme(link) || link.startsWith("//") || pathEnd == 0) {
            return context.link(link, file, 1);
        }
        SiteUrl site = context.site().url();
        String url = Build.absolute(link.substring(0, pathEnd), folder.routeOf(file), site);
        String exact = context.pages()
                .byUrl(url)
                .filter(page -> !url.endsWith(".md"))
                .map(page -> site.resolve(page.route().path()))
                .orElse(url);
        return exact + Urls.escapeForMarkdown(link.substring(pathEnd));
    }
}
