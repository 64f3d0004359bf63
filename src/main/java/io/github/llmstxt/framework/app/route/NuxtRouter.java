package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.LocaleSettings;
import io.github.llmstxt.language.script.Script;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Nuxt's {@code pages} and {@code server} folders, as its {@code pages/utils.ts} and Nitro's {@code scan.ts} read them. */
final class NuxtRouter {
    private static final Pattern PAGE_META = Pattern.compile("(?s)definePageMeta\\((?<meta>\\{.*?})\\s*+\\)");
    private static final Pattern METHOD = Pattern.compile("\\.(?:get|post|put|patch|delete|head|options)$");

    private final App app;
    private final Routing routing;
    private final RepoPath sources;
    private final boolean isLocalized;

    NuxtRouter(App app, Routing routing) {
        this.app = app;
        this.routing = routing;
        boolean usesAppFolder = app.folder("app/pages").isPresent()
                || app.repository().isFile(app.root().resolve("app/app.vue"));
        this.sources = app.folder(app.config().get("srcDir"), usesAppFolder ? "app" : "");
        this.isLocalized = !LocaleSettings.inConfig(app).isEmpty();
    }

    void read() {
        readPages(sources.resolve(app.config().get("dir").get("pages").text().orElse("pages")));
        for (RepoPath layer : app.repository().list(app.root().resolve("layers"))) {
            readPages(layer.resolve("pages"));
            readPages(layer.resolve("app/pages"));
        }
        readHandlers("server/routes", "");
        readHandlers("server/api", "api");
        readRouteRules();
        // With no pages, app.vue answers every path.
        if (routing.pages().isEmpty() && !app.dependsOn("docus")) {
            app.repository()
                    .firstFile(sources, "app.vue")
                    .filter(file -> app.folder("content").isEmpty())
                    .ifPresent(file -> routing.addPage(new AppRoute(new RoutePattern(""), file, List.of(), "")));
            routing.addOther(RoutePattern.EVERYTHING, app.configFile());
        }
        Data layers = app.config().get("extends");
        boolean addsRoutes = (!layers.isAbsent() && !layers.texts().equals(List.of("docus")))
                || app.configMentions("pages:extend")
                || !app.config().get("i18n").get("pages").isAbsent()
                || app.code()
                        .script("app/router.options")
                        .filter(file -> app.code().text(file).contains("routes"))
                        .isPresent();
        if (addsRoutes) {
            routing.addOther(RoutePattern.EVERYTHING, app.configFile());
        }
    }

    private void readPages(RepoPath top) {
        for (RepoPath file : RouteFiles.in(app, top)) {
            // `shop.vue` beside `shop/index.vue` only wraps it.
            boolean isPage = file.extension().equals("vue")
                    && !file.name().startsWith("-")
                    && !app.repository().isFile(file.sibling(file.stem()).resolve("index.vue"));
            if (isPage) {
                addPage(file, top);
            }
        }
    }

    private void addPage(RepoPath file, RepoPath top) {
        Matcher call = PAGE_META.matcher(app.code().text(file));
        Data meta = call.find() ? app.code().valueIn(file, "(" + call.group("meta") + ")", 1) : Data.ABSENT;
        RepoPath named = file.sibling(file.name().replaceFirst("\\.(?:client|server)\\.vue$", ".vue"));
        RoutePattern pattern = meta.get("path")
                .text()
                .filter(path -> path.startsWith("/"))
                .map(RoutePattern::ofColons)
                .orElseGet(() -> RoutePattern.of(RouteFiles.namesOf(named, top).stream()
                        .filter(name -> !RouteFiles.isGroup(name))
                        .map(NuxtRouter::segment)));
        if (app.code().text(file).contains("defineI18nRoute")
                || !meta.get("i18n").get("paths").isAbsent()) {
            routing.addOther(RoutePattern.EVERYTHING, file);
        }
        meta.get("alias").texts().forEach(alias -> routing.addOther(RoutePattern.ofColons(alias), file));
        String layout = meta.get("layout").text().orElse("default");
        List<RepoPath> layouts = Stream.concat(
                        Stream.of(sources.resolve("app.vue"), sources.resolve("layouts/" + layout + ".vue")),
                        RouteFiles.foldersAbove(file, top).stream()
                                .skip(1)
                                .map(folder -> folder.sibling(folder.name() + ".vue")))
                .filter(app.repository()::isFile)
                .toList();
        routing.addPage(new AppRoute(
                isLocalized ? new RoutePattern("[locale]/" + pattern.text()) : pattern, file, layouts, app.ending()));
    }

    /** A catch-all may be empty. Nuxt 2 wrote a parameter as {@code _id}, and a catch-all as {@code _}. */
    private static String segment(String name) {
        return name.matches("_|\\[\\.\\.\\.]")
                ? RoutePattern.EVERYTHING.text()
                : name.replaceFirst("^_(\\w+)$", "[$1]").replaceFirst("^\\[\\.\\.\\.\\w+]$", "[$0]");
    }

    private void readHandlers(String folder, String prefix) {
        RepoPath top = app.root().resolve(folder);
        for (RepoPath file : RouteFiles.in(app, top)) {
            RepoPath named = file.sibling(METHOD.matcher(file.stem()).replaceFirst("") + ".ts");
            routing.addOther(
                    RoutePattern.of(Stream.concat(
                            Stream.of(prefix),
                            RouteFiles.namesOf(named, top).stream().map(NuxtRouter::segment))),
                    file);
        }
    }

    private void readRouteRules() {
        Data rules = app.config()
                .get("nitro")
                .get("routeRules")
                .overriddenBy(app.config().get("routeRules"));
        if (rules.get(Script.OTHER_KEYS).isUnknown() && app.config().isMapping()) {
            routing.addUnknown("`routeRules`", app.configFile(), app.config().lineOf("routeRules"));
        }
        rules.entries().forEach((from, rule) -> {
            Data redirect = rule.get("redirect");
            Optional<String> to = redirect.get("to").or(redirect).text();
            if (to.isPresent()) {
                routing.addRedirect(from.replace("**", ":rest*"), to.get().replace("**", ":rest*"), app.configFile());
            } else if (from.startsWith("/") && !redirect.or(rule.get("proxy")).isAbsent()) {
                routing.addOther(RoutePattern.ofColons(from), app.configFile());
            }
        });
    }
}
