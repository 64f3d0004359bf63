package io.github.llmstxt.framework.sphinx;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The redirects of sphinx-reredirects and sphinxext-rediraffe. */
final class SphinxRedirects {
    private SphinxRedirects() {}

    static Map<Route, String> read(
            LoadContext context, SphinxProject project, SiteUrl url, Function<String, Route> routes) {
        SphinxConfig config = project.config();
        Map<Route, String> redirects = new TreeMap<>();
        config.values().get("redirects").entries().forEach((pattern, target) -> {
            for (String name : matching(pattern, project)) {
                Route route = routes.apply(name);
                target.nonBlankText()
                        .ifPresent(link -> redirects.put(
                                route, absolute(link.replace("${source}", name).replace("$source", name), route, url)));
            }
        });
        UnaryOperator<String> nameOf =
                path -> config.nameOf(config.sourceFolder().resolve(path));
        movedFiles(context, config.sourceFolder(), config.values().get("rediraffe_redirects"))
                .forEach((from, to) ->
                        redirects.put(routes.apply(nameOf.apply(from)), url.resolve(routes.apply(nameOf.apply(to)))));
        return redirects;
    }

    private static List<String> matching(String pattern, SphinxProject project) {
        if (!pattern.contains("*") && !pattern.contains("?")) {
            return List.of(pattern);
        }
        return project.documents().stream()
                .map(project.config()::nameOf)
                .filter(Glob.fnmatch(pattern)::matches)
                .toList();
    }

    private static String absolute(String link, Route from, SiteUrl url) {
        if (Urls.hasScheme(link)) {
            return link;
        }
        int pathEnd = Urls.pathEnd(link);
        return url.resolve(Route.of(Urls.resolvePath("/" + from.path(), link.substring(0, pathEnd))))
                + link.substring(pathEnd);
    }

    /** The setting is a dict, or names a file with an old and a new path on each line. */
    private static Map<String, String> movedFiles(LoadContext context, RepoPath sourceFolder, Data setting) {
        Map<String, String> moves = new LinkedHashMap<>();
        setting.entries().forEach((from, to) -> to.text().ifPresent(path -> moves.put(from, path)));
        setting.text()
                .flatMap(name -> context.repository().firstFile(sourceFolder, name))
                .ifPresent(file -> {
                    for (String line : context.repository().text(file).split("\n")) {
                        String[] paths = line.replaceAll("[\"']", "").strip().split("\\s+");
                        if (paths.length == 2 && !line.startsWith("#")) {
                            moves.put(paths[0], paths[1]);
                        }
                    }
                });
        return moves;
    }
}
