package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.LoadContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Joins a built site to its sources: they keep navigation, titles, editions and omissions, and it gives the text. */
public final class BuiltPages {
    private final Site site;
    private final LoadContext context;
    private final BuiltFolder folder;
    private final Build build;
    private final Optional<String> selector;

    BuiltPages(Site site, LoadContext context, BuiltFolder folder, Build build) {
        this.site = site;
        this.context = context;
        this.folder = folder;
        this.build = build;
        this.selector = context.settings().contentSelector().or(site.hints()::contentSelector);
    }

    /** The site with each page's text from the folder that {@code html} names, and the pages that only it has. */
    public static Site over(Site fromSources, LoadContext context) {
        BuiltFolder folder = BuiltFolder.of(context);
        return new BuiltPages(fromSources, context, folder, new Build(folder)).join();
    }

    /** The URL that the built pages were built for, if there are any, they show it and the user gave none. */
    public static Optional<String> siteUrl(LoadContext context) {
        boolean isNeeded = context.settings().html().isPresent()
                && context.settings().siteUrl().isEmpty();
        return isNeeded ? new Build(BuiltFolder.of(context)).url().map(SiteUrl::toString) : Optional.empty();
    }

    Site join() {
        Map<RepoPath, BuiltPage> built = new LinkedHashMap<>();
        build.pages(site.url()).forEach(page -> built.put(page.file(), page));
        if (built.isEmpty()) {
            throw new InputException(
                    "`html` names " + folder.path() + ", which has no HTML page. Build the site into it first.");
        }
        List<Page> pages = new ArrayList<>();
        Set<RepoPath> known = new HashSet<>();
        List<Page> unbuilt = new ArrayList<>();
        for (Page page : site.pages()) {
            Optional<BuiltPage> own = folder.fileOf(page.route())
                    .map(built::get)
                    .filter(file -> page.route().fragment().isEmpty());
            own.ifPresent(file -> known.add(file.file()));
            pages.add(own.map(file -> joined(page, file)).orElse(page));
            if (own.isEmpty()
                    && page.omission().isEmpty()
                    && page.edition().isDefault()
                    && page.kind() != Page.Kind.ENDPOINT
                    && context.repository().isFile(page.source())) {
                unbuilt.add(page);
            }
        }
        reportUnbuilt(unbuilt);
        Neighbourhoods neighbourhoods = new Neighbourhoods(site.pages().stream()
                .filter(page -> !page.source().isWithin(folder.path()))
                .toList());
        Map<Route, String> redirects = new TreeMap<>(site.redirects());
        for (BuiltPage page : built.values()) {
            page.redirect()
                    .ifPresent(to -> redirects.putIfAbsent(page.route(), Build.absolute(to, page.route(), site.url())));
            if (!known.contains(page.file())) {
                pages.add(neighbourhoods
                        .settle(build.describe(page, contentOf(page)))
                        .omittedIf(site.hints().fixedSections(), Omission.EXCLUDED));
            }
        }
        return site.toBuilder()
                .pages(pages)
                .unrouted(List.of())
                .redirects(redirects)
                .build();
    }

    private Page joined(Page page, BuiltPage built) {
        Page joined = page.omittedIf(built.redirect().isPresent(), Omission.REDIRECT)
                .omittedIf(built.isNoindex(), Omission.NOINDEX);
        if (!page.source().equals(built.file())) {
            return built.hasText() ? joined.withContent(contentOf(built)) : joined;
        }
        // The sources know only its place, so the build has the last word on what it is.
        Page described = build.describe(built, contentOf(built));
        return described
                .omission()
                .map(joined::omitted)
                .orElse(joined)
                .withContent(described.content())
                .withTitle(page.title().or(described::title))
                .withFallbackTitle(described.fallbackTitle())
                .withDescription(page.description().or(described::description));
    }

    private Content contentOf(BuiltPage page) {
        return new BuiltContent(folder, page.file(), selector, false);
    }

    private void reportUnbuilt(List<Page> unbuilt) {
        if (!unbuilt.isEmpty()) {
            String others = unbuilt.size() == 1 ? "" : " and " + (unbuilt.size() - 1) + " more";
            context.report(SourceRule.MISSING_PAGE.at(
                    unbuilt.get(0).source().value(),
                    1,
                    folder.path() + " lacks this page" + others
                            + ", so the source's text is used. Build again, or set `html` to the folder that is served at "
                            + site.url() + "."));
        }
    }
}
