package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.site.Site;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;

/** Not supported yet: it detects nothing. */
public final class HugoFramework implements Framework {
    @Override
    public String id() {
        return "hugo";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return false;
    }

    @Override
    public Site load(LoadContext context) {
        throw new InputException("hugo is not supported yet.");
    }
}
