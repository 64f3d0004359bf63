package io.github.llmstxt.check.curated;

import io.github.llmstxt.check.curated.LinkTarget.Draft;
import io.github.llmstxt.check.curated.LinkTarget.Elsewhere;
import io.github.llmstxt.check.curated.LinkTarget.Live;
import io.github.llmstxt.check.curated.LinkTarget.Local;
import io.github.llmstxt.check.curated.LinkTarget.Misplaced;
import io.github.llmstxt.check.curated.LinkTarget.Missing;
import io.github.llmstxt.check.curated.LinkTarget.OutsideBase;
import io.github.llmstxt.check.curated.LinkTarget.Redirected;
import io.github.llmstxt.check.curated.LinkTarget.Stray;
import io.github.llmstxt.check.curated.LinkTarget.Unserved;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.publish.Publication;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where the links of one index lead, by the site's sources alone. */
public final class SiteLinks {
    private static final int MOST_REDIRECTS = 10;

    /** What precedes a file's path in its URL on GitHub, if the branch's name has no slash. */
    private static final Pattern ON_GITHUB = Pattern.compile(
            "https://(?:raw\\.githubusercontent\\.com/[^/]++/[^/]++|github\\.com/[^/]++/[^/]++/(?:blob|raw))/(?:refs/heads/)?[^/]++/");

    /** Hosts that give each project a folder. */
    private static final Pattern PROJECT_HOST = Pattern.compile(".+\\.(?:github\\.io|gitlab\\.io|codeberg\\.page)");

    /** A link to a README or the like may as well be to another project's. */
    private static final Pattern IN_EVERY_REPOSITORY = Pattern.compile("[A-Z_]++\\.md");

    private final Publication publication;
    private final Repository repository;
    private final RepoPath index;
    private final SiteUrl site;
    private final DocsArea area;
    private final HostRedirects host;
    private final ServedFiles files;
    private final LinkManner manner;
    private final Map<String, String> redirects = new HashMap<>();

    public SiteLinks(Publication publication, Repository repository, RepoPath index) {
        this.publication = publication;
        this.repository = repository;
        this.index = index;
        this.site = publication.site().url();
        this.area = new DocsArea(publication);
        this.host = new HostRedirects(publication, repository);
        this.files = new ServedFiles(publication, repository);
        this.manner = new LinkManner(publication, folderRoute());
        publication.site().redirects().forEach((from, to) -> redirects.putIfAbsent(from.looseKey(), to));
    }

    public LinkTarget target(String link) {
        if (Urls.pathEnd(link) == 0 || IndexTemplate.hasTags(link)) {
            return new Elsewhere();
        }
        Optional<Page> source = sourceOnGitHub(link);
        if (source.isPresent()) {
            return new Live(source.get());
        }
        if (SiteUrl.isLocal(link) && route(link).isEmpty()) {
            return local(link);
        }
        if (site.isNone()) {
            return isRelative(link) ? inRepository(link) : new Elsewhere();
        }
        LinkTarget target = onSite(absolute(link), MOST_REDIRECTS);
        return isRelative(link) ? ofRelative(link, target) : target;
    }

    /** The route that a link names, if it lies below the site's base. */
    Optional<Route> route(String link) {
        return site.routeOf(site.isNone() ? link : absolute(link));
    }

    /** A relative link as the full URL that its author means, if that is known. */
    public Optional<String> inFull(String link) {
        if (site.isNone() || site.isUnknown()) {
            return Optional.empty();
        }
        LinkTarget target = target(link);
        if (target instanceof Misplaced misplaced) {
            return Optional.of(absolute(misplaced.url()));
        }
        boolean isOnSite = target instanceof Live
                || (link.startsWith("/") && !(target instanceof Unserved || target instanceof OutsideBase));
        return isOnSite ? Optional.of(absolute(link)).filter(Urls::isHttp) : Optional.empty();
    }

    /** The link in full, with the site's own origin if it is to the site's host, with or without {@code www.}. */
    private String absolute(String link) {
        if (site.isNone() || Urls.pathEnd(link) == 0) {
            return link;
        }
        if (isRelative(link)) {
            int pathEnd = Urls.pathEnd(link);
            String path =
                    Urls.resolvePath(Urls.encodePath(site.basePath() + folderRoute()), link.substring(0, pathEnd));
            return site.origin() + path + link.substring(pathEnd);
        }
        String full = link.startsWith("//") ? "https:" + link : link;
        return SiteUrl.parse(full)
                .filter(other -> other.host().equals(site.host()) || site.isTwinOf(other))
                .map(other ->
                        site.origin() + full.strip().substring(other.origin().length()))
                .orElse(link);
    }

    /** The site's own spelling of a full link to a page. Hosts differ on where Markdown is, so its path stays. */
    public Optional<String> canonical(String link) {
        int pathEnd = Urls.pathEnd(link);
        // Which of two twin hosts redirects to the other is set at the host, and a config is often wrong about it.
        boolean isTwin = SiteUrl.parse(link).filter(site::isTwinOf).isPresent();
        if (!Urls.isHttp(link) || isTwin || route(link).isEmpty() || !(target(link) instanceof Live live)) {
            return Optional.empty();
        }
        if (link.startsWith(".md", pathEnd - ".md".length())
                || live.page().route().equals(Route.HOME)) {
            return Optional.of(absolute(link));
        }
        return Optional.of(site.resolve(live.page().route().path()) + link.substring(pathEnd));
    }

    /** Whether the repository has no site, so that links to its files are relative. */
    public boolean hasNoSite() {
        return site.isNone();
    }

    /** A page's URL in the manner of another link: to its Markdown or not, relative or not. */
    String urlLike(String link, Page page) {
        String path = link.substring(0, Urls.pathEnd(link));
        Matcher onGitHub = ON_GITHUB.matcher(link);
        if (onGitHub.lookingAt() && route(link).isEmpty()) {
            return onGitHub.group() + Urls.encodePath(page.source().value());
        }
        if (site.isNone()) {
            String prefix = path.startsWith("./") ? "./" : "";
            return prefix + Urls.encodePath(page.source().relativeTo(index.parent()));
        }
        // A source's name says nothing of whether the site serves Markdown.
        boolean namesSource = target(link) instanceof Unserved;
        return manner.like(link, namesSource ? publication.linkUrl(page) : manner.urlOf(page, link));
    }

    /** The repository's name is not known here, so such a link can list a page but never be dead. */
    private Optional<Page> sourceOnGitHub(String link) {
        Matcher prefix = ON_GITHUB.matcher(link).region(0, Urls.pathEnd(link));
        return prefix.lookingAt()
                        && !IN_EVERY_REPOSITORY
                                .matcher(link)
                                .region(prefix.end(), prefix.regionEnd())
                                .matches()
                ? publication
                        .pages()
                        .bySource(
                                RepoPath.of(Urls.decode(link.substring(prefix.end(), prefix.regionEnd()))),
                                Edition.DEFAULT)
                : Optional.empty();
    }

    private LinkTarget inRepository(String link) {
        RepoPath file = fileAt(link);
        if (exists(file)) {
            Optional<Page> page = publication.pages().bySource(file, Edition.DEFAULT);
            return page.or(() -> publication.pages().bySource(file.resolve("README.md"), Edition.DEFAULT))
                    .<LinkTarget>map(Live::new)
                    .orElseGet(Elsewhere::new);
        }
        // `../../issues` is how GitHub's own pages are linked.
        return isOutput(file) || file.isForbidden() ? new Elsewhere() : new Missing(Route.of(file.value()), true);
    }

    /** An index that was made on a development server has the right paths. Its root may be any local program's. */
    private LinkTarget local(String link) {
        String path = link.strip()
                .substring(SiteUrl.parse(link).orElseThrow().origin().length());
        if (site.isNone() || site.isUnknown() || Urls.pathEnd(path) <= 1) {
            return new Local();
        }
        return Stream.of(site.origin() + path, site.origin() + withBase(path))
                .flatMap(url -> misplaced(url).stream())
                .findFirst()
                .orElseGet(Local::new);
    }

    /** {@code onSite} is where a browser would take the link. */
    private LinkTarget ofRelative(String link, LinkTarget onSite) {
        Optional<Route> route = route(link);
        boolean isFound = onSite instanceof Elsewhere
                ? route.filter(this::isAccountedFor).isPresent()
                : !(onSite instanceof Missing || onSite instanceof Stray);
        if (isFound) {
            return onSite;
        }
        if (!index.isWithin(publication.site().serving().folder()) && exists(fileAt(link))) {
            return new Elsewhere();
        }
        if (route.isEmpty() && link.startsWith("/")) {
            return outsideBase(link);
        }
        return unserved(link).orElse(onSite);
    }

    private boolean isAccountedFor(Route route) {
        return route.equals(Route.HOME)
                || isOutput(RepoPath.of(route.path()))
                || isServedBesidePages(route)
                || redirects.containsKey(route.looseKey())
                || host.from(route).isPresent();
    }

    /** The root and such paths as {@code /blog} may mean the domain's own, unless the domain is one for projects. */
    private LinkTarget outsideBase(String link) {
        Route route = Route.of(Urls.decode(link.substring(0, Urls.pathEnd(link))));
        boolean isProjectHost = PROJECT_HOST.matcher(site.host()).matches();
        if (!isProjectHost && DocsArea.mayBeAnotherPart(route)) {
            return new Elsewhere();
        }
        return misplaced(withBase(link))
                .filter(found -> isProjectHost || !DocsArea.namesFile(route))
                .orElseGet(() -> isProjectHost || area.isInDocsFolder(route)
                        ? new OutsideBase(isProjectHost && area.isInDocsFolder(route))
                        : new Elsewhere());
    }

    private Optional<LinkTarget> misplaced(String corrected) {
        if (onSite(absolute(corrected), MOST_REDIRECTS) instanceof Live live) {
            return Optional.of(new Misplaced(corrected, Optional.of(live.page())));
        }
        return route(corrected)
                .filter(route -> files.isStatic(route) || route.path().equals(FileNames.FULL_TEXT))
                .map(route -> new Misplaced(corrected, Optional.empty()));
    }

    private String withBase(String fromRoot) {
        return Urls.encodePath(site.basePath()) + fromRoot.substring(1);
    }

    /** Such a link works on GitHub, or in a copy of the index at the top of the repository. */
    private Optional<LinkTarget> unserved(String link) {
        String path = Urls.decode(link.substring(0, Urls.pathEnd(link)));
        return Stream.of(fileAt(link), publication.site().root().resolve(path), RepoPath.of(path))
                .filter(repository::isFile)
                .findFirst()
                .map(file -> new Unserved(file, area.hasPages() && (path.endsWith(".md") || path.indexOf('/') > 0)));
    }

    private LinkTarget onSite(String url, int redirectsLeft) {
        Optional<Route> found = site.routeOf(url);
        if (found.isEmpty()) {
            return new Elsewhere();
        }
        Route route = found.get();
        Optional<Page> page = publication.pages().byUrl(url);
        Optional<Omission> omission = page.flatMap(Page::omission);
        boolean isDraft = omission.equals(Optional.of(Omission.DRAFT));
        if (page.isPresent() && !isDraft && !omission.equals(Optional.of(Omission.REDIRECT))) {
            return new Live(page.get());
        }
        String next = redirects.get(route.looseKey());
        if (next != null && !route.equals(Route.HOME)) {
            return redirectsLeft == 0 ? new Missing(route, true) : following(absolute(next), redirectsLeft);
        }
        if (page.isPresent()) {
            return isDraft ? new Draft(page.get()) : new Elsewhere();
        }
        if (!area.mayHaveBeenDoc(route) || isOutput(RepoPath.of(route.path())) || isServedBesidePages(route)) {
            return new Elsewhere();
        }
        return host.from(route)
                .filter(hop -> redirectsLeft > 0)
                .flatMap(hop -> following(hop, redirectsLeft))
                .orElseGet(() -> area.covers(route) ? new Missing(route, isSurelyDead(route)) : new Stray(route));
    }

    private boolean isSurelyDead(Route route) {
        boolean mayLackSource =
                area.isComplete() ? area.mayBeAdded(route) || host.mayServeMore() : area.isAmongListedPosts(route);
        return !area.mayBeUnrouted(route) && !mayLackSource;
    }

    private boolean isServedBesidePages(Route route) {
        return publication.site().isOpen(route)
                || files.isStatic(route)
                || (!area.isComplete() && files.isCodePage(route))
                || files.isGenerated(route);
    }

    /** Empty if the host's rule leads to no page either. */
    private Optional<LinkTarget> following(HostRedirects.Hop hop, int redirectsLeft) {
        LinkTarget target = following(absolute(hop.url()), redirectsLeft);
        if (target instanceof Missing || target instanceof Stray) {
            return Optional.empty();
        }
        return Optional.of(target instanceof Redirected && !hop.isMove() ? new Elsewhere() : target);
    }

    /** A redirect off the site is a short link that is meant to stay, so it is no move. */
    private LinkTarget following(String next, int redirectsLeft) {
        LinkTarget target = onSite(next, redirectsLeft - 1);
        int hash = next.indexOf('#');
        return target instanceof Live live ? new Redirected(live.page(), hash < 0 ? "" : next.substring(hash)) : target;
    }

    /** The route of the folder that the index is served from. */
    private String folderRoute() {
        RepoPath served = publication.site().serving().folder();
        String folder = index.isWithin(served) ? index.parent().relativeTo(served) : "";
        return folder.isEmpty() ? "" : folder + "/";
    }

    private RepoPath fileAt(String link) {
        String path = Urls.decode(link.substring(0, Urls.pathEnd(link)));
        return path.startsWith("/") ? RepoPath.of(path) : index.sibling(path);
    }

    private boolean exists(RepoPath file) {
        return !file.isForbidden() && (repository.isFile(file) || repository.isFolder(file));
    }

    /** Our other outputs need not exist yet. */
    private static boolean isOutput(RepoPath file) {
        return file.name().startsWith("llms") && file.extension().equals("txt");
    }

    static boolean isRelative(String link) {
        return !Urls.hasScheme(link) && !link.startsWith("//");
    }
}
