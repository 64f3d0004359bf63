package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Linker;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A site at {@code https://x.example/} whose pages are {@code docs/a.md} and {@code docs/b.md}. */
public final class SmallSite {
    private static final RepoPath PAGE = RepoPath.of("docs/a.md");

    private final Workspace workspace;
    private final Findings findings = new Findings();

    public SmallSite(Path folder) {
        workspace = new Workspace(folder).write("docs/b.md", "# B\n").write("llmstxt.yml", "{}\n");
    }

    public SmallSite write(String path, String text) {
        workspace.write(path, text);
        return this;
    }

    /** Converts the text as the file {@code docs/a.md}. */
    public String convert(Content dialect, String source) {
        return dialect.toMarkdown(write(PAGE.value(), source).context());
    }

    /** Each finding so far, as {@code rule path:line}. */
    public List<String> findings() {
        return findings.sorted().stream()
                .map(finding -> finding.rule() + " " + finding.path() + ":" + finding.line())
                .toList();
    }

    /** What converting {@code docs/a.md} may use. */
    public PageContext context() {
        Repository repository = Repository.at(workspace.root());
        Data frontMatter = repository.isFile(PAGE) ? repository.page(PAGE).frontMatter() : Data.ABSENT;
        Page page = Page.of(PAGE, Route.of("a"), frontMatter, Content.EMPTY);
        Page other = Page.of(RepoPath.of("docs/b.md"), Route.of("b"), Data.ABSENT, Content.EMPTY);
        Site site = Site.builder(
                        RepoPath.ROOT, new SiteUrl("https://x.example", "/"), Serving.staticFolder(RepoPath.ROOT))
                .pages(List.of(page, other))
                .navigation(List.of(new NavNode.Group(
                        "All", List.of(new NavNode.Entry(page.route()), new NavNode.Entry(other.route())))))
                .build();
        Linker linker = new Linker(site, repository, Optional.empty(), findings);
        return new PageContext(page, linker, repository, Settings.parse(workspace.read("llmstxt.yml")), findings);
    }
}
