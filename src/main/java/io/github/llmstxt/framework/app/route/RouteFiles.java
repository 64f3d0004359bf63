package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.plain.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What the routers share in reading a folder of routes. */
final class RouteFiles {
    private static final Pattern NO_ROUTE = Pattern.compile(".*\\.(?:test|spec|stories|d)\\.\\w+");
    private static final Pattern DEFAULT_EXPORT =
            Pattern.compile("\\bexport\\s++default\\b|\\bdefault\\s*+[,}]|\\bmodule\\.exports\\b");

    private RouteFiles() {}

    /** The files below a folder, less tests and what git ignores. */
    static List<RepoPath> in(App app, RepoPath folder) {
        GitIgnore gitIgnore = new GitIgnore(app.repository());
        return app.repository().walk(folder, below -> !gitIgnore.ignores(below)).stream()
                .filter(file -> !NO_ROUTE.matcher(file.name()).matches() && !gitIgnore.ignores(file))
                .toList();
    }

    /** The names on the way from the folder to the file, less the extension and a last {@code index}. */
    static List<String> namesOf(RepoPath file, RepoPath folder) {
        RepoPath below = RepoPath.of(file.relativeTo(folder));
        return (below.stem().equals("index") ? below.parent() : below.sibling(below.stem())).segments();
    }

    /** The top folder and each one on the way down to the file's own. */
    static List<RepoPath> foldersAbove(RepoPath file, RepoPath top) {
        List<RepoPath> folders = new ArrayList<>(List.of(top));
        RepoPath.of(file.relativeTo(top))
                .parent()
                .segments()
                .forEach(name -> folders.add(folders.get(folders.size() - 1).resolve(name)));
        return folders;
    }

    /** A folder such as {@code (shop)} adds nothing to the URL. */
    static boolean isGroup(String name) {
        return name.startsWith("(") && name.endsWith(")");
    }

    /** Whether the file is Markdown, or a script with a default export. */
    static boolean rendersPage(App app, RepoPath file) {
        return Prose.isMarkup(file)
                || DEFAULT_EXPORT.matcher(app.code().text(file)).find();
    }
}
