package io.github.llmstxt.check.curated;

import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.KnownRoutes;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.publish.Publication;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The URLs that belong to the docs. A domain often serves a shop, an app or a blog beside them, which the sources say
 * nothing of, so only here does a missing page prove a link dead.
 */
final class DocsArea {
    /** What a deployment puts before the routes: a version or a language. */
    private static final Pattern EDITION =
            Pattern.compile("latest|stable|next|dev|main|master|v?\\d+(\\.(\\d+|x)){0,3}|("
                    + String.join("|", Locale.getISOLanguages()) + ")([-_][A-Za-z]{2,4})?");

    /** Pages with no source: a generator's search, code listings and lists by tag or page, and our own section bundles. */
    private static final Pattern GENERATED = Pattern.compile(
            "(search|genindex|py-modindex)(/|\\.html)?|(_modules|\\.well-known)/.*|(.*/)?page/\\d+/?|([^/]+/)?(tags|categories)(/[^/]+)?/?|.*/"
                    + Pattern.quote(FileNames.SECTION_BUNDLE));

    /** Files that a build or its plugins write with no route or source of their own. */
    private static final Pattern WELL_KNOWN = Pattern.compile(
            "\\.well-known/.*|cdn-cgi/.*|[._].*|robots\\.txt|sitemap[\\w-]*+\\.xml|(.*/)?(rss|feed|atom|index)\\.xml");

    /** What a proxy, a host's functions or a build script often add to an app. */
    private static final Pattern OFTEN_ADDED =
            Pattern.compile("(api|docs?|mcp|v\\d++)(/.*)?|.*\\.(json|xml|txt|ya?ml|sh)");

    /** Where a domain usually has something other than docs, unless the site has docs there. */
    private static final Set<String> OTHER_PARTS = Set.of(
            "about",
            "account",
            "app",
            "blog",
            "careers",
            "community",
            "company",
            "contact",
            "customers",
            "dashboard",
            "enterprise",
            "forum",
            "jobs",
            "legal",
            "login",
            "pricing",
            "privacy",
            "shop",
            "signin",
            "signup",
            "status",
            "store",
            "terms");

    private static final Pattern FILE_NAME = Pattern.compile(".*\\.(?!(?:html?|mdx?)$)[A-Za-z][A-Za-z0-9]{1,4}");

    private final Publication publication;
    private final Set<String> folders = new HashSet<>();
    private final Set<String> postFolders = new HashSet<>();
    private final Set<RepoPath> listedPostFolders = new HashSet<>();
    private final boolean isWholeSite;
    private final boolean servesSources;

    DocsArea(Publication publication) {
        this.publication = publication;
        List<Page> docs = docs(publication);
        docs.forEach(page -> folders.add(folder(page.route())));
        publication.site().pages().stream()
                .filter(page -> page.kind() == Page.Kind.POST)
                .forEach(page -> postFolders.add(folder(page.route())));
        publication.site().pages().stream()
                .filter(page -> page.kind() == Page.Kind.POST
                        && publication.article(page).isPresent())
                .map(page -> RepoPath.of(page.route().looseKey()).parent())
                .filter(folder -> !folder.isRoot())
                .forEach(listedPostFolders::add);
        Set<String> withChildren = docs.stream()
                .filter(page -> segments(page.route()).size() > 1)
                .map(page -> folder(page.route()))
                .collect(Collectors.toSet());
        boolean homeHoldsDocs = publication.pages().byRoute(Route.HOME).stream()
                .anyMatch(home -> docs.stream()
                        .anyMatch(page -> page.source().isWithin(home.source().parent())));
        this.servesSources = !docs.isEmpty()
                && docs.stream()
                        .allMatch(page ->
                                page.route().path().endsWith(page.source().name())
                                        && !page.source().extension().equals("html"));
        this.isWholeSite = publication.site().knownRoutes().extent() != KnownRoutes.Extent.DOCS_FOLDERS
                || homeHoldsDocs
                || !withChildren.containsAll(folders);
    }

    /** Whether a page at this route would have to be among the site's pages. */
    boolean covers(Route route) {
        return mayHaveBeenDoc(route) && (isWholeSite || isInDocsFolder(route));
    }

    /** Whether nothing shows the route to be a file, a generated list or another part of the domain. */
    boolean mayHaveBeenDoc(Route route) {
        List<String> segments = segments(route);
        if (segments.isEmpty() || !hasPages()) {
            return false;
        }
        if (isComplete()) {
            return !WELL_KNOWN.matcher(route.path()).matches() && !route.path().endsWith(FileNames.SECTION_BUNDLE);
        }
        if (namesFile(route) || GENERATED.matcher(route.path()).matches() || isServedFolder(route)) {
            return false;
        }
        // With no known generator, only the URLs of the files themselves are known.
        if (servesSources && !route.path().endsWith(".md")) {
            return false;
        }
        String folder = segments.get(0);
        return folders.contains(folder)
                || isAmongListedPosts(route)
                || !(OTHER_PARTS.contains(folder) || postFolders.contains(folder) || isDeployedEdition(segments));
    }

    /** Whether the site lists its posts, and has one in the same folder. A blog also makes archives with no source. */
    boolean isAmongListedPosts(Route route) {
        return !folders.contains(folder(route))
                && listedPostFolders.contains(RepoPath.of(route.looseKey()).parent());
    }

    /** A site with no pages is one that we cannot read, so nothing is known of its routes. */
    boolean hasPages() {
        return !publication.site().pages().isEmpty();
    }

    boolean isComplete() {
        return publication.site().knownRoutes().extent() == KnownRoutes.Extent.COMPLETE;
    }

    /** Whether something in front of the site, or a script after its build, may well serve this route. */
    boolean mayBeAdded(Route route) {
        boolean isOwnFolder = !namesFile(route)
                && publication.site().pages().stream()
                        .anyMatch(page -> folder(page.route()).equals(folder(route)));
        return !isOwnFolder
                && (mayBeAnotherPart(route)
                        || OFTEN_ADDED.matcher(route.path()).matches()
                        || isDeployedEdition(segments(route)));
    }

    boolean isInDocsFolder(Route route) {
        return folders.contains(folder(route));
    }

    static boolean mayBeAnotherPart(Route route) {
        return folder(route).isEmpty() || OTHER_PARTS.contains(folder(route));
    }

    /** Whether it ends in an extension that no page has. */
    static boolean namesFile(Route route) {
        return FILE_NAME.matcher(RepoPath.of(route.path()).name()).matches();
    }

    /** Whether a source whose URL only a build can tell might be served at this route. */
    boolean mayBeUnrouted(Route route) {
        Site site = publication.site();
        List<String> segments = segments(route);
        return site.unrouted().stream()
                .map(RepoPath::parent)
                .anyMatch(folder -> segments.contains(folder.name())
                        || folder.equals(site.root())
                        || site.linkRules().sourceRoots().contains(folder));
    }

    static List<String> segments(Route route) {
        return RepoPath.of(Route.of(route.path()).looseKey()).segments();
    }

    private boolean isServedFolder(Route route) {
        return segments(route).size() <= publication.site().knownRoutes().folderDepth()
                && !route.path().endsWith(".md")
                && holdsPages(route);
    }

    private boolean holdsPages(Route folder) {
        String prefix = String.join("/", segments(folder)) + "/";
        return publication.articles().keySet().stream()
                .anyMatch(route -> route.path().startsWith(prefix));
    }

    private boolean isDeployedEdition(List<String> segments) {
        for (int skipped = 1; skipped <= Math.min(2, segments.size()); skipped++) {
            if (!EDITION.matcher(segments.get(skipped - 1)).matches()) {
                return false;
            }
            Route rest = Route.of(String.join("/", segments.subList(skipped, segments.size())));
            if (publication.pages().byRoute(rest).isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** The pages in the navigation, which leaves out a site's landing pages; with no navigation, every doc. */
    private static List<Page> docs(Publication publication) {
        List<Page> navigated = NavNode.entries(publication.site().navigation())
                .flatMap(entry -> publication.pages().byRoute(entry.route()).stream())
                .toList();
        return (navigated.isEmpty() ? publication.site().pages() : navigated)
                .stream()
                        .filter(page -> page.kind() != Page.Kind.POST
                                && publication.article(page).isPresent())
                        .toList();
    }

    private static String folder(Route route) {
        return segments(route).stream().findFirst().orElse("");
    }
}
