package io.github.llmstxt.framework.app.content;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.plain.Prose;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A folder of pages and the rule that gives their routes.
 *
 * @param isPage whether a Markdown file, by its path below the folder, is a page at all
 * @param router gives a page's route from that path and its front matter, or nothing where only a build can tell
 * @param locales the languages that its pages may be in
 */
public record Mount(
        RepoPath folder,
        Predicate<RepoPath> isPage,
        BiFunction<RepoPath, Data, Optional<Route>> router,
        Locales locales) {
    /** The path less its extension, a last {@code index} and groups such as {@code (guides)}. */
    static String pagePath(RepoPath file) {
        return (Prose.isIndex(file) ? file.parent() : file.sibling(file.stem()))
                .segments().stream().filter(name -> !name.matches("\\(.+\\)")).collect(Collectors.joining("/"));
    }

    /** By a convention of nearly every framework, names that start with an underscore or a dot are not served. */
    public static boolean isPublic(RepoPath file) {
        return file.segments().stream().noneMatch(name -> name.startsWith("_") || name.startsWith("."));
    }
}
