package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppCode;
import io.github.llmstxt.framework.plain.Prose;
import io.github.llmstxt.language.script.Script;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** React Router as a framework, and Remix: the list in {@code routes.ts}, or file names as {@code flatRoutes.ts} reads them. */
final class ReactRouter {
    private static final String HELPERS = """
            const withRest = (entry, a, b) => ({...entry, children: Array.isArray(a) ? a : b});
            export const route = (path, file, a, b) => withRest({path, file}, a, b);
            export const layout = (file, a, b) => withRest({file}, a, b);
            export const index = (file) => ({file, index: true});
            export const prefix = (path, children) => [{path, children}];
            """;
    private static final String FLAT_ROUTES =
            "export const flatRoutes = (options) => [{folder: options?.rootDirectory ?? 'routes'}];";
    private static final Pattern NAME_PART = Pattern.compile("(?:\\[[^\\]]*+]|[^.\\[])++");

    private final App app;
    private final Routing routing;
    private final RepoPath top;

    ReactRouter(App app, Routing routing) {
        this.app = app;
        this.routing = routing;
        this.top = app.folder(app.config().get("appDirectory"), "app");
    }

    void read() {
        List<RepoPath> root = script("root").stream().toList();
        Optional<RepoPath> list = script("routes");
        if (list.isPresent()) {
            Data routes = app.code()
                    .withPackage("@react-router/dev/routes", HELPERS)
                    .withPackage("@react-router/fs-routes", FLAT_ROUTES)
                    .defaultExport(list.get());
            readList(routes, new RoutePattern(""), root, list.get());
        } else if (app.dependsOn("remix-flat-routes") || app.dependsOn("@remix-run/v1-route-convention")) {
            routing.addUnknown("The list of routes", app.configFile(), 1);
        } else {
            readFlat(top.resolve("routes"), new RoutePattern(""), root);
            app.code()
                    .script("vite.config", "remix.config")
                    .filter(config -> app.code().text(config).contains("defineRoutes"))
                    .ifPresent(config -> routing.addUnknown("The result of `routes`", config, 1));
        }
    }

    private Optional<RepoPath> script(String name) {
        return app.code().script(top.resolve(name).relativeTo(app.root()));
    }

    private void readList(Data routes, RoutePattern parent, List<RepoPath> layouts, RepoPath source) {
        boolean isKnown = routes.isSequence() || routes.isAbsent();
        for (Data entry : routes.items()) {
            if (entry.get("path").isUnknown() || entry.get("file").isUnknown() || entry instanceof Data.Tagged) {
                isKnown = false;
                continue;
            }
            String path = entry.get("path").text().orElse("");
            String own = RoutePattern.ofColons(path.replaceAll("(?<=^|/)[\\w-]+\\?", ":optional?"))
                    .text();
            RoutePattern pattern =
                    path.startsWith("/") && !entry.get("file").isAbsent() && own.startsWith(parent.text())
                            ? new RoutePattern(own)
                            : parent.resolve(own);
            Optional<RepoPath> file = entry.get("file").text().map(name -> Script.path(name, top));
            entry.get("folder").text().ifPresent(folder -> readFlat(top.resolve(folder), pattern, layouts));
            Data children = entry.get("children");
            readList(
                    children,
                    pattern,
                    Stream.concat(layouts.stream(), file.stream()).toList(),
                    source);
            if (file.isPresent()
                    && (entry.get("index").isTrue() || !entry.get("path").isAbsent())) {
                add(pattern, file.get(), layouts, !children.items().isEmpty());
            }
        }
        if (!isKnown) {
            routing.addUnknown("The list of routes", source, routes.line());
        }
    }

    private void readFlat(RepoPath folder, RoutePattern parent, List<RepoPath> outer) {
        Map<String, RepoPath> byName = new TreeMap<>();
        for (RepoPath file : RouteFiles.in(app, folder)) {
            boolean isModule = AppCode.SCRIPTS.contains(file.extension()) || Prose.isMarkup(file);
            if (isModule && file.parent().equals(folder)) {
                byName.put(file.stem(), file);
            } else if (isModule
                    && file.parent().parent().equals(folder)
                    && file.stem().matches("route|index")) {
                byName.put(file.parent().name(), file);
            }
        }
        byName.forEach((name, file) -> {
            List<String> parts =
                    NAME_PART.matcher(name).results().map(MatchResult::group).toList();
            Stream<RepoPath> inner = byName.entrySet().stream()
                    .filter(other -> name.startsWith(other.getKey() + "."))
                    .map(Map.Entry::getValue);
            boolean isPathless = parts.isEmpty() || parts.get(parts.size() - 1).matches("_(?!index$).*");
            if (!isPathless) {
                add(
                        parent.resolve(RoutePattern.of(parts.stream().map(ReactRouter::segment))
                                .text()),
                        file,
                        Stream.concat(outer.stream(), inner).toList(),
                        byName.keySet().stream().anyMatch(other -> other.startsWith(name + ".")));
            }
        });
    }

    /** A first underscore hides a part, a last one only leaves a layout, and brackets keep what they hold as it is. */
    private static String segment(String part) {
        if (part.startsWith("_")) {
            return "";
        }
        String name = part.replaceFirst("_$", "");
        if (RouteFiles.isGroup(name)) {
            return name.startsWith("($") ? "[[" + name.substring(2, name.length() - 1) + "]]" : "[[optional]]";
        }
        return name.equals("$")
                ? RoutePattern.EVERYTHING.text()
                : name.replaceAll("[\\[\\]]", "").replaceFirst("^\\$(\\w+)", "[$1]");
    }

    /** A route with children is their frame, and one with no component serves data. */
    private void add(RoutePattern pattern, RepoPath file, List<RepoPath> layouts, boolean hasChildren) {
        if (hasChildren || !RouteFiles.rendersPage(app, file)) {
            routing.addOther(pattern, file);
        } else {
            routing.addPage(new AppRoute(pattern, file, layouts, ""));
        }
    }
}
