package io.github.llmstxt.framework.unread;

import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A generator that is known only by its marks. Its site has no pages, and claims no route. */
public enum UnreadGenerator implements Framework {
    ANTORA("Antora", "", "", "antora-playbook.yml"),
    DOCFX("DocFX", "", "", "docfx.json"),
    DOCSIFY("Docsify", "", "$docsify", "index.html"),
    FERN("Fern", "", "", "docs.yml") {
        @Override
        public boolean detects(Repository repository, RepoPath folder) {
            return repository.isFile(folder.resolve("fern.config.json")) && super.detects(repository, folder);
        }
    },
    GITBOOK("GitBook", "", "", ".gitbook.yaml", ".gitbook.yml"),
    HEXO("Hexo", "source", "\"hexo\"", "package.json"),
    MDBOOK("mdBook", "src", "", "book.toml"),
    PELICAN("Pelican", "content", "", "pelicanconf.py"),
    QUARTO("Quarto", "", "", "_quarto.yml", "_quarto.yaml"),
    RETYPE("Retype", "", "", "retype.yml", "retype.yaml"),
    RSPRESS("Rspress", "docs/public", "", "rspress.config.ts", "rspress.config.js", "rspress.config.mjs"),
    VOCS("Vocs", "docs/public", "", "vocs.config.ts", "vocs.config.tsx", "vocs.config.js"),
    VUEPRESS(
            "VuePress",
            ".vuepress/public",
            "",
            ".vuepress/config.ts",
            ".vuepress/config.js",
            ".vuepress/config.mjs",
            "vuepress.config.ts",
            "vuepress.config.js"),
    ZOLA("Zola", "static", "base_url", "zola.toml", "config.toml") {
        @Override
        public boolean detects(Repository repository, RepoPath folder) {
            return repository.isFolder(folder.resolve("content")) && super.detects(repository, folder);
        }
    };

    private final String label;
    private final String servedFolder;
    private final String telltale;
    private final List<String> configs;

    /** {@code telltale} is what the config must hold, where its name alone is not enough. */
    UnreadGenerator(String label, String servedFolder, String telltale, String... configs) {
        this.label = label;
        this.servedFolder = servedFolder;
        this.telltale = telltale;
        this.configs = List.of(configs);
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String label(Repository repository, RepoPath root) {
        return label;
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return config(repository, folder).isPresent();
    }

    /** The pages of these are plain Markdown, which an index of the repository lists in the book's own order. */
    @Override
    public boolean readsWellAsRepository() {
        return this == DOCSIFY || this == GITBOOK || this == MDBOOK;
    }

    @Override
    public Site load(LoadContext context) {
        RepoPath root = context.root();
        RepoPath config = config(context.repository(), root).orElse(root);
        RepoPath served = root.resolve(servedFolder);
        SiteUrl url = context.siteUrl(context.cname(served), "", config, 1, "");
        return Site.builder(root, url, Serving.staticFolder(served))
                .openRoutes(List.of(OpenRoutes.under(Route.HOME, config)))
                .build();
    }

    private Optional<RepoPath> config(Repository repository, RepoPath folder) {
        return configs.stream()
                .map(folder::resolve)
                .filter(repository::isFile)
                .filter(file -> telltale.isEmpty() || repository.text(file).contains(telltale))
                .findFirst();
    }
}
