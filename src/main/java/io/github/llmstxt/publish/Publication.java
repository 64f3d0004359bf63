package io.github.llmstxt.publish;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageIndex;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A site with every page's fate decided and the included pages converted: what all outputs and checks work from.
 *
 * @param site its pages carry their final omissions
 * @param variant the variant's name, or empty
 * @param outlines the sections of each published edition, the default one first
 * @param onlyInBundles the pages that are left out, but that a bundle holds all the same
 */
public record Publication(
        String framework,
        Site site,
        Settings settings,
        RepoPath settingsFolder,
        String variant,
        PageIndex pages,
        Map<Route, Article> articles,
        Map<Edition, List<Section>> outlines,
        List<Article> onlyInBundles,
        boolean writesPageMarkdown) {

    /** The default edition's sections. */
    public List<Section> sections() {
        return outlines.getOrDefault(Edition.DEFAULT, List.of());
    }

    public Optional<Article> article(Page page) {
        return page.omission().isPresent() ? Optional.empty() : Optional.ofNullable(articles.get(page.route()));
    }

    public boolean linksToMarkdown() {
        boolean served = writesPageMarkdown || site.serving().servesPageMarkdown();
        return !site.url().isNone()
                && settings.links()
                        .map(target -> target == Settings.LinkTarget.MARKDOWN)
                        .orElse(served);
    }

    /** The page's canonical URL. */
    public String htmlUrl(Page page) {
        return site.url().resolve(page.route());
    }

    public String markdownUrl(Page page) {
        return site.url().resolve(page.route().markdownPath());
    }

    /** The URL that an index gives for the page. */
    public String linkUrl(Page page) {
        return linksToMarkdown() ? markdownUrl(page) : htmlUrl(page);
    }

    /** Where this variant's files go within an output folder. */
    public RepoPath variantFolder() {
        return settings.variants().stream()
                .filter(candidate -> candidate.name().equals(variant))
                .map(own -> RepoPath.of(own.folder()))
                .findFirst()
                .orElse(RepoPath.ROOT);
    }
}
