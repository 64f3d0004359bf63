package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;

/** MkDocs, with Material's plugins, and Zensical, which reads the same settings. */
public final class MkDocsFramework implements Framework {
    @Override
    public String id() {
        return "mkdocs";
    }

    @Override
    public String label(Repository repository, RepoPath root) {
        return "MkDocs";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return MkDocsConfig.find(repository, folder).isPresent();
    }

    @Override
    public Site load(LoadContext context) {
        RepoPath file = MkDocsConfig.find(context.repository(), context.root())
                .orElseThrow(() -> new InputException(context.root()
                        + " has no mkdocs.yml or zensical.toml. Set `path` to the folder that has one."));
        return new MkDocsSite(MkDocsConfig.read(file, context), context).load();
    }
}
