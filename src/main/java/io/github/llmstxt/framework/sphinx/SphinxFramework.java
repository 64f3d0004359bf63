package io.github.llmstxt.framework.sphinx;

import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.site.Site;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;

/** Not supported yet: it detects nothing. */
public final class SphinxFramework implements Framework {
    @Override
    public String id() {
        return "sphinx";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return false;
    }

    @Override
    public Site load(LoadContext context) {
        throw new InputException("sphinx is not supported yet.");
    }
}
