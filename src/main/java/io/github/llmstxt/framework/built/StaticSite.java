package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.site.KnownRoutes;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Titles;
import io.github.llmstxt.framework.LoadContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads a folder of plain HTML. It differs from a build's output in that people keep it by hand: other files lie among
 * the pages, the sitemap may lag behind, and a page's heading is often a slogan.
 */
final class StaticSite {
    private final LoadContext context;
    private final Repository repository;
    private final BuiltFolder folder;
    private final StaticHost host;
    private final List<RepoPath> files;
    private final List<OpenRoutes> openRoutes;

    StaticSite(LoadContext context) {
        this.context = context;
        this.repository = context.repository();
        this.folder = new BuiltFolder(repository, context.root());
        this.host = new StaticHost(repository, folder.path());
        GitIgnore ignored = new GitIgnore(repository);
        this.files = folder.files(path ->
                        host.serves(path) && !FinishedPages.isWorkshop(path.name()) && !ignored.ignoresFolder(path))
                .filter(file -> host.serves(file) && !ignored.ignores(file))
                .toList();
        this.openRoutes = new ArrayList<>(host.openRoutes(files));
    }

    Site load() {
        List<RepoPath> html = files.stream().filter(BuiltFolder::isHtml).toList();
        List<BuiltPage> pages = Parallel.map(html, this::read).stream()
                .flatMap(Optional::stream)
                .toList();
        Set<RepoPath> read = pages.stream().map(BuiltPage::file).collect(Collectors.toSet());
        html.stream()
                .filter(file -> !read.contains(file))
                .forEach(file -> openRoutes.add(StaticHost.only(folder.routeOf(file), file)));
        Build build = new Build(folder, pages, sitemapUrls());
        SiteUrl url = url(build, pages);
        SiteLinks links = new SiteLinks(folder, pages, build.url().orElse(url));
        String name = name(pages);
        Site site = Site.builder(context.root(), url, Serving.staticFolder(folder.path()))
                .title(name)
                .summary(build.summary())
                .openRoutes(openRoutes)
                .knownRoutes(KnownRoutes.COMPLETE)
                .build();
        if (pages.isEmpty()) {
            return site;
        }
        // A page that the sitemap lacks is still public if another page links to it.
        pages.stream()
                .filter(page -> links.leadTo(page.file()) || page.route().equals(Route.HOME))
                .forEach(build::list);
        Site joined = new BuiltPages(site, context, folder, build).join();
        Map<RepoPath, BuiltPage> byFile = pages.stream().collect(Collectors.toMap(BuiltPage::file, page -> page));
        Map<String, Long> titleUses =
                pages.stream().collect(Collectors.groupingBy(BuiltPage::title, Collectors.counting()));
        boolean hasCleanUrls = host.hasCleanUrls();
        List<Page> finished = new ArrayList<>();
        for (Page page : joined.pages()) {
            BuiltPage built = Objects.requireNonNull(byFile.get(page.source()));
            Optional<String> title = Titles.withoutSiteName(built.title(), List.of(name))
                    .filter(text -> titleUses.getOrDefault(built.title(), 0L) == 1
                            || built.route().equals(Route.HOME));
            boolean isBare = hasCleanUrls || (!build.statesRouteOf(built) && links.omitEndingOf(built.file()));
            finished.add(page.omittedIf(built.file().stem().equals("404"), Omission.NOT_FOUND_PAGE)
                    .withTitle(title.or(page::title))
                    .withRoute(routeOf(page, built, isBare))
                    .withContent(new BuiltContent(
                            folder, built.file(), context.settings().contentSelector(), true)));
        }
        return joined.toBuilder().pages(finished).build();
    }

    /** A canonical link that names no file here was copied from elsewhere, or outlived a move. */
    private Route routeOf(Page page, BuiltPage built, boolean isBare) {
        Route route = folder.fileOf(page.route()).isPresent() ? page.route() : built.route();
        return isBare ? Route.of(route.path().replaceFirst("(?:(?<![^/])index)?\\.html$", "")) : route;
    }

    private Optional<BuiltPage> read(RepoPath file) {
        try {
            return FinishedPages.isPage(file, repository.text(file))
                    ? Optional.of(BuiltPage.read(file, folder, true))
                    : Optional.empty();
        } catch (InputException e) {
            context.report(e.toFinding().withSeverity(Severity.WARNING));
            return Optional.empty();
        }
    }

    private List<String> sitemapUrls() {
        try {
            return folder.sitemapUrls(files.stream());
        } catch (InputException e) {
            context.report(e.toFinding().withSeverity(Severity.WARNING));
            return List.of();
        }
    }

    /** {@code CNAME} says where the host serves the site. The pages may only add or drop its {@code www}. */
    private SiteUrl url(Build build, List<BuiltPage> pages) {
        Optional<String> cname = context.cname(folder.path());
        Optional<String> own = build.url()
                .map(SiteUrl::toString)
                .filter(url -> cname.isEmpty()
                        || url.replace("//www.", "//").equals(cname.get().replace("//www.", "//") + "/"));
        if (own.isEmpty() && cname.isPresent()) {
            return context.siteUrl(cname, "", folder.path().resolve("CNAME"), 1, "");
        }
        Optional<BuiltPage> canonical = pages.stream()
                .filter(page -> page.canonical()
                        .flatMap(page::siteUrlIn)
                        .filter(url -> build.url().equals(Optional.of(url)))
                        .isPresent())
                .min(Comparator.comparingInt(page -> page.route().path().length()));
        RepoPath source = canonical
                .map(BuiltPage::file)
                .or(() -> files.stream()
                        .filter(file -> own.isPresent() && BuiltFolder.isSitemap(file))
                        .findFirst())
                .orElse(folder.path().resolve("index.html"));
        long linesBefore = canonical.isEmpty()
                ? 0
                : repository
                        .text(source)
                        .lines()
                        .takeWhile(line -> !line.contains("canonical"))
                        .count();
        return context.siteUrl(own, "", source, (int) linesBefore + 1, "");
    }

    /** The name that the home page declares, else the part of its title that most other titles have too. */
    private String name(List<BuiltPage> pages) {
        return pages.stream()
                .filter(page -> page.redirect().isEmpty())
                .min(Comparator.comparingInt(page -> page.route().path().length()))
                .map(home -> folder.read(home.file())
                        .meta("og:site_name")
                        .orElseGet(() -> Titles.siteName(
                                home.title(),
                                pages.stream().map(BuiltPage::title).toList())))
                .orElse("");
    }
}
