package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** SvelteKit's {@code src/routes}, as its {@code create_manifest_data} reads it. */
final class SvelteKitRouter {
    private static final Pattern PAGE = Pattern.compile("\\+page(?:@.*)?\\.(?:svelte|md|svx)");
    private static final Pattern SCRIPT = Pattern.compile("\\+(?:server|page|page\\.server)\\.[jt]s");
    private static final Pattern ESCAPE = Pattern.compile("\\[[xu]\\+(?<hex>\\p{XDigit}{2,4})]");
    private static final Pattern TRAILING_SLASH =
            Pattern.compile("\\btrailingSlash\\b[^=\\n]*+=\\s*+['\"](?<mode>\\w++)");
    private static final Pattern FALLBACK = Pattern.compile("\\bfallback\\s*+:\\s*+['\"](?!404\\.html)");

    private final App app;
    private final Routing routing;
    private final RepoPath top;

    SvelteKitRouter(App app, Routing routing) {
        this.app = app;
        this.routing = routing;
        this.top = app.folder(app.config().get("kit").get("files").get("routes"), "src/routes");
    }

    void read() {
        List<RepoPath> files = RouteFiles.in(app, top);
        Set<RepoPath> withPage = new HashSet<>();
        for (RepoPath file : files) {
            if (PAGE.matcher(file.name()).matches() && withPage.add(file.parent())) {
                routing.addPage(new AppRoute(pattern(file), file, layouts(file), ending(file)));
            }
        }
        files.stream()
                .filter(file -> SCRIPT.matcher(file.name()).matches() && !withPage.contains(file.parent()))
                .forEach(file -> routing.addOther(pattern(file), file));
        if (FALLBACK.matcher(app.code().text(app.configFile())).find()) {
            routing.addOther(RoutePattern.EVERYTHING, app.configFile());
        }
        app.code()
                .script("src/hooks")
                .filter(hooks -> app.code().text(hooks).contains("reroute"))
                .ifPresent(hooks -> routing.addOther(RoutePattern.EVERYTHING, hooks));
    }

    /** A rest parameter may be empty, and a matcher such as {@code =integer} only narrows a parameter. */
    private RoutePattern pattern(RepoPath file) {
        return RoutePattern.of(RepoPath.of(file.relativeTo(top)).parent().segments().stream()
                .filter(name -> !RouteFiles.isGroup(name))
                .map(name -> name.replaceAll("=\\w+]", "]").replaceAll("\\[\\.\\.\\.\\w+]", "[$0]"))
                .map(name -> ESCAPE.matcher(name)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))));
    }

    private List<RepoPath> layouts(RepoPath file) {
        return RouteFiles.foldersAbove(file, top).stream()
                .flatMap(folder -> app.repository().firstFile(folder, "+layout.svelte").stream())
                .toList();
    }

    /** The option of the page's own script, else of the nearest layout's. */
    private String ending(RepoPath file) {
        Stream<RepoPath> owners = Stream.concat(
                RouteFiles.foldersAbove(file, top).stream().map(folder -> folder.resolve("+layout")),
                Stream.of(file.sibling("+page")));
        String mode = owners.flatMap(owner -> Stream.of(".server.js", ".server.ts", ".js", ".ts")
                        .map(end -> owner.sibling(owner.name() + end)))
                .flatMap(script ->
                        TRAILING_SLASH.matcher(app.code().text(script)).results())
                .map(found -> found.group(1))
                .reduce("never", (outer, inner) -> inner);
        return mode.equals("always") ? "/" : "";
    }
}
