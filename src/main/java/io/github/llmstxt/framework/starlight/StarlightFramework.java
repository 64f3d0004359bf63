package io.github.llmstxt.framework.starlight;

import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Astro with the Starlight integration. */
public final class StarlightFramework implements Framework {
    static final String PACKAGE = "@astrojs/starlight";

    @Override
    public String id() {
        return "starlight";
    }

    /** The config may take the integration from a theme or a file of its own, so the manifest counts too. */
    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        Optional<RepoPath> config = configFile(repository, folder);
        return config.isPresent()
                && Stream.concat(config.stream(), repository.firstFile(folder, "package.json").stream())
                        .anyMatch(file -> repository.text(file).contains(PACKAGE));
    }

    @Override
    public Set<String> components(Repository repository, RepoPath root) {
        return Set.of(StarlightDialect.FILE_TREE);
    }

    @Override
    public Site load(LoadContext context) {
        RepoPath file = configFile(context.repository(), context.root())
                .orElseThrow(() -> ScriptedConfig.missing(context.root(), "astro.config.mjs"));
        return new StarlightSite(
                        ScriptedConfig.load(context, file, ImportAliases.of(context.repository(), context.root())))
                .load();
    }

    private static Optional<RepoPath> configFile(Repository repository, RepoPath folder) {
        return repository.firstFile(
                folder,
                "astro.config.mjs",
                "astro.config.js",
                "astro.config.ts",
                "astro.config.mts",
                "astro.config.cjs",
                "astro.config.cts");
    }
}
