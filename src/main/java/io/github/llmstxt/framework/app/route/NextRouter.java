package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppCode;
import io.github.llmstxt.framework.app.project.LocaleSettings;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.plain.Prose;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code app} and {@code pages} folders of Next.js, as its {@code build/entries.ts} reads them. */
final class NextRouter {
    private static final List<String> USUAL_EXTENSIONS = List.of("tsx", "ts", "jsx", "js", "mdx", "md");
    private static final Pattern IMAGE = Pattern.compile("(?:icon|apple-icon|opengraph-image|twitter-image)\\d*");
    private static final Pattern INTERCEPTS = Pattern.compile("\\(\\.{1,3}\\).+");

    private final App app;
    private final Routing routing;
    private final List<String> extensions;

    NextRouter(App app, Routing routing) {
        this.app = app;
        this.routing = routing;
        List<String> configured = app.config().get("pageExtensions").texts();
        // Nextra adds Markdown to whatever the config says.
        this.extensions = configured.isEmpty() || app.dependsOn("nextra") ? USUAL_EXTENSIONS : configured;
    }

    void read() {
        app.folder("app", "src/app").ifPresent(this::readAppFolder);
        app.folder("pages", "src/pages").ifPresent(this::readPagesFolder);
    }

    private void readAppFolder(RepoPath folder) {
        for (RepoPath file : RouteFiles.in(app, folder)) {
            List<String> names = RepoPath.of(file.relativeTo(folder)).parent().segments();
            if (names.stream()
                    .anyMatch(name ->
                            name.startsWith("_") || INTERCEPTS.matcher(name).matches())) {
                continue;
            }
            RoutePattern pattern = RoutePattern.of(names.stream()
                    .filter(name -> !RouteFiles.isGroup(name) && !name.startsWith("@"))
                    .map(name -> name.replace("%5F", "_")));
            String role = lessExtension(file).orElse("");
            boolean fillsSlot = names.stream().anyMatch(name -> name.startsWith("@"));
            if (role.equals("page") && !fillsSlot) {
                addPage(pattern, file, layouts(file, folder));
            } else if (role.equals("route")
                    || (role.equals("page") && !pattern.text().contains("..."))) {
                routing.addOther(pattern, file);
            } else {
                metadataName(file).ifPresent(name -> routing.addOther(pattern.resolve(name), file));
            }
        }
    }

    /** The name under which Next.js serves a file such as {@code sitemap.ts}. */
    private static Optional<String> metadataName(RepoPath file) {
        String stem = file.stem();
        if (!AppCode.SCRIPTS.contains(file.extension())) {
            boolean isServed = IMAGE.matcher(stem).matches() || stem.matches("favicon|robots|sitemap|manifest");
            return Optional.of(file.name()).filter(name -> isServed);
        }
        return switch (stem) {
            case "sitemap" -> Optional.of("sitemap[[...part]].xml");
            case "robots" -> Optional.of("robots.txt");
            case "manifest" -> Optional.of("manifest.webmanifest");
            default ->
                Optional.of(stem + "/[[id]]").filter(name -> IMAGE.matcher(stem).matches());
        };
    }

    private void readPagesFolder(RepoPath folder) {
        List<RepoPath> layouts = Stream.of("_document", "_app")
                .flatMap(name -> named(folder, name).stream())
                .toList();
        Locales locales = LocaleSettings.inConfig(app);
        for (RepoPath file : RouteFiles.in(app, folder)) {
            Optional<String> name = lessExtension(file).filter(found -> !found.startsWith("_"));
            if (name.isEmpty()) {
                continue;
            }
            RoutePattern pattern =
                    RoutePattern.of(RouteFiles.namesOf(file.sibling(name.get() + ".js"), folder).stream());
            if (file.isWithin(folder.resolve("api")) && !Prose.isMarkup(file)) {
                routing.addOther(pattern, file);
            } else if (RouteFiles.rendersPage(app, file)) {
                // Markdown is written for one language, but a component serves them all.
                boolean servesAll = !locales.isEmpty() && !Prose.isMarkup(file);
                addPage(servesAll ? new RoutePattern("[locale]/" + pattern.text()) : pattern, file, layouts);
            }
        }
    }

    private void addPage(RoutePattern pattern, RepoPath file, List<RepoPath> layouts) {
        routing.addPage(new AppRoute(pattern, file, layouts, app.ending()));
    }

    private List<RepoPath> layouts(RepoPath file, RepoPath top) {
        return RouteFiles.foldersAbove(file, top).stream()
                .flatMap(folder -> named(folder, "layout").stream())
                .toList();
    }

    private Optional<RepoPath> named(RepoPath folder, String name) {
        return app.repository()
                .firstFile(
                        folder,
                        extensions.stream()
                                .map(extension -> name + "." + extension)
                                .toArray(String[]::new));
    }

    /** An extension may have several parts, as {@code page.tsx} has. */
    private Optional<String> lessExtension(RepoPath file) {
        String name = file.name();
        return extensions.stream()
                .filter(extension -> name.endsWith("." + extension))
                .max(Comparator.comparingInt(String::length))
                .map(extension -> name.substring(0, name.length() - extension.length() - 1));
    }
}
