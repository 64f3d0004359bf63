package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.html.HtmlPage;
import io.github.llmstxt.remote.http.Sitemap;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A folder of HTML files, which is served at the site's base. */
public record BuiltFolder(Repository repository, RepoPath path) {
    private static final String INDEX = "index.html";
    private static final Set<String> NOT_PAGES =
            Set.of("_static", "_sources", "_images", "_downloads", "_next", "_astro", "_nuxt");

    public static BuiltFolder of(LoadContext context) {
        String html = context.settings()
                .html()
                .orElseThrow(() -> new InputException("no built site is named. Pass its folder as --html."));
        RepoPath path = context.settingsFolder().resolve(html);
        if (!context.repository().isFolder(path)) {
            throw new InputException(
                    "`html` names " + path + ", which is no folder of the repository. Build the site into it first.");
        }
        return new BuiltFolder(context.repository(), path);
    }

    public List<RepoPath> pages() {
        return files(folder -> true).filter(BuiltFolder::isHtml).toList();
    }

    static boolean isHtml(RepoPath file) {
        return file.extension().equals("html") || file.extension().equals("htm");
    }

    static boolean isSitemap(RepoPath file) {
        return file.name().startsWith("sitemap") && file.extension().equals("xml");
    }

    /** The route that a file's path alone gives it. */
    public Route routeOf(RepoPath file) {
        String relative = file.relativeTo(path);
        return Route.of(
                file.name().equals(INDEX) ? relative.substring(0, relative.length() - INDEX.length()) : relative);
    }

    /** The file that a server answers a route with. */
    public Optional<RepoPath> fileOf(Route route) {
        String bare = RepoPath.of(route.path()).value();
        String[] names = route.path().endsWith("/") || bare.isEmpty()
                ? new String[] {bare + "/" + INDEX, bare + ".html"}
                : new String[] {bare + ".html", bare + "/" + INDEX, bare};
        return repository.firstFile(path, names).filter(file -> file.extension().startsWith("htm"));
    }

    List<String> sitemapUrls(Stream<RepoPath> files) {
        return files.filter(BuiltFolder::isSitemap)
                .flatMap(file ->
                        Sitemap.parse(repository.text(file).getBytes(StandardCharsets.UTF_8), file.value())
                                .pages()
                                .stream())
                .toList();
    }

    HtmlPage read(RepoPath file) {
        return HtmlPage.parse(repository.text(file), file);
    }

    Stream<RepoPath> files(Predicate<RepoPath> enters) {
        return repository
                .walk(
                        path,
                        folder -> !folder.name().startsWith(".")
                                && !NOT_PAGES.contains(folder.name())
                                && enters.test(folder))
                .stream();
    }
}
