package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;

/** A folder of plain HTML that a host serves as it is, such as {@code docs/} on GitHub Pages. */
public final class StaticFolderFramework implements Framework {
    @Override
    public String id() {
        return "static";
    }

    @Override
    public String label(Repository repository, RepoPath root) {
        return "plain HTML";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return FinishedPages.hasHome(repository, folder);
    }

    @Override
    public Site load(LoadContext context) {
        return new StaticSite(context).load();
    }
}
