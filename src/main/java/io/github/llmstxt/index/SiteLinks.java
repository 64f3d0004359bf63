package io.github.llmstxt.index;

import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.site.Edition;
import io.github.llmstxt.site.LinkRules;
import io.github.llmstxt.site.Omission;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.site.SiteUrl;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import io.github.llmstxt.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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

    /** A link to a README or the like may as well be to another project's. */
    private static final Pattern IN_EVERY_REPOSITORY = Pattern.compile("[A-Z_]++\\.md");

    private static final List<String> CODE_PAGES =
            List.of(".astro", ".js", ".jsx", ".ts", ".tsx", ".md", ".mdx", ".html");

    /** What a link leads to. */
    public sealed interface Target {}

    public record Live(Page page) implements Target {}

    public record Draft(Page page) implements Target {}

    /** {@code fragment} is the one that the redirect adds, with its {@code #}, or empty. */
    public record Redirected(Page page, String fragment) implements Target {}

    /** {@code isCertain} unless a page whose URL only a build can tell might be there. */
    public record Missing(Route route, boolean isCertain) implements Target {}

    /** No page, at a route outside the docs' folders: perhaps something else's, perhaps where the docs once were. */
    public record Stray(Route route) implements Target {}

    /** Another site, another part of the domain, or a file that is no page. */
    public record Elsewhere() implements Target {}

    private final Publication publication;
    private final Repository repository;
    private final RepoPath index;
    private final SiteUrl site;
    private final DocsArea area;
    private final HostRedirects host;
    private final Map<String, String> redirects = new HashMap<>();

    public SiteLinks(Publication publication, Repository repository, RepoPath index) {
        this.publication = publication;
        this.repository = repository;
        this.index = index;
        this.site = publication.site().url();
        this.area = new DocsArea(publication);
        this.host = new HostRedirects(publication, repository);
        publication.site().redirects().forEach((from, to) -> redirects.putIfAbsent(from.looseKey(), to));
    }

    public Target target(String link) {
        if (Urls.pathEnd(link) == 0 || IndexTemplate.hasTags(link)) {
            return new Elsewhere();
        }
        Optional<Page> source = sourceOnGitHub(link);
        if (source.isPresent()) {
            return new Live(source.get());
        }
        if (site.isNone()) {
            return isRelative(link) ? inRepository(link) : new Elsewhere();
        }
        Target target = onSite(absolute(link), MOST_REDIRECTS);
        boolean isNoPage = target instanceof Missing || target instanceof Stray;
        return isNoPage && isRelative(link) && exists(fileAt(link)) ? new Elsewhere() : target;
    }

    /** The route that a link names, if it lies below the site's base. */
    Optional<Route> route(String link) {
        return site.routeOf(site.isNone() ? link : absolute(link));
    }

    /** The link in full, with the scheme that the site has if it is to the site's host. */
    public String absolute(String link) {
        if (site.isNone() || Urls.pathEnd(link) == 0) {
            return link;
        }
        if (isRelative(link)) {
            int pathEnd = Urls.pathEnd(link);
            String path =
                    Urls.resolvePath(Urls.encodePath(site.basePath() + folderRoute()), link.substring(0, pathEnd));
            return site.origin() + path + link.substring(pathEnd);
        }
        String host = site.origin().substring(site.origin().indexOf("//"));
        int start = Urls.isHttp(link) ? link.indexOf("//") : 0;
        boolean sameHost = (link + "/").regionMatches(true, start, host + "/", 0, host.length() + 1);
        return sameHost ? site.origin() + link.substring(start + host.length()) : link;
    }

    /** The site's own spelling of a full link to a page. Hosts differ on where Markdown is, so its path stays. */
    public Optional<String> canonical(String link) {
        int pathEnd = Urls.pathEnd(link);
        if (!Urls.isHttp(link) || route(link).isEmpty() || !(target(link) instanceof Live live)) {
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
        String url = path.endsWith(".md") ? markdownLike(path, page) : publication.htmlUrl(page);
        String dropped = path.startsWith("/") ? site.origin() : site.resolve(folderRoute());
        boolean shortens = isRelative(link) && url.startsWith(dropped) && url.length() > dropped.length();
        return shortens ? url.substring(dropped.length()) : url;
    }

    /** Where something else serves the Markdown, only the index's own links show how it names the files. */
    private String markdownLike(String model, Page page) {
        String path = page.route().path();
        if (path.endsWith(".md")) {
            return publication.htmlUrl(page);
        }
        if (publication.writesPageMarkdown() || !page.route().fragment().isEmpty()) {
            return publication.markdownUrl(page);
        }
        if (model.endsWith(".html.md") && (path.endsWith(".html") || path.endsWith("/"))) {
            return site.resolve(path + (path.endsWith("/") ? "index.html.md" : ".md"));
        }
        boolean isBesideFolder = path.endsWith("/") && !("/" + model).endsWith("/index.md");
        return isBesideFolder
                ? site.resolve(path.substring(0, path.length() - 1) + ".md")
                : publication.markdownUrl(page);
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

    private Target inRepository(String link) {
        RepoPath file = fileAt(link);
        if (exists(file)) {
            Optional<Page> page = publication.pages().bySource(file, Edition.DEFAULT);
            return page.or(() -> publication.pages().bySource(file.resolve("README.md"), Edition.DEFAULT))
                    .<Target>map(Live::new)
                    .orElseGet(Elsewhere::new);
        }
        // Our other outputs need not exist yet, and `../../issues` is how GitHub's own pages are linked.
        boolean isOutput = file.name().startsWith("llms") && file.extension().equals("txt");
        return isOutput || file.isForbidden() ? new Elsewhere() : new Missing(Route.of(file.value()), true);
    }

    private Target onSite(String url, int redirectsLeft) {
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
        boolean isOpen = publication.site().openRoutes().stream().anyMatch(open -> open.includes(route));
        if (isOpen || !area.mayHaveBeenDoc(route) || isStaticFile(route) || isCodePage(route)) {
            return new Elsewhere();
        }
        return host.from(route)
                .filter(hop -> redirectsLeft > 0)
                .flatMap(hop -> following(hop, redirectsLeft))
                .orElseGet(
                        () -> area.covers(route) ? new Missing(route, !area.mayBeUnrouted(route)) : new Stray(route));
    }

    /** Empty if the host's rule leads to no page either. */
    private Optional<Target> following(HostRedirects.Hop hop, int redirectsLeft) {
        Target target = following(absolute(hop.url()), redirectsLeft);
        if (target instanceof Missing || target instanceof Stray) {
            return Optional.empty();
        }
        return Optional.of(target instanceof Redirected && !hop.isMove() ? new Elsewhere() : target);
    }

    /** A redirect off the site is a short link that is meant to stay, so it is no move. */
    private Target following(String next, int redirectsLeft) {
        Target target = onSite(next, redirectsLeft - 1);
        int hash = next.indexOf('#');
        return target instanceof Live live ? new Redirected(live.page(), hash < 0 ? "" : next.substring(hash)) : target;
    }

    private boolean isStaticFile(Route route) {
        List<LinkRules.AssetFolder> folders =
                new ArrayList<>(publication.site().linkRules().assetFolders());
        folders.add(new LinkRules.AssetFolder(publication.site().serving().folder(), ""));
        return folders.stream()
                .filter(folder -> route.path().startsWith(folder.routePrefix()))
                .map(folder -> folder.folder()
                        .resolve(route.path().substring(folder.routePrefix().length())))
                .flatMap(file -> Stream.of(file, file.resolve("index.html"), RepoPath.of(file.value() + ".html")))
                .anyMatch(file -> repository.isFile(file)
                        && publication.pages().bySource(file, Edition.DEFAULT).isEmpty());
    }

    /** Astro and Docusaurus serve a component in {@code src/pages} beside the docs. */
    private boolean isCodePage(Route route) {
        String stem = publication
                .site()
                .root()
                .resolve("src/pages" + route.looseKey())
                .value();
        return CODE_PAGES.stream()
                .flatMap(extension -> Stream.of(stem + extension, stem + "/index" + extension))
                .map(RepoPath::of)
                .anyMatch(file -> repository.isFile(file)
                        && publication.pages().bySource(file, Edition.DEFAULT).isEmpty());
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

    private static boolean isRelative(String link) {
        return !Urls.hasScheme(link) && !link.startsWith("//");
    }
}
