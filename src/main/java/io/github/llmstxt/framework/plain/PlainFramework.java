package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.site.KnownRoutes;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A repository with no site: its README, docs and examples, linked by their paths. */
public final class PlainFramework implements Framework {
    private final List<Framework> generators;

    /** A folder of examples in which one of the {@code generators} finds a site counts as one example. */
    public PlainFramework(List<Framework> generators) {
        this.generators = generators;
    }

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
        PlainPages pages = new PlainPages(context, new RepositoryFiles(context, generators));
        Project project = Project.in(context.repository(), root);
        SiteUrl url = context.settings().siteUrl().isEmpty()
                ? SiteUrl.NONE
                : context.siteUrl(Optional.empty(), "", root, 1, "");
        return Site.builder(root, url, Serving.sourceFolder(root))
                .title(project.name())
                .summary(project.summary())
                .pages(pages.all())
                .knownRoutes(KnownRoutes.DOCS_FOLDERS)
                .navigation(pages.navigation())
                .linkRules(new LinkRules(
                        List.of(root), List.of(new LinkRules.AssetFolder(root, "")), Map.of(), true, false))
                .build();
    }
}
