package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppCode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** TanStack Start's routes. Its generator writes each route's id into the file, so the id is read rather than the name. */
final class TanStackRouter {
    private static final Pattern ROUTE =
            Pattern.compile("\\bcreate(?:Lazy|Server|API)?FileRoute\\(\\s*+['\"`](?<id>/[^'\"`]*+)");
    private static final Pattern COMPONENT = Pattern.compile("\\bcomponent\\s*+[:,(}]");

    private final App app;
    private final Routing routing;

    TanStackRouter(App app, Routing routing) {
        this.app = app;
        this.routing = routing;
    }

    void read() {
        RepoPath top = app.folder("src/routes", "app/routes").orElse(app.root());
        Map<String, RepoPath> byId = new TreeMap<>();
        for (RepoPath file : RouteFiles.in(app, top)) {
            boolean isIgnored =
                    ("/" + file.relativeTo(top)).contains("/-") || !AppCode.SCRIPTS.contains(file.extension());
            Matcher route = ROUTE.matcher(isIgnored ? "" : app.code().text(file));
            // A lazy file holds the component of the route that shares its id.
            if (route.find() && (!byId.containsKey(route.group("id")) || hasComponent(file))) {
                byId.put(route.group("id"), file);
            }
        }
        List<RepoPath> root = app.code().script(top.resolve("__root").relativeTo(app.root())).stream()
                .toList();
        byId.forEach((id, file) -> {
            RoutePattern pattern = RoutePattern.of(Stream.of(id.split("/", -1)).map(TanStackRouter::segment));
            boolean isFrame = id.matches(".*/_[^/]*") || byId.containsKey(id + "/");
            if (isFrame || !hasComponent(file)) {
                routing.addOther(pattern, file);
                return;
            }
            Stream<RepoPath> frames = byId.entrySet().stream()
                    .filter(other -> id.startsWith(other.getKey() + "/"))
                    .map(Map.Entry::getValue);
            routing.addPage(new AppRoute(
                    pattern, file, Stream.concat(root.stream(), frames).toList(), ""));
        });
        if (byId.isEmpty() || app.configMentions("virtualRouteConfig")) {
            routing.addOther(RoutePattern.EVERYTHING, app.configFile());
        }
    }

    private boolean hasComponent(RepoPath file) {
        return COMPONENT.matcher(app.code().text(file)).find();
    }

    private static String segment(String name) {
        if (name.startsWith("_") || RouteFiles.isGroup(name)) {
            return "";
        }
        return name.replaceFirst("_$", "")
                .replaceAll("\\{-\\$(\\w+)}", "[[$1]]")
                .replaceAll("\\{?\\$(\\w+)}?", "[$1]")
                .replaceAll("\\{?\\$}?", "[[...rest]]");
    }
}
