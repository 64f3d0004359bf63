package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.language.script.Script;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** VitePress 1 and 2. */
public final class VitePressFramework implements Framework {
    static final String FOLDER = ".vitepress";

    @Override
    public String id() {
        return "vitepress";
    }

    @Override
    public String label(Repository repository, RepoPath root) {
        return "VitePress";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return repository.isFolder(folder.resolve(FOLDER));
    }

    @Override
    public Set<String> components(Repository repository, RepoPath root) {
        return VitePressDialect.of(repository, root, root).componentNames();
    }

    @Override
    public Site load(LoadContext context) {
        RepoPath folder = context.root().resolve(FOLDER);
        Repository repository = context.repository();
        Script defaults =
                new Script(repository, context.root(), context.settings().env());
        ScriptedConfig config = configIn(repository, folder)
                .or(() -> repository.firstFile(
                        folder, "config/index.js", "config/index.ts", "config/index.mjs", "config/index.mts"))
                .map(file -> ScriptedConfig.load(context, file, Map.of()))
                .orElseGet(() -> new ScriptedConfig(context, defaults, folder.resolve("config.ts"), Data.of(Map.of())));
        return new VitePressSite(config.withData(extended(config.data()))).load();
    }

    static Optional<RepoPath> configIn(Repository repository, RepoPath folder) {
        return repository.firstFile(folder, "config.js", "config.ts", "config.mjs", "config.mts");
    }

    /** A base from a package is a theme's, which leaves routes to the site. */
    private static Data extended(Data config) {
        Data base = config.get("extends");
        return base.isMapping() ? extended(base).overriddenBy(config) : config;
    }
}
