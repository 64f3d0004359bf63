package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.built.BuiltFolder;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** One language's pages by their paths below {@code docs_dir}, while the navigation and the plugins amend them. */
final class PageSet {
    private final Language language;
    private final Translations translations;
    private final PageReader reader;
    private final LoadContext context;
    private final GitIgnore gitIgnore;
    private final Map<RepoPath, Page> pages = new TreeMap<>(Doc.ORDER);
    private final Set<RepoPath> placed = new HashSet<>();
    private final Set<RepoPath> onlyBuilt = new HashSet<>();
    private final Map<Route, RepoPath> missing = new TreeMap<>();
    private final List<RepoPath> unrouted = new ArrayList<>();

    PageSet(List<Doc> all, Language language, Translations translations, PageReader reader, LoadContext context) {
        this.language = language;
        this.translations = translations;
        this.reader = reader;
        this.context = context;
        this.gitIgnore = new GitIgnore(context.repository());
        List<Doc> docs = translations.docsIn(language, all);
        List<Optional<Page>> read = Parallel.map(docs, doc -> reader.read(doc, language));
        for (int i = 0; i < docs.size(); i++) {
            Doc doc = docs.get(i);
            read.get(i).ifPresentOrElse(page -> pages.put(doc.path(), page), () -> unrouted.add(doc.source()));
        }
    }

    /** Adds the pages that plugins generated, so that the navigation and the sections can name them too. */
    void addBuilt(BuiltFolder built) {
        Set<Route> known = pages.values().stream().map(Page::route).collect(Collectors.toSet());
        Set<RepoPath> parents =
                built.pages().stream().map(file -> file.parent().parent()).collect(Collectors.toSet());
        for (RepoPath file : built.pages()) {
            RepoPath html = RepoPath.of(file.relativeTo(built.path().resolve(language.routePrefix())));
            // Both `a.md` and `a/index.md` are built to `a/index.html`. The latter is likelier if pages lie below.
            boolean isLeaf = Doc.isIndex(html) && !html.parent().isRoot() && !parents.contains(file.parent());
            RepoPath path = RepoPath.of((isLeaf ? html.parent() : html.sibling(html.stem())).value() + ".md");
            Page page = reader.generated(new Doc(path, file), language);
            if (translations.languageOf(built.routeOf(file)).equals(language)
                    && !known.contains(page.route())
                    && built.fileOf(page.route()).equals(Optional.of(file))) {
                pages.putIfAbsent(path, page);
                onlyBuilt.add(path);
            }
        }
    }

    Map<RepoPath, Page> byPath() {
        return Collections.unmodifiableMap(pages);
    }

    /** The folders with no pages that the navigation names, as it does those that gen-files fills. */
    List<OpenRoutes> generatedFolders() {
        List<Page> written = pages.values().stream()
                .filter(page -> context.repository().isFile(page.source()))
                .toList();
        return missing.entrySet().stream()
                .flatMap(named -> OpenRoutes.namedByNavigation(named.getKey(), written, named.getValue()).stream())
                .toList();
    }

    List<RepoPath> unrouted() {
        return unrouted;
    }

    /** The pages that a folder's navigation may hold. Posts have a place of their own. */
    List<RepoPath> navigable() {
        return pages.entrySet().stream()
                .filter(page -> page.getValue().kind() != Page.Kind.POST)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Newest first. */
    List<NavNode> posts() {
        return pages.values().stream()
                .filter(page -> page.kind() == Page.Kind.POST)
                .sorted(Comparator.comparing(
                                (Page post) -> Blog.dateOf(post.frontMatter()).orElse(LocalDateTime.MIN))
                        .reversed())
                .<NavNode>map(post -> new NavNode.Entry(post.route()))
                .toList();
    }

    Optional<String> title(RepoPath path) {
        return Optional.ofNullable(pages.get(path)).flatMap(page -> page.title().or(() -> heading(page.source())));
    }

    Route routeOf(RepoPath path) {
        Page page = pages.get(path);
        return page == null ? reader.routeOf(path, language) : page.route();
    }

    void update(RepoPath path, UnaryOperator<Page> change) {
        pages.computeIfPresent(path, (key, page) -> change.apply(page));
    }

    /** Only the label of a page's first entry is its title. */
    NavNode entry(RepoPath path, Optional<String> label) {
        Optional.ofNullable(pages.get(path)).map(Page::source).ifPresent(reader::requireFrontMatter);
        if (placed.add(path) && label.isPresent()) {
            update(path, page -> page.withTitle(label));
        }
        return new NavNode.Entry(routeOf(path));
    }

    /** The path of the page that a config names at that line. A Markdown file that is missing is a finding. */
    Optional<RepoPath> named(RepoPath written, RepoPath file, int line) {
        RepoPath path = pages.containsKey(written) ? written : translations.withoutLanguage(written);
        if (pages.containsKey(path)) {
            return Optional.of(path);
        }
        RepoPath twin = RepoPath.of(
                Doc.isIndex(path)
                        ? path.parent().value() + ".md"
                        : path.sibling(path.stem()).value() + "/index.md");
        if (Doc.isMarkdown(path) && onlyBuilt.contains(twin)) {
            return Optional.of(twin);
        }
        RepoPath source = language.folder().resolve(path.value());
        missing.put(
                Route.of(language.routePrefix()
                        + path.value()
                        + (path.extension().isEmpty() ? "/" : "")),
                file);
        if (!Doc.isMarkdown(path)
                || !language.isDefault()
                || context.repository().isFile(source)) {
            return Optional.empty();
        }
        if (!source.isForbidden() && !path.isForbidden() && gitIgnore.ignores(source)) {
            pages.put(path, reader.generated(new Doc(path, source), language));
            context.report(SourceRule.NEEDS_BUILD.at(
                    file.value(),
                    line,
                    path + " is generated, so it is listed without its text. Generate it first, or pass --html."));
            return Optional.of(path);
        }
        context.report(SourceRule.MISSING_PAGE.at(
                file.value(),
                line,
                path + " is not in the docs folder. Correct the path, or pass --html if the build generates it."));
        return Optional.empty();
    }

    private Optional<String> heading(RepoPath source) {
        return Optional.of(source)
                .filter(Doc::isMarkdown)
                .filter(context.repository()::isFile)
                .flatMap(file -> Doc.heading(context.repository().page(file).body()))
                .map(text -> text.split("\\{:? ?#", 2)[0].strip());
    }
}
