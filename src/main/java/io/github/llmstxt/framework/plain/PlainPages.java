package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.LoadContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The pages of a repository with no site, and their sections. A file is in the first section that wants it. */
final class PlainPages {

    private final LoadContext context;
    private final Repository repository;
    private final Optional<Book> book;
    private final Predicate<RepoPath> isNote;

    private final List<Page> pages = new ArrayList<>();
    private final Set<RepoPath> taken = new HashSet<>();
    private final List<NavNode> navigation = new ArrayList<>();

    PlainPages(LoadContext context, RepositoryFiles files) {
        this.context = context;
        this.repository = context.repository();

        this.book = files.book();
        this.isNote = files.unwantedNotes(book);
        List<RepoPath> standard = files.standard();
        List<NavNode> overview = new ArrayList<>(add(standard));
        book.ifPresent(found -> addDocs(found.folder(), found.chapters()));
        files.docsFolders().forEach(folder -> addDocs(folder, inReadingOrder(files.docsIn(folder), folder)));
        navigation.add(new NavNode.Group(
                "Examples", add(inReadingOrder(files.examples(), context.root().resolve("examples")))));
        standard.stream().filter(Prose::isIndex).forEach(readme -> overview.addAll(add(files.linkedFrom(readme))));
        navigation.add(0, new NavNode.Group("Overview", overview));
        add(files.requested());
    }

    List<Page> all() {
        return pages;
    }

    List<NavNode> navigation() {
        return navigation;
    }

    private List<NavNode> add(List<RepoPath> files) {
        List<Page> added = readNew(files);
        pages.addAll(added);
        return added.stream()
                .<NavNode>map(page -> new NavNode.Entry(page.route()))
                .toList();
    }

    /** A docs folder's own pages make one section, and each of its subfolders another. */
    private void addDocs(RepoPath folder, List<RepoPath> files) {
        DocsTranslations.split(folder, readNew(files)).forEach((top, members) -> {
            pages.addAll(members);
            List<NavNode> nodes = FolderGroups.of(top, members);
            navigation.add(new NavNode.Group(
                    "Docs",
                    nodes.stream().filter(NavNode.Entry.class::isInstance).toList()));
            nodes.stream().filter(NavNode.Group.class::isInstance).forEach(navigation::add);
        });
    }

    private List<RepoPath> inReadingOrder(List<RepoPath> files, RepoPath folder) {
        List<RepoPath> guides = Stream.of(
                        repository.firstFile(folder, "SUMMARY.md", "_sidebar.md", "README.md", "index.md"),
                        repository.firstFile(context.root(), "README.md", "readme.md"))
                .flatMap(Optional::stream)
                .toList();
        return files.stream().sorted(ReadingOrder.of(guides, repository)).toList();
    }

    private List<Page> readNew(List<RepoPath> files) {
        List<RepoPath> fresh =
                files.stream().filter(file -> !taken.contains(file)).toList();
        taken.addAll(fresh);
        return Parallel.map(fresh, file -> titled(read(file)).omittedIf(isNote.test(file), Omission.WORKING_NOTE));
    }

    private Page read(RepoPath file) {
        Page page = Prose.page(repository, file, Route.of(file.relativeTo(context.root())));
        return book.filter(found ->
                        file.isWithin(found.folder()) && file.extension().equals("md"))
                .map(found -> page.withContent(found.dialect()))
                .orElse(page);
    }

    private Page titled(Page page) {
        RepoPath file = page.source();
        boolean isTop =
                file.parent().equals(context.root()) || file.parent().name().equals(".github");
        String name = Prose.isIndex(file) ? file.parent().name() : file.stem();
        Page titled = page.withFallbackTitle(isTop && Prose.isIndex(file) ? "README" : Names.label(name));
        if (!isTop || StandardFile.of(file).map(StandardFile::kind).orElse(Page.Kind.DOC) == Page.Kind.DOC) {
            return titled;
        }
        // A changelog's first heading is as often its latest version.
        return titled.withKind(Page.Kind.OPTIONAL)
                .withTitle(page.title().or(() -> Optional.of(titled.fallbackTitle())));
    }
}
