package io.github.llmstxt.framework.app.project;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.script.Script;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An app and its config.
 *
 * @param configFile the file to name in findings, which need not exist
 * @param config unknown if it cannot be evaluated
 */
public record App(AppKind kind, Repository repository, RepoPath root, AppCode code, RepoPath configFile, Data config) {
    private static final Pattern BASE_TAG = Pattern.compile("<base\\s++href=[\"'](?<path>/[^\"']*+)");

    public static App read(Repository repository, RepoPath root, Map<String, String> env) {
        AppKind kind = AppKind.in(repository, root).orElse(AppKind.OTHER);
        AppCode code = AppCode.of(repository, root, env);
        Optional<RepoPath> file = kind.config(repository, root);
        return new App(
                kind,
                repository,
                root,
                code,
                file.orElse(root.resolve("package.json")),
                file.map(found -> settingsIn(found, code)).orElse(Data.ABSENT));
    }

    /** Plugins that wrap a config may hide it, but it nearly always has a variable of its own. */
    private static Data settingsIn(RepoPath file, AppCode code) {
        // Nuxt's config calls this function without importing it.
        String text = code.text(file);
        boolean needsHelper = text.contains("defineNuxtConfig(") && !text.contains("{ defineNuxtConfig");
        Data exported = (needsHelper
                        ? code.withFile(file, "const defineNuxtConfig = (config) => config; " + text)
                        : code)
                .defaultExport(file);
        if (exported.isMapping()) {
            return exported;
        }
        Data named = code.declarations(file).get("nextConfig");
        return named.isMapping() ? named : exported;
    }

    public boolean dependsOn(String packageName) {
        return code.text(root.resolve("package.json")).contains("\"" + packageName + "\"");
    }

    /** Whether Next.js builds plain files, with no server to redirect or to render on demand. */
    public boolean isStaticExport() {
        return config.get("output").text().equals(Optional.of("export"));
    }

    public boolean configMentions(String text) {
        return code.text(configFile).contains(text);
    }

    /** The first of these folders that the app has. */
    public Optional<RepoPath> folder(String... names) {
        return Stream.of(names).map(root::resolve).filter(repository::isFolder).findFirst();
    }

    /** The folder that a setting names. */
    public RepoPath folder(Data setting, String fallback) {
        return Script.path(folderName(setting).orElse(fallback), root);
    }

    /** Vite's {@code publicDir} may be {@code false}. */
    private static Optional<String> folderName(Data setting) {
        return setting.isFalse() ? Optional.empty() : setting.nonBlankText();
    }

    /** Where Vite's {@code index.html} lies. */
    private RepoPath viteRoot() {
        return folder(
                config.get("root"),
                template().map(file -> file.parent().relativeTo(root)).orElse(""));
    }

    public Serving serving() {
        RepoPath folder = switch (kind) {
            case SVELTEKIT -> folder(config.get("kit").get("files").get("assets"), kind.servedFolder());
            case NUXT ->
                folder(
                        config.get("dir").get("public"),
                        folder("public").isEmpty() && folder("static").isPresent() ? "static" : "public");
            // Before Angular 18, the build copied only the files of src that its `assets` name.
            case ANGULAR ->
                folder("public", "src/assets")
                                .filter(found -> found.name().equals("assets"))
                                .isPresent()
                        ? root.resolve("src")
                        : root.resolve("public");
            case VITE -> Script.path(folderName(config.get("publicDir")).orElse("public"), viteRoot());
            default -> folder(config.get("publicDir"), kind.servedFolder());
        };
        Serving serving = Serving.staticFolder(folder);
        if (kind == AppKind.ANGULAR && folder.name().equals("src")) {
            return serving.after("Add src/llms.txt and src/llms-full.txt to `assets` in angular.json.");
        }
        return kind.setupStep().map(serving::after).orElse(serving);
    }

    /** The setting that puts the whole app below a path. */
    public Data baseSetting() {
        return switch (kind) {
            case NEXT -> config.get("basePath");
            case NUXT -> config.get("app").get("baseURL");
            case SVELTEKIT -> config.get("kit").get("paths").get("base");
            case GATSBY -> config.get("pathPrefix");
            case REACT_ROUTER -> config.get("basename");
            case VUE_CLI -> config.get("publicPath");
            case ANGULAR -> {
                Matcher tag = BASE_TAG.matcher(code.text(root.resolve("src/index.html")));
                yield tag.find() ? Data.of(tag.group("path")) : Data.ABSENT;
            }
            default -> config.get("base");
        };
    }

    public String basePath() {
        return baseSetting().text().filter(path -> !Urls.hasScheme(path)).orElse("");
    }

    /** What follows a page's path in its URL. */
    public String ending() {
        String slash = config.get("trailingSlash").text().orElse("");
        return switch (kind) {
            case NEXT -> slash.equals("true") ? "/" : "";
            case ASTRO -> {
                boolean asFiles =
                        config.get("build").get("format").text().orElse("").equals("file");
                yield slash.equals("never") ? "" : asFiles ? ".html" : "/";
            }
            case GATSBY -> slash.equals("never") ? "" : "/";
            case NUXT -> config.get("site").get("trailingSlash").isTrue() ? "/" : "";
            default -> "";
        };
    }

    /** The route of a page at a path, ended as this app ends them. */
    public Route routeOf(String path) {
        return Route.of(path.isEmpty() ? "" : path + ending());
    }

    /** The HTML file that every page of the app starts from, if it has one. */
    public Optional<RepoPath> template() {
        return repository.firstFile(
                root, "src/app.html", "index.html", "client/index.html", "src/index.html", "public/index.html");
    }
}
