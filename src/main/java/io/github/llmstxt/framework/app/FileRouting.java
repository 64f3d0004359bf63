package io.github.llmstxt.framework.app;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.framework.plain.Prose;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folders whose Markdown an application serves by its framework's own rules, or likely does. */
final class FileRouting {
    private static final List<String> USUAL_CONTENT = List.of("content", "src/content", "docs");

    private final App app;
    private final Repository repository;

    FileRouting(App app, Repository repository) {
        this.app = app;
        this.repository = repository;
    }

    /** Those whose routes the framework fixes. */
    List<Mount> fixed() {
        return switch (app.kind()) {
            case NEXT ->
                Stream.concat(byFolder("page", "app", "src/app"), byFile("pages", "src/pages"))
                        .toList();
            case ASTRO, GATSBY -> byFile("src/pages").toList();
            case SVELTEKIT -> byFolder("+page", "src/routes").toList();
            case REMIX ->
                mounts(
                                file -> file.parent().isRoot() || file.stem().equals("route"),
                                FileRouting::flatRoute,
                                "app/routes")
                        .toList();
            case NUXT ->
                mounts(
                                file -> Mount.isPublic(file) && !file.stem().endsWith(".draft"),
                                FileRouting::nuxtContent,
                                "content")
                        .toList();
            default -> List.of();
        };
    }

    /** A folder that the application's own code routes, on the assumption that its URLs follow its paths. */
    Optional<Mount> assumed() {
        return USUAL_CONTENT.stream()
                .flatMap(name -> mounts(
                        Mount::isPublic,
                        file -> RepoPath.of(name.equals("docs") ? name : "")
                                .resolve(Mount.pagePath(file))
                                .value(),
                        name))
                .filter(mount -> repository.walk(mount.folder()).stream().anyMatch(Prose::isMarkup))
                .findFirst();
    }

    private Stream<Mount> byFile(String... folders) {
        return mounts(Mount::isPublic, FileRouting::lessIndex, folders);
    }

    /** A folder is a page if it has a file of that name; groups such as {@code (docs)} add nothing to the URL. */
    private Stream<Mount> byFolder(String pageName, String... folders) {
        return mounts(
                file -> file.stem().equals(pageName)
                        && Mount.isPublic(file)
                        && !file.value().contains("@"),
                file -> join(file.parent().segments().stream().filter(name -> !name.startsWith("("))),
                folders);
    }

    private Stream<Mount> mounts(Predicate<RepoPath> isPage, Function<RepoPath, String> pathOf, String... folders) {
        BiFunction<RepoPath, Data, Optional<Route>> router = (file, meta) -> Optional.of(pathOf.apply(file))
                .filter(path -> path.chars().noneMatch(c -> c == '[' || c == '$' || c == '{'))
                .map(app::routeOf);
        return Stream.of(folders)
                .map(app.root()::resolve)
                .filter(repository::isFolder)
                .map(folder -> new Mount(folder, isPage, router));
    }

    private static String lessIndex(RepoPath file) {
        return (file.stem().equals("index") ? file.parent() : file.sibling(file.stem())).value();
    }

    /** Dots are slashes; {@code _layout} and {@code _index} add nothing, and a last underscore only leaves a layout. */
    private static String flatRoute(RepoPath file) {
        String name = file.parent().isRoot() ? file.stem() : file.parent().name();
        return join(Stream.of(name.split("\\."))
                .filter(part -> !part.startsWith("_") && !part.startsWith("("))
                .map(part -> part.replaceFirst("_$", "")));
    }

    /** Numbers that order files are dropped, though not from a version such as {@code 1.2}. */
    private static String nuxtContent(RepoPath file) {
        String path = join(file.sibling(file.stem()).segments().stream()
                .map(name -> name.matches("\\d+(\\.\\d+)*+(\\.x)?") ? name : name.replaceFirst("^\\d+\\.", ""))
                .map(name -> name.toLowerCase(Locale.ROOT).replace(' ', '-')));
        return lessIndex(RepoPath.of(path + ".md"));
    }

    private static String join(Stream<String> segments) {
        return segments.collect(Collectors.joining("/"));
    }
}
