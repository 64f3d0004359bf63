package io.github.llmstxt.framework.app;

import io.github.llmstxt.config.Settings;
import io.github.llmstxt.data.Data;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.script.Script;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.site.Serving;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.text.Urls;
import java.util.Optional;

/** An application, and what its config says of URLs. */
record App(AppKind kind, RepoPath root, Data config) {
    static App read(AppKind kind, LoadContext context) {
        Settings settings = context.settings();
        Script script = new Script(context.repository(), context.root(), settings.env());
        try {
            return new App(
                    kind,
                    context.root(),
                    kind.config(context.repository(), context.root())
                            .map(script::defaultExport)
                            .orElse(Data.ABSENT));
        } catch (InputException e) {
            // Unless the user asked for the app's site, its config must not stop an index of the repository.
            if (settings.siteUrl().isPresent() || !settings.content().folders().isEmpty()) {
                throw e;
            }
            return new App(kind, context.root(), Data.ABSENT);
        }
    }

    Serving serving() {
        Data custom =
                kind == AppKind.SVELTEKIT ? config.get("kit").get("files").get("assets") : config.get("publicDir");
        Serving serving = Serving.staticFolder(Script.path(folderName(custom).orElse(kind.servedFolder()), root));
        return kind.setupStep().map(serving::after).orElse(serving);
    }

    Optional<String> url() {
        return switch (kind) {
            case ASTRO -> config.get("site").nonBlankText();
            case NUXT -> config.get("site").get("url").nonBlankText();
            case GATSBY -> config.get("siteMetadata").get("siteUrl").nonBlankText();
            default -> Optional.empty();
        };
    }

    String basePath() {
        Data base = switch (kind) {
            case NEXT -> config.get("basePath");
            case NUXT -> config.get("app").get("baseURL");
            case SVELTEKIT -> config.get("kit").get("paths").get("base");
            case GATSBY -> config.get("pathPrefix");
            default -> config.get("base");
        };
        return base.text().filter(path -> !Urls.hasScheme(path)).orElse("");
    }

    /** The route of a page at a path, ended as this application ends them. */
    Route routeOf(String path) {
        boolean never = config.get("trailingSlash").text().orElse("").equals("never");
        String ending = switch (kind) {
            case NEXT -> config.get("trailingSlash").isTrue() ? "/" : "";
            case ASTRO -> {
                boolean asFiles =
                        config.get("build").get("format").text().orElse("").equals("file");
                yield never ? "" : asFiles ? ".html" : "/";
            }
            case GATSBY -> never ? "" : "/";
            case DJANGO -> "/";
            default -> "";
        };
        return Route.of(path.isEmpty() ? "" : path + ending);
    }

    /** Vite's {@code publicDir} may be {@code false}. */
    private static Optional<String> folderName(Data value) {
        return value.isFalse() ? Optional.empty() : value.nonBlankText();
    }
}
