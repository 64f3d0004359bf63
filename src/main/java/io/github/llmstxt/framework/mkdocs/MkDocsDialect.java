package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Indentation;

/** Python-Markdown with the extensions that MkDocs and Material sites use. */
public final class MkDocsDialect {
    private MkDocsDialect() {}

    /** {@code root} is the folder of the config, against which includes resolve. */
    public static Dialect of(RepoPath root, RepoPath docsDir, Data mkdocsConfig) {
        Features features = new Features(mkdocsConfig);
        Dialect.Builder dialect =
                Dialect.builder().indentation(Indentation.FOUR_COLUMNS).spacesInLinks();
        Includes includes = new Includes(root, docsDir, features);
        dialect.pass(includes).inline('{', includes::withinLine);
        HookPlaceholders.addTo(dialect, root, mkdocsConfig);
        if (features.hasMacros()) {
            new Macros(root, docsDir, mkdocsConfig, features).addTo(dialect);
        }
        MaterialBlocks.addTo(dialect);
        MaterialInlines.addTo(dialect, features);
        return dialect.with(AttributeLists::addTo).build();
    }
}
