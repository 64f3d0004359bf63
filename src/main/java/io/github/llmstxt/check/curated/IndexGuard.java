package io.github.llmstxt.check.curated;

import io.github.llmstxt.core.config.CuratedSettings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Rule;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.language.llmstxt.IndexFile.Item;
import io.github.llmstxt.language.llmstxt.IndexFile.Link;
import io.github.llmstxt.publish.Publication;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One pass over one index: repairs links to pages that moved, and reports dead links and missing pages. */
public final class IndexGuard {
    private static final int MOST_CANDIDATES_NAMED = 3;

    /** An index that lacks more pages than this, and most of the site's, is a selection. */
    private static final int FEW_PAGES = 20;

    private final IndexFile file;
    private final String path;
    private final Publication publication;
    private final SiteLinks links;
    private final Patch patch;
    private final Map<Link, LinkTarget> targets = new LinkedHashMap<>();
    private final Map<Link, Item> items = new HashMap<>();
    private final Set<Item> parents = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Link, Page> linked = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    /** {@code path} names the index in findings. */
    public IndexGuard(IndexFile file, String path, Publication publication, SiteLinks links) {
        this.file = file;
        this.path = path;
        this.publication = publication;
        this.links = links;
        this.patch = new Patch(file.lines());
        file.links().forEach(link -> targets.put(link, links.target(link.url())));
        List<Item> all = file.items();
        for (int i = 0; i < all.size(); i++) {
            Item item = all.get(i);
            item.links().forEach(link -> items.put(link, item));
            if (i + 1 < all.size() && all.get(i + 1).line() <= item.lastLine()) {
                parents.add(item);
            }
        }
    }

    CuratedIndex guard(CuratedSettings settings) {
        checkLinks(settings.removeDeadLinks());
        Set<String> delegated = delegatedFolders();
        checkCoverage(
                settings.addPages(),
                page -> delegated.stream().anyMatch(page.route().path()::startsWith));
        return new CuratedIndex(
                patch.apply(), findings.stream().distinct().sorted().toList());
    }

    /** The findings on links alone, for a caller that changes nothing. */
    public List<Finding> linkFindings() {
        checkLinks(false);
        return findings;
    }

    /** The findings on the pages that neither this index nor those below it list. */
    public List<Finding> coverageFindings(Predicate<Page> isListedBelow) {
        checkLinks(false);
        findings.clear();
        checkCoverage(false, isListedBelow);
        return findings;
    }

    private void checkLinks(boolean removeDead) {
        Map<Link, Route> missing = new LinkedHashMap<>();
        Map<Link, String> moved = new LinkedHashMap<>();
        targets.forEach((link, target) -> {
            if (target instanceof LinkTarget.Live live) {
                linked.put(link, live.page());
            } else if (target instanceof LinkTarget.Redirected redirect) {
                moved.put(link, repair(link, redirect.page(), redirect.fragment()));
            } else if (target instanceof LinkTarget.Missing gone && gone.isCertain()) {
                missing.put(link, gone.route());
            } else if (target instanceof LinkTarget.Stray stray) {
                missing.put(link, stray.route());
            } else if (target instanceof LinkTarget.Misplaced misplaced) {
                patch.replaceUrl(link, Urls.escapeForMarkdown(misplaced.url()));
                misplaced.page().ifPresent(page -> linked.put(link, page));
                moved.put(link, misplaced.url());
            } else if (target instanceof LinkTarget.Unserved unserved && unserved.isCertain()) {
                Optional<Page> own = publication
                        .pages()
                        .bySource(unserved.file(), Edition.DEFAULT)
                        .filter(page -> page.omission().isEmpty());
                own.ifPresent(page -> moved.put(link, repair(link, page, "")));
                // A match by name is weaker, and waits until the site's URL is settled.
                if (own.isEmpty()
                        && unserved.file().extension().equals("md")
                        && !publication.site().url().isUnknown()) {
                    missing.put(link, Route.of(unserved.file().value()));
                }
            }
        });
        Moves moves = new Moves(publication, missing, linkedRoutes());
        for (Link link : missing.keySet()) {
            moves.destination(link)
                    .filter(page ->
                            !(targets.get(link) instanceof LinkTarget.Stray) || moves.matchesNameAndTitle(link, page))
                    .ifPresent(page -> moved.put(link, repair(link, page, "")));
        }
        targets.forEach((link, target) -> {
            if (moved.containsKey(link)) {
                int line = file.lines().numberAt(link.urlStart());
                String message = whyRepaired(link, target) + ", so its link becomes " + moved.get(link) + ".";
                findings.add(suggest(CuratedRule.MOVED_LINK.at(path, line, message), patch.line(line)));
            } else if (target instanceof LinkTarget.Missing gone) {
                reportMissing(link, gone, moves.candidates(link), removeDead);
            } else if (target instanceof LinkTarget.Draft draft) {
                String problem =
                        link.url() + " is a draft (" + draft.page().source() + "), which the site does not serve.";
                reportDead(CuratedRule.DRAFT_LINK, link, problem, "Publish the page, or delete the line.", removeDead);
            } else if (target instanceof LinkTarget.Unserved unserved) {
                String problem = link.url() + " is a file of the repository, which the site does not serve.";
                String fix = "Link to its page or to its URL on GitHub, or delete the line.";
                report(link, unserved.isCertain(), problem, fix, removeDead);
            } else if (target instanceof LinkTarget.OutsideBase outside) {
                String problem = link.url() + " lacks the site's base path, "
                        + publication.site().url().basePath() + ", and leads to no page there either.";
                String fix = "Correct the link, or write its full URL if it is to another site.";
                report(link, outside.isCertain(), problem, fix, removeDead);
            } else if (target instanceof LinkTarget.Local && isEntry(link)) {
                // A project that people run themselves may mean the reader's own copy.
                String problem = link.url() + " is on localhost, where no reader of the index can fetch it.";
                report(link, !links.hasNoSite(), problem, "Write the page's public URL.", false);
            }
        });
    }

    private static String whyRepaired(Link link, LinkTarget target) {
        if (target instanceof LinkTarget.Misplaced) {
            return link.url() + (link.url().startsWith("/") ? " lacks the site's base path" : " is on localhost");
        }
        return target instanceof LinkTarget.Unserved
                ? link.url() + " is a file of the repository, and the site has a page for it"
                : "The page at " + link.url() + " has moved";
    }

    /** Whether an item is there for this link, which is then no part of an instruction such as "open localhost". */
    private boolean isEntry(Link link) {
        return Optional.ofNullable(items.get(link)).flatMap(Item::link).equals(Optional.of(link));
    }

    /** A link that may be live is a warning, and stays. */
    private void report(Link link, boolean isCertain, String problem, String fix, boolean removeDead) {
        if (isCertain) {
            reportDead(CuratedRule.DEAD_LINK, link, problem, fix, removeDead);
        } else {
            findings.add(CuratedRule.DEAD_LINK
                    .at(path, link.line(), problem + " " + fix)
                    .withSeverity(Severity.WARNING));
        }
    }

    private String repair(Link link, Page page, String addedFragment) {
        String base = links.urlLike(link.url(), page);
        String suffix = link.url().substring(Urls.pathEnd(link.url()));
        String url = base.contains("#") ? base : base + suffix + (suffix.contains("#") ? "" : addedFragment);
        patch.replaceUrl(link, Urls.escapeForMarkdown(url));
        linked.put(link, page);
        return url;
    }

    private void reportMissing(Link link, LinkTarget.Missing gone, List<Page> candidates, boolean removeDead) {
        if (!gone.isCertain()) {
            String problem = link.url() + " leads to no page that the sources show, but the site's build or its host"
                    + " may add one.";
            report(link, false, problem, "Check the link, or pass --html.", false);
            return;
        }
        String guesses = candidates.stream()
                .limit(MOST_CANDIDATES_NAMED)
                .map(page -> links.urlLike(link.url(), page))
                .collect(Collectors.joining(" or "));
        String fix = "Correct the link" + (guesses.isEmpty() ? "" : " (to " + guesses + "?)") + ", or delete the line.";
        reportDead(CuratedRule.DEAD_LINK, link, link.url() + " leads to no page.", fix, removeDead);
    }

    /** Only an item with no other link and no nested items can go without taking something else along. */
    private void reportDead(Rule rule, Link link, String problem, String fix, boolean remove) {
        Optional<Item> item = Optional.ofNullable(items.get(link))
                .filter(found -> found.links().size() == 1 && !parents.contains(found));
        Finding finding = rule.at(path, link.line(), problem + " " + fix);
        if (remove && item.isPresent()) {
            patch.delete(item.get().line(), item.get().lastLine());
            finding = rule.at(path, link.line(), problem + " Its line is removed, as `curated.remove-dead-links` asks.")
                    .withSeverity(Severity.INFO);
        }
        boolean isOneLine =
                item.filter(found -> found.line() == found.lastLine()).isPresent();
        findings.add(isOneLine ? finding.suggesting("") : finding);
    }

    private void checkCoverage(boolean add, Predicate<Page> isListedBelow) {
        if (publication.site().url().isUnknown()) {
            // Without the site's URL, no full link can be told to list a page.
            return;
        }
        if (IndexTemplate.isRendered(publication, file.lines())
                && IndexTemplate.hasTags(file.lines().text())) {
            String message =
                    "This index is a template, so only its literal links are checked. Run `llmstxt validate` on the built file.";
            findings.add(CuratedRule.UNLISTED_PAGE.at(path, 1, message).withSeverity(Severity.INFO));
            return;
        }
        Map<Route, Item> listed = new HashMap<>();
        linked.forEach((link, page) ->
                Optional.ofNullable(items.get(link)).ifPresent(item -> listed.putIfAbsent(page.route(), item)));
        Set<Route> routes = linkedRoutes();
        // The title and the summary stand for the home page.
        Predicate<Page> isCovered = page -> routes.contains(page.route()) || isHome(page) || isListedBelow.test(page);
        List<NewPages.Addition> additions = new NewPages(file, publication, links, listed, isCovered).additions();
        int pages = publication.sections().stream()
                .mapToInt(section -> section.articles().size())
                .sum();
        boolean isSelection = !add && additions.size() > Math.max(FEW_PAGES, pages / 2);
        List<NewPages.Addition> reported = additions.stream()
                .filter(addition -> !isSelection || addition.amongListed())
                .toList();
        reported.forEach(addition -> reportUnlisted(addition, add));
        if (reported.size() < additions.size()) {
            String message =
                    "The index has " + (pages - additions.size()) + " of the site's " + pages + " pages, so only"
                            + " gaps in sections that it mostly lists are reported. Set `curated.add-pages` to add them all.";
            findings.add(CuratedRule.UNLISTED_PAGE.at(path, 1, message).withSeverity(Severity.INFO));
        }
    }

    private void reportUnlisted(NewPages.Addition addition, boolean add) {
        int line = addition.afterLine();
        String page = "\"" + addition.article().title() + "\" ("
                + addition.article().page().source() + ")";
        Finding finding = CuratedRule.UNLISTED_PAGE.at(
                path,
                line,
                page + " is not listed. Add a line for it after this one, or name it under `exclude` in the config.");
        if (add) {
            patch.add(addition);
            finding = CuratedRule.UNLISTED_PAGE
                    .at(path, line, page + " gets a line after this one, as `curated.add-pages` asks.")
                    .withSeverity(Severity.INFO);
        } else if (addition.isOptional()) {
            finding = finding.withSeverity(Severity.INFO);
        }
        findings.add(suggest(finding, patch.line(line) + "\n" + addition.lead() + addition.line()));
    }

    private Finding suggest(Finding finding, String replacement) {
        return file.lines().isShort(finding.line()) ? finding.suggesting(replacement) : finding;
    }

    private boolean isHome(Page page) {
        return page.route().looseKey().equals(Route.HOME.looseKey())
                || page.route().path().equalsIgnoreCase("README.md");
    }

    private Set<Route> linkedRoutes() {
        return linked.values().stream().map(Page::route).collect(Collectors.toSet());
    }

    /** The folders that have a linked index of their own, which covers the pages under its path. */
    private Set<String> delegatedFolders() {
        return file.links().stream()
                .flatMap(link -> links.route(link.url()).stream())
                .map(Route::path)
                .filter(route -> route.endsWith("/llms.txt"))
                .map(route -> route.substring(0, route.length() - "llms.txt".length()))
                .collect(Collectors.toSet());
    }
}
