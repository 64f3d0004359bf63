package io.github.llmstxt.check.curated;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.publish.Publication;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a site serves besides its pages: the files in its static folders, and what its build generates. */
final class ServedFiles {
    private static final List<String> CODE_PAGES =
            List.of(".astro", ".js", ".jsx", ".ts", ".tsx", ".md", ".mdx", ".html");

    /** No build writes deeper, and looking up a path costs far more than its length. */
    private static final int DEEPEST = 32;

    private final Publication publication;
    private final Site site;
    private final Repository repository;
    private final GitIgnore gitIgnore;
    private final List<RepoPath> typeDocOutputs;

    /** For each folder of routes, the folders that its pages come from. */
    private final Map<RepoPath, Set<RepoPath>> sourceFolders = new HashMap<>();

    ServedFiles(Publication publication, Repository repository) {
        this.publication = publication;
        this.site = publication.site();
        this.repository = repository;
        this.gitIgnore = new GitIgnore(repository);
        this.typeDocOutputs = Stream.of(site.root(), site.root().parent(), RepoPath.ROOT)
                .flatMap(folder -> repository.firstFile(folder, "typedoc.json").stream())
                .flatMap(config -> typeDocOutput(config).stream())
                // Once the output is committed, its pages and files are known like any others.
                .filter(folder -> !repository.isFolder(folder))
                .toList();
        site.pages().forEach(this::noteFolders);
    }

    boolean isStatic(Route route) {
        return inStaticFolders(route)
                .flatMap(file -> Stream.of(file, file.resolve("index.html"), RepoPath.of(file.value() + ".html")))
                .anyMatch(this::isFileButNoPage);
    }

    /** A component in {@code src/pages} is served beside the docs. */
    boolean isCodePage(Route route) {
        String stem = site.root().resolve("src/pages" + route.looseKey()).value();
        return CODE_PAGES.stream()
                .flatMap(extension -> Stream.of(stem + extension, stem + "/index" + extension))
                .map(RepoPath::of)
                .anyMatch(this::isFileButNoPage);
    }

    /** Whether the route's source or file would lie where the build writes: git ignores it, or TypeDoc fills it. */
    boolean isGenerated(Route route) {
        if (DocsArea.segments(route).size() > DEEPEST) {
            return false;
        }
        // A rule such as `*.html` is there for the built site, and says nothing of one page.
        boolean isIgnoredFile = DocsArea.namesFile(route)
                && inStaticFolders(route).anyMatch(file -> !file.isForbidden() && gitIgnore.ignores(file));
        return isIgnoredFile
                || Stream.concat(inStaticFolders(Route.of(route.looseKey())), inSourceFolders(route))
                        .anyMatch(this::isWrittenByBuild);
    }

    private boolean isWrittenByBuild(RepoPath stem) {
        return !repository.isForbidden(stem)
                && (gitIgnore.ignoresFolder(stem)
                        || gitIgnore.ignores(RepoPath.of(stem.value() + ".md"))
                        || typeDocOutputs.stream().anyMatch(stem::isWithin));
    }

    private Stream<RepoPath> inStaticFolders(Route route) {
        List<LinkRules.AssetFolder> folders = new ArrayList<>(site.linkRules().assetFolders());
        folders.add(new LinkRules.AssetFolder(site.serving().folder(), ""));
        return folders.stream()
                .filter(folder -> route.path().startsWith(folder.routePrefix()))
                .map(folder -> folder.folder()
                        .resolve(route.path().substring(folder.routePrefix().length())));
    }

    /** Where the route's source would be, less its extension, by the pages nearest to it. */
    private Stream<RepoPath> inSourceFolders(Route route) {
        RepoPath path = pathOf(route);
        RepoPath known = path.parent();
        while (!known.isRoot() && !sourceFolders.containsKey(known)) {
            known = known.parent();
        }
        String rest = path.relativeTo(known);
        return sourceFolders.getOrDefault(known, Set.of()).stream().map(folder -> folder.resolve(rest));
    }

    /** Goes up from a page for as long as its route and its source have folders of the same name. */
    private void noteFolders(Page page) {
        RepoPath route = pathOf(page.route());
        RepoPath source = page.source().parent();
        boolean isFoldersPage = route.name().equals(source.name())
                && !route.name().equals(page.source().stem());
        route = isFoldersPage ? route : route.parent();
        while (sourceFolders.computeIfAbsent(route, key -> new HashSet<>()).add(source)
                && !route.isRoot()
                && route.name().equals(source.name())) {
            route = route.parent();
            source = source.parent();
        }
    }

    private Optional<RepoPath> typeDocOutput(RepoPath config) {
        try {
            return repository.data(config).get("out").nonBlankText().map(config::sibling);
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    private boolean isFileButNoPage(RepoPath file) {
        return repository.isFile(file)
                && publication.pages().bySource(file, Edition.DEFAULT).isEmpty();
    }

    private static RepoPath pathOf(Route route) {
        return RepoPath.of(String.join("/", DocsArea.segments(route)));
    }
}
