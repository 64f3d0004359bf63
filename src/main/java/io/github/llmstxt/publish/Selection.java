package io.github.llmstxt.publish;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SourceGlobs;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Decides the fate of each page that its generator did not hide, and applies the user's overrides. */
final class Selection {
    private static final String EVERY = "all";

    private final LoadContext context;
    private final Settings settings;
    private final Site site;
    private final SourceGlobs included;
    private final SourceGlobs excluded;
    private final List<Page> candidates;
    private final boolean listsPosts;
    private final Map<RepoPath, Settings.PageOverride> overrides = new HashMap<>();

    /** The wanted editions whose navigation names each page. */
    private final Map<Route, Set<Edition>> namedBy = new HashMap<>();

    Selection(LoadContext context, Site site) {
        this.context = context;
        this.settings = context.settings();
        this.site = site;
        this.included = new SourceGlobs(context.settingsFolder(), settings.include());
        this.excluded = new SourceGlobs(context.settingsFolder(), settings.exclude());
        this.candidates = LanguageFolders.pagesOf(site);
        this.listsPosts = settings.blog().orElseGet(() -> isMainlyABlog(candidates));
        settings.overrides().forEach((path, override) -> {
            overrides.putIfAbsent(RepoPath.of(path), override);
            overrides.put(context.settingsFolder().resolve(path), override);
        });
        NavNode.entries(site.navigation())
                .forEach(entry -> entry.edition()
                        .filter(edition -> isWanted(edition.language(), settings.languages())
                                && isWanted(edition.version(), settings.versions()))
                        .ifPresent(edition -> namedBy.computeIfAbsent(entry.route(), route -> new TreeSet<>())
                                .add(edition)));
    }

    /** The editions that list a page: those that share it, else its own. */
    Set<Edition> editionsOf(Page page) {
        return namedBy.getOrDefault(page.route(), Set.of(page.edition()));
    }

    /** Two pages cannot share a Markdown file, so a shared URL is fatal only with {@code writesPageMarkdown}. */
    List<Page> decide(boolean writesPageMarkdown) {
        Map<Object, Page> claimed = new HashMap<>();
        List<Page> decided = new ArrayList<>(site.pages().size());
        for (Page candidate : candidates) {
            Page page = filtered(judged(candidate));
            Object claim = writesPageMarkdown ? page.route().markdownPath() : page.route();
            Page rival = page.omission().isPresent() ? null : claimed.putIfAbsent(claim, page);
            if (rival != null && !rival.source().equals(page.source())) {
                reportClash(page, rival, writesPageMarkdown);
            } else if (rival != null && !rival.route().equals(page.route())) {
                context.report(PublishRule.DUPLICATE_ROUTE.at(
                        page.source().value(),
                        1,
                        site.url().resolve(page.route()) + " is left out, because "
                                + site.url().resolve(rival.route()) + " has its file, " + claim
                                + ". Rename one of them."));
            }
            decided.add(page.omittedIf(rival != null, Omission.SHADOWED));
        }
        return decided;
    }

    /** The pages that only the config's filters leave out, and that a bundle asks for. Drafts and the like stay hidden. */
    List<Page> onlyInBundles() {
        SourceGlobs bundled = SourceGlobs.bundledThoughExcluded(context.settingsFolder(), settings);
        return candidates.stream()
                .filter(bundled::matches)
                .map(this::judged)
                .filter(page ->
                        page.omission().isEmpty() && filtered(page).omission().isPresent())
                .toList();
    }

    private void reportClash(Page page, Page rival, boolean fatal) {
        String fix = " Move one of them, or leave one out with `exclude`.";
        if (fatal) {
            String path = page.route().markdownPath();
            throw new InputException(
                    page.source().value(), 1, "this page and " + rival.source() + " both claim " + path + "." + fix);
        }
        String url = site.url().resolve(page.route());
        context.report(PublishRule.DUPLICATE_ROUTE.at(
                page.source().value(), 1, "This page and " + rival.source() + " both have the URL " + url + "." + fix));
    }

    private Page overridden(Page page) {
        PageHints hints = new PageHints(page.frontMatter());
        Optional<Settings.PageOverride> override = Optional.ofNullable(overrides.get(page.source()));
        Optional<Route> route = override.flatMap(Settings.PageOverride::url)
                .map(url -> site.url().routeOf(url).orElseGet(() -> Route.of(Urls.decode(url))));
        return page.withRoute(route.orElse(page.route()))
                .withTitle(override.flatMap(Settings.PageOverride::title)
                        .or(hints::title)
                        .or(page::title))
                .withDescription(override.flatMap(Settings.PageOverride::description)
                        .or(hints::description)
                        .or(page::description));
    }

    private Page judged(Page candidate) {
        Page page = overridden(
                candidate.withEdition(editionsOf(candidate).iterator().next()));
        PageHints hints = new PageHints(page.frontMatter());
        boolean otherVariant = context.variant()
                .filter(variant -> !hints.belongsTo(variant.name()))
                .isPresent();
        return page.omittedIf(isNotFoundPage(page), Omission.NOT_FOUND_PAGE)
                .omittedIf(hints.noindex(), Omission.NOINDEX)
                .omittedIf(hints.excluded(), Omission.EXCLUDED_BY_FRONT_MATTER)
                .omittedIf(otherVariant, Omission.OTHER_VARIANT)
                .omittedIf(!isWanted(page.edition().language(), settings.languages()), Omission.TRANSLATION)
                .omittedIf(!isWanted(page.edition().version(), settings.versions()), Omission.OTHER_VERSION);
    }

    private Page filtered(Page page) {
        boolean named = included.matches(page);
        return page.omittedIf(page.kind() == Page.Kind.POST && !listsPosts && !named, Omission.BLOG_POST)
                .omittedIf(excluded.matches(page) || (!settings.include().isEmpty() && !named), Omission.EXCLUDED);
    }

    /** Only at the top of the site or of a language: deeper, "404" is a page about that status. */
    private static boolean isNotFoundPage(Page page) {
        String key = page.route().looseKey();
        int depth = page.edition().language().isEmpty() ? 0 : 1;
        return key.endsWith("/404") && key.chars().filter(c -> c == '/').count() <= depth + 1;
    }

    private static boolean isWanted(String name, List<String> wanted) {
        return name.isEmpty() || wanted.contains(EVERY) || wanted.stream().anyMatch(name::equalsIgnoreCase);
    }

    /** A project's news often outnumbers its docs, so only a site with next to no other pages counts. */
    private static boolean isMainlyABlog(List<Page> pages) {
        List<Page> visible = pages.stream()
                .filter(page -> page.omission().isEmpty() && page.edition().isDefault())
                .toList();
        long posts =
                visible.stream().filter(page -> page.kind() == Page.Kind.POST).count();
        long others = visible.size() - posts;
        return (posts > others && others <= 10) || posts > 5 * others;
    }
}
