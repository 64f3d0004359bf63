package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.language.markdown.Dialect;
import java.util.Optional;
import java.util.Set;

/** Docusaurus 2 and 3: docs with their versions and translations, blogs and standalone pages. */
public final class DocusaurusFramework implements Framework {
    @Override
    public String id() {
        return "docusaurus";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return configFile(repository, folder).isPresent();
    }

    @Override
    public Set<String> components(Repository repository, RepoPath root) {
        return Dialect.builder().with(ThemeComponents::addTo).build().componentNames();
    }

    @Override
    public Site load(LoadContext context) {
        RepoPath file = configFile(context.repository(), context.root())
                .orElseThrow(() -> ScriptedConfig.missing(context.root(), "docusaurus.config.js"));
        return new DocusaurusSite(ScriptedConfig.load(context, file, DocusaurusSite.aliases(context.root()))).load();
    }

    private static Optional<RepoPath> configFile(Repository repository, RepoPath folder) {
        return repository.firstFile(
                folder,
                "docusaurus.config.ts",
                "docusaurus.config.mts",
                "docusaurus.config.cts",
                "docusaurus.config.js",
                "docusaurus.config.mjs",
                "docusaurus.config.cjs");
    }
}
