package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.content.GeneratedCollections;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppKind;
import io.github.llmstxt.framework.app.route.AppRoute;
import io.github.llmstxt.framework.plain.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the Markdown file that each page of a route such as {@code blog/[slug]} shows. */
final class RouteMarkdown {
    /** As in {@code import(`../posts/${params.slug}.md`)}. */
    private static final Pattern IMPORT_BY_PARAMETER = Pattern.compile(
            "\\bimport\\(\\s*+`(?<folder>[^`{]*/)\\$\\{(?:params\\.)?(?<name>\\w++)}\\.(?<extension>mdx?)`");

    private static final int IMPORT_DEPTH = 2;

    private final App app;
    private final Map<RepoPath, List<RepoPath>> byFolder = new TreeMap<>();

    RouteMarkdown(App app) {
        this.app = app;
    }

    /** The scripts that load a SvelteKit page's data. */
    static List<RepoPath> loaders(App app, AppRoute route) {
        return Stream.of("+page.ts", "+page.js", "+page.server.ts", "+page.server.js")
                .map(route.file()::sibling)
                .filter(app.repository()::isFile)
                .toList();
    }

    /** The instances with their Markdown. With none, a route that imports a file by its parameter has one for each file. */
    List<StaticParams.Instance> attach(AppRoute route, List<StaticParams.Instance> instances) {
        List<String> names = route.pattern().lessLocale().parameters();
        if (names.isEmpty() || app.kind() == AppKind.ASTRO) {
            return instances;
        }
        String last = names.get(names.size() - 1);
        List<RepoPath> scripts = Stream.concat(Stream.of(route.file()), loaders(app, route).stream())
                .toList();
        if (instances.isEmpty()) {
            return names.size() == 1
                    ? scripts.stream().flatMap(script -> imported(script, last)).toList()
                    : instances;
        }
        Stream<RepoPath> imported =
                scripts.stream().flatMap(script -> app.code().withImports(script, IMPORT_DEPTH).stream());
        String code = Stream.concat(imported, GeneratedCollections.config(app).stream())
                .map(app.code()::text)
                .collect(Collectors.joining());
        // The folder must be named in the route's code, and have a file for every one of its pages.
        for (RepoPath folder : code.contains(".md") || code.contains("{md") ? folders() : Set.<RepoPath>of()) {
            if (!Pattern.compile("['\"`/]" + Pattern.quote(folder.name()) + "['\"`/]")
                    .matcher(code)
                    .find()) {
                continue;
            }
            List<StaticParams.Instance> attached = instances.stream()
                    .map(instance -> new StaticParams.Instance(
                            instance.params(), fileOf(folder, instance.params().getOrDefault(last, ""))))
                    .toList();
            if (attached.stream().allMatch(instance -> instance.markdown().isPresent())) {
                return attached;
            }
        }
        return instances;
    }

    private Stream<StaticParams.Instance> imported(RepoPath script, String parameter) {
        Matcher call = IMPORT_BY_PARAMETER.matcher(app.code().text(script));
        if (!call.find() || !call.group("name").equals(parameter)) {
            return Stream.empty();
        }
        return app.code().locate(script, call.group("folder")).stream()
                .flatMap(folder -> app.repository().list(folder).stream())
                .filter(file -> file.extension().equals(call.group("extension")))
                .map(file -> new StaticParams.Instance(Map.of(parameter, file.stem()), Optional.of(file)));
    }

    private Optional<RepoPath> fileOf(RepoPath folder, String slug) {
        return app.repository()
                .firstFile(folder, slug + ".mdx", slug + ".md", slug + "/index.mdx", slug + "/index.md")
                .or(() -> byFolder.getOrDefault(folder, List.of()).stream()
                        .filter(file -> file.stem().matches("[\\d-]+[._-]" + Pattern.quote(slug)))
                        .findFirst());
    }

    /** Every folder of the app with Markdown in it or just below it. */
    private Set<RepoPath> folders() {
        if (byFolder.isEmpty()) {
            for (RepoPath file :
                    app.repository().walk(app.root(), folder -> !folder.name().startsWith("."))) {
                if (Prose.isMarkup(file)) {
                    byFolder.computeIfAbsent(file.parent(), key -> new ArrayList<>())
                            .add(file);
                    byFolder.putIfAbsent(file.parent().parent(), new ArrayList<>());
                }
            }
        }
        return byFolder.keySet();
    }
}
