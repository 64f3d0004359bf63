package io.github.llmstxt.framework.app.content;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppKind;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.app.route.AppRoute;
import io.github.llmstxt.framework.app.route.RoutePattern;
import java.util.List;
import java.util.Optional;

/**
 * The folders of Markdown that an app serves as a whole, each through one catch-all route.
 *
 * @param areComplete whether those routes serve nothing else
 */
public record ContentFolders(List<Mount> mounts, boolean areComplete) {
    static final ContentFolders NONE = new ContentFolders(List.of(), false);

    /** The folders that {@code content.folders} names. */
    public static List<Mount> configured(LoadContext context) {
        return context.settings().content().folders().stream()
                .map(folder -> UrlPattern.mount(folder, context))
                .toList();
    }

    /** The folders that the app's own code serves. */
    public static ContentFolders of(App app, List<AppRoute> routes, Locales locales) {
        if (app.kind() == AppKind.NUXT) {
            return NuxtContent.of(app, locales);
        }
        return app.dependsOn("fumadocs-core") ? FumadocsLoaders.of(app, locales) : nextra(app, routes, locales);
    }

    /** Nextra serves {@code content} through the route that imports its pages. */
    private static ContentFolders nextra(App app, List<AppRoute> routes, Locales locales) {
        Optional<AppRoute> reader = routes.stream()
                .filter(route -> route.pattern().text().endsWith("]")
                        && app.code().text(route.file()).contains("nextra/pages"))
                .findFirst();
        Optional<RepoPath> folder = app.folder("content", "src/content");
        if (reader.isEmpty() || folder.isEmpty()) {
            return NONE;
        }
        RoutePattern base =
                RoutePattern.of(reader.get().pattern().segments().stream().filter(name -> !name.startsWith("[")));
        Mount mount = new Mount(
                folder.get(),
                Mount::isPublic,
                (file, meta) -> Optional.of(app.routeOf(
                        base.resolve(locales.unprefixed(lessIndex(file))).text())),
                locales);
        return new ContentFolders(List.of(mount), true);
    }

    /** The path less its extension and a last {@code index}. */
    static String lessIndex(RepoPath file) {
        return (file.stem().equals("index") ? file.parent() : file.sibling(file.stem())).value();
    }
}
