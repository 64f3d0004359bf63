package io.github.llmstxt.framework.plain;

import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.site.LinkRules;
import io.github.llmstxt.site.NavNode;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.site.Serving;
import io.github.llmstxt.site.Site;
import io.github.llmstxt.site.SiteUrl;
import io.github.llmstxt.source.Parallel;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A repository with no site: its README, docs and examples, linked by their paths. */
public final class PlainFramework implements Framework {
    @Override
    public String id() {
        return "plain";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return repository.isFolder(folder);
    }

    @Override
    public Site load(LoadContext context) {
        RepoPath root = context.root();
        RepositoryFiles files = new RepositoryFiles(context);
        List<RepoPath> standard = files.standard();
        List<Page> pages = new ArrayList<>(read(standard, context));
        List<NavNode> navigation = new ArrayList<>();
        navigation.add(new NavNode.Group("Overview", entries(pages)));
        for (RepoPath folder : files.docsFolders()) {
            List<Page> docs = read(inReadingOrder(files.docsIn(folder), folder, context), context);
            Map<RepoPath, List<Page>> byLanguage = LanguageFolders.split(folder, docs);
            byLanguage.forEach((top, members) -> {
                pages.addAll(members);
                navigation.addAll(sections(FolderGroups.of(top, members)));
            });
        }
        List<Page> examples = read(inReadingOrder(files.examples(), root.resolve("examples"), context), context);
        pages.addAll(examples);
        navigation.add(new NavNode.Group("Examples", entries(examples)));
        Set<RepoPath> taken = pages.stream().map(Page::source).collect(Collectors.toSet());
        pages.addAll(read(
                files.requested().stream().filter(file -> !taken.contains(file)).toList(), context));

        Project project = Project.in(context.repository(), root);
        SiteUrl url = context.settings().siteUrl().isEmpty()
                ? SiteUrl.NONE
                : context.siteUrl(Optional.empty(), "", root, 1, "");
        return Site.builder(root, url, Serving.sourceFolder(root))
                .title(project.name())
                .summary(project.summary())
                .pages(pages)
                .navigation(navigation)
                .linkRules(new LinkRules(
                        List.of(root), List.of(new LinkRules.AssetFolder(root, "")), Map.of(), true, false))
                .build();
    }

    private static List<RepoPath> inReadingOrder(List<RepoPath> files, RepoPath folder, LoadContext context) {
        Repository repository = context.repository();
        List<RepoPath> guides = Stream.of(
                        repository.firstFile(
                                folder, "SUMMARY.md", "src/SUMMARY.md", "_sidebar.md", "README.md", "index.md"),
                        repository.firstFile(context.root(), "README.md", "readme.md"))
                .flatMap(Optional::stream)
                .toList();
        return files.stream().sorted(ReadingOrder.of(guides, repository)).toList();
    }

    private static List<Page> read(List<RepoPath> files, LoadContext context) {
        return Parallel.map(files, file -> {
            Page page = Prose.page(context.repository(), file, Route.of(file.relativeTo(context.root())));
            boolean isTop =
                    file.parent().equals(context.root()) || file.parent().name().equals(".github");
            String name = Prose.isIndex(file) ? file.parent().name() : file.stem();
            Page titled = page.withFallbackTitle(isTop && Prose.isIndex(file) ? "README" : FolderGroups.label(name));
            if (!isTop || StandardFile.of(file).map(StandardFile::kind).orElse(Page.Kind.DOC) == Page.Kind.DOC) {
                return titled;
            }
            // A changelog's first heading is as often its latest version.
            return titled.withKind(Page.Kind.OPTIONAL)
                    .withTitle(page.title().or(() -> Optional.of(titled.fallbackTitle())));
        });
    }

    /** A docs folder's own pages make one section, and each of its subfolders another. */
    private static List<NavNode> sections(List<NavNode> nodes) {
        List<NavNode> sections = new ArrayList<>();
        sections.add(new NavNode.Group(
                "Docs", nodes.stream().filter(NavNode.Entry.class::isInstance).toList()));
        nodes.stream().filter(NavNode.Group.class::isInstance).forEach(sections::add);
        return sections;
    }

    private static List<NavNode> entries(List<Page> pages) {
        return pages.stream()
                .<NavNode>map(page -> new NavNode.Entry(page.route()))
                .toList();
    }
}
