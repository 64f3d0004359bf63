package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.app.content.ContentFolders;
import io.github.llmstxt.framework.app.content.ContentPages;
import io.github.llmstxt.framework.app.content.Mount;
import io.github.llmstxt.framework.app.page.ComponentPages;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.app.route.RoutePattern;
import io.github.llmstxt.framework.app.route.Routing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Every page of an app, from its routes and its content folders.
 *
 * @param unrouted the files of {@code content.folders} that lack a value for their URL
 * @param language the default language, or empty
 */
record AppPages(
        List<Page> pages, List<NavNode> navigation, List<RepoPath> unrouted, List<OpenRoutes> open, String language) {

    /** For one file or one URL, {@code content.folders} beats a route, and a route beats a folder that the app serves. */
    static AppPages read(App app, Routing routing, Optional<ComponentPages> components, LoadContext context) {
        RouteLanguages languages = RouteLanguages.of(app, routing.pages());
        Locales locales = languages.locales();
        ContentPages content = new ContentPages(app, context);
        Map<RepoPath, List<Page>> byFolder = new LinkedHashMap<>();
        for (Mount mount : ContentFolders.configured(context)) {
            byFolder.computeIfAbsent(mount.folder(), key -> new ArrayList<>()).addAll(content.read(mount));
        }
        List<Page> configured = byFolder.values().stream().flatMap(List::stream).toList();

        ContentFolders served = ContentFolders.of(app, routing.pages(), locales);
        FolderRoutes folders = new FolderRoutes(app, routing.pages(), locales);
        for (Mount mount : served.mounts()) {
            byFolder.computeIfAbsent(mount.folder(), key -> new ArrayList<>())
                    .addAll(folders.served(mount.folder(), content.read(mount), served.areComplete()));
        }

        LoginWall login = new LoginWall(app, routing);
        Visits visits = new Visits(app, languages, folders, login);
        RoutePages reader = new RoutePages(context, locales, components, login);
        List<Page> ofRoutes = Parallel.map(unclaimed(visits.of(routing.pages()), configured), reader::read);
        Set<String> taken = keys(ofRoutes);
        byFolder.values()
                .forEach(pages ->
                        pages.removeIf(page -> taken.contains(page.route().looseKey())));

        Sections sections = new Sections(locales);
        sections.addRoutes(ofRoutes, new RouteGroups(app, locales, routing.rootFiles(app)));
        byFolder.forEach(
                (folder, pages) -> sections.addFolder(folder, pages, byFolder.size() > 1 || !ofRoutes.isEmpty()));
        LeftOut.reportRoutes(visits.unknown(), configured, context);
        LeftOut.reportFolders(app, sections.pages(), context);
        List<OpenRoutes> open = new ArrayList<>(visits.open());
        open.addAll(others(routing, languages, sections.pages()));
        return new AppPages(sections.pages(), sections.navigation(), content.unrouted(), open, locales.main());
    }

    private static List<Visit> unclaimed(List<Visit> visits, List<Page> configured) {
        Set<String> keys = keys(configured);
        Set<RepoPath> sources = configured.stream().map(Page::source).collect(Collectors.toSet());
        return visits.stream()
                .filter(visit -> !sources.contains(visit.source())
                        && !keys.contains(Route.of(visit.path()).looseKey()))
                .toList();
    }

    private static Set<String> keys(List<Page> pages) {
        return pages.stream().map(page -> page.route().looseKey()).collect(Collectors.toSet());
    }

    private static List<OpenRoutes> others(Routing routing, RouteLanguages languages, List<Page> pages) {
        List<OpenRoutes> open = new ArrayList<>();
        for (Routing.Other other : routing.others()) {
            for (RoutePattern pattern : languages.spellings(other.pattern())) {
                OpenRoutes routes = pattern.open(other.source());
                // `a.md` is looked up as `a`, so a route for the Markdown of each page would open every path.
                if (!pattern.text().endsWith("].md")
                        || pages.stream().noneMatch(page -> routes.includes(page.route()))) {
                    open.add(routes);
                }
            }
        }
        return open;
    }
}
