package io.github.llmstxt.framework.sphinx;

import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import java.util.regex.Pattern;

/** Sphinx, with reStructuredText and MyST sources, and Jupyter Book 1. */
public final class SphinxFramework implements Framework {
    private static final Pattern SETTING =
            Pattern.compile("^(project|extensions|master_doc|root_doc|html_theme)\\b", Pattern.MULTILINE);

    @Override
    public String id() {
        return "sphinx";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        RepoPath conf = folder.resolve("conf.py");
        return JupyterBook.isIn(repository, folder)
                || (repository.isFile(conf)
                        && (repository
                                        .firstFile(folder, "index.rst", "contents.rst")
                                        .isPresent()
                                || SETTING.matcher(repository.text(conf)).find()));
    }

    @Override
    public Site load(LoadContext context) {
        return new SphinxSite(context).load();
    }
}
