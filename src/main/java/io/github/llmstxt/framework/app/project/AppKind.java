package io.github.llmstxt.framework.app.project;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An application framework, known by marks that a library which only depends on it does not have. */
public enum AppKind {
    NEXT("Next.js", "public", "next.config"),
    NUXT("Nuxt", "public", "nuxt.config"),
    ASTRO("Astro", "public", "astro.config"),
    SVELTEKIT("SvelteKit", "static", "svelte.config"),
    GATSBY("Gatsby", "static", "gatsby-config"),
    REACT_ROUTER("React Router", "public", "react-router.config"),
    REMIX("Remix", "public", "remix.config"),
    TANSTACK("TanStack Start", "public", "vite.config"),
    RAILS("Rails", "public", ""),
    LARAVEL("Laravel", "public", ""),
    DJANGO("Django", "static", ""),
    FLASK("Flask", "static", ""),
    ANGULAR("Angular", "public", ""),
    CREATE_REACT_APP("Create React App", "public", ""),
    VUE_CLI("Vue CLI", "public", "vue.config"),
    VITE("Vite", "public", "vite.config"),
    EXPRESS("Express", "public", ""),
    /** An app that only {@code content.folders} or {@code framework} names. */
    OTHER("app", "", "");

    private final String label;
    private final String servedFolder;
    private final String configStem;

    AppKind(String label, String servedFolder, String configStem) {
        this.label = label;
        this.servedFolder = servedFolder;
        this.configStem = configStem;
    }

    public static Optional<AppKind> in(Repository repository, RepoPath folder) {
        return Arrays.stream(values())
                .filter(kind -> kind.isIn(repository, folder))
                .findFirst();
    }

    public String label() {
        return label;
    }

    String servedFolder() {
        return servedFolder;
    }

    public Optional<RepoPath> config(Repository repository, RepoPath folder) {
        return configStem.isEmpty()
                ? Optional.empty()
                : repository.firstFile(
                        folder,
                        configStem + ".js",
                        configStem + ".mjs",
                        configStem + ".ts",
                        configStem + ".mts",
                        configStem + ".cjs");
    }

    /** What the user must add before the served folder's files answer at the site's root. */
    Optional<String> setupStep() {
        return Optional.ofNullable(
                switch (this) {
                    case DJANGO ->
                        "Add a route to urls.py: re_path(r\"^(?P<path>(?:[\\w-]+/)*llms[\\w-]*\\.txt)$\", django.views.static.serve,"
                                + " {\"document_root\": settings.BASE_DIR / \"static\"}).";
                    case FLASK ->
                        "Add routes for /llms.txt and /llms-full.txt that return app.send_static_file(request.path[1:]).";
                    case EXPRESS ->
                        "Serve the public folder, unless the app does already: app.use(express.static(\"public\")).";
                    default -> null;
                });
    }

    private boolean isIn(Repository repository, RepoPath folder) {
        Predicate<String> has =
                path -> repository.isFile(folder.resolve(path)) || repository.isFolder(folder.resolve(path));
        Predicate<String> needs = name -> mentions(repository, folder.resolve("package.json"), "\"" + name + "\"\\s*:");
        boolean isConfigured = config(repository, folder).isPresent();
        return switch (this) {
            case NEXT ->
                isConfigured
                        || (Stream.of("app", "pages", "src/app", "src/pages").anyMatch(has) && needs.test("next"));
            case NUXT, ASTRO, GATSBY -> isConfigured;
            case SVELTEKIT -> has.test("src/routes") && needs.test("@sveltejs/kit");
            case REACT_ROUTER -> (isConfigured || has.test("app")) && needs.test("@react-router/dev");
            case REMIX -> has.test("app") && needs.test("@remix-run/react");
            case TANSTACK ->
                (has.test("src/routes") || has.test("app/routes")) && needs.test("@tanstack/(?:react-|solid-)?start");
            case ANGULAR ->
                (has.test("angular.json") && has.test("src/index.html"))
                        || mentions(repository, folder.resolve("src/index.html"), "<base\\s[\\s\\S]*<\\w+-root\\b");
            case CREATE_REACT_APP -> has.test("public/index.html") && needs.test("react-scripts");
            case VUE_CLI -> has.test("public/index.html") && needs.test("@vue/cli-service");
            case RAILS -> has.test("config/routes.rb") && has.test("config/application.rb");
            case LARAVEL -> has.test("artisan") && has.test("composer.json");
            case DJANGO -> mentions(repository, folder.resolve("manage.py"), "(?i)django");
            case FLASK ->
                Stream.of("app.py", "main.py", "wsgi.py")
                        .anyMatch(file -> mentions(repository, folder.resolve(file), "\\bFlask\\("));
            case VITE ->
                config(repository, folder)
                        .filter(file -> has.test("index.html")
                                || ((has.test("client/index.html") || has.test("src/index.html"))
                                        && mentions(repository, file, "\\broot:")))
                        .isPresent();
            case EXPRESS -> needs.test("start") && needs.test("express");
            case OTHER -> false;
        };
    }

    /** Looks at the text alone, so that a broken manifest in some corner of the repository cannot stop a run. */
    private static boolean mentions(Repository repository, RepoPath file, String pattern) {
        return repository.isFile(file)
                && Pattern.compile(pattern)
                        .matcher(repository.textOrEmpty(file))
                        .find();
    }
}
