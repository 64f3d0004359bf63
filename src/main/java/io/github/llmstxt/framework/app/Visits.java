package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppKind;
import io.github.llmstxt.framework.app.route.AppRoute;
import io.github.llmstxt.framework.app.route.RoutePattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the URLs of an app's routes: one for each language, and for each known value of a route's parameters. */
final class Visits {
    private static final StaticParams.Instance NO_PARAMS = new StaticParams.Instance(Map.of(), Optional.empty());

    private final App app;
    private final RouteLanguages languages;
    private final FolderRoutes folders;
    private final LoginWall login;
    private final StaticParams params;
    private final List<OpenRoutes> open = new ArrayList<>();
    private final List<AppRoute> unknown = new ArrayList<>();

    Visits(App app, RouteLanguages languages, FolderRoutes folders, LoginWall login) {
        this.app = app;
        this.languages = languages;
        this.folders = folders;
        this.login = login;
        this.params = new StaticParams(app);
    }

    /** What the routes so far may serve besides their visits. */
    List<OpenRoutes> open() {
        return open;
    }

    /** The public routes so far whose pages depend on code. */
    List<AppRoute> unknown() {
        return unknown;
    }

    /** Of two routes with the same path, the narrower one serves it. */
    List<Visit> of(List<AppRoute> routes) {
        Map<String, Visit> byPath = new LinkedHashMap<>();
        routes.stream()
                .sorted(Comparator.comparing(route -> route.pattern().lessLocale(), RoutePattern.NARROWEST_FIRST))
                .forEach(route -> of(route).forEach(visit -> byPath.putIfAbsent(visit.path(), visit)));
        return byPath.values().stream()
                .sorted(Comparator.comparing(visit -> visit.route().file()))
                .toList();
    }

    private List<Visit> of(AppRoute route) {
        RoutePattern pattern = route.pattern();
        if (!pattern.isDynamic()) {
            return visits(route, NO_PARAMS).toList();
        }
        Optional<StaticParams.Expansion> unlisted = folders.expansionOf(route)
                .or(() -> Optional.of(StaticParams.Expansion.UNKNOWN)
                        .filter(none -> pattern.lessLocale().isDynamic()
                                && login.hides(route, pattern.lessLocale().text())));
        boolean needsOnlyLanguage =
                languages.fill(pattern) && !pattern.lessLocale().isDynamic() && !listsOwnLanguages(route);
        StaticParams.Expansion expansion = unlisted.orElseGet(
                () -> needsOnlyLanguage ? new StaticParams.Expansion(List.of(NO_PARAMS), true) : params.of(route));
        for (RoutePattern spelling : languages.spellings(pattern)) {
            if (!expansion.isComplete()) {
                open.add(spelling.open(route.file()));
            } else if (pattern.localeParameter().isPresent()) {
                expansion
                        .instances()
                        .forEach(instance ->
                                open.add(spelling.with(instance.params()).open(route.file())));
            }
        }
        List<Visit> visits = expansion.instances().stream()
                .flatMap(instance -> visits(route, instance))
                .toList();
        if (!visits.isEmpty() || unlisted.isPresent()) {
            return visits;
        }
        List<Visit> bare = visits(route, withoutOptionalParameters(route)).toList();
        if (bare.isEmpty() || pattern.lessLocale().isDynamic()) {
            unknown.add(route);
        }
        return bare;
    }

    /** Astro builds a route only in the languages that its own function lists. */
    private boolean listsOwnLanguages(AppRoute route) {
        return app.kind() == AppKind.ASTRO && app.code().text(route.file()).contains("getStaticPaths");
    }

    /** A route whose parameters are optional has a page without them. Outside Next.js, a catch-all is mostly the 404 page. */
    private StaticParams.Instance withoutOptionalParameters(AppRoute route) {
        boolean mayBeEmpty =
                app.kind() == AppKind.NEXT || app.code().text(route.file()).contains("paginate(");
        String text = route.pattern().text();
        Map<String, String> none = route.pattern().parameters().stream()
                .distinct()
                .filter(name ->
                        text.contains("[[" + name + "]]") || (mayBeEmpty && text.contains("[[..." + name + "]]")))
                .collect(Collectors.toMap(name -> name, name -> ""));
        return new StaticParams.Instance(none, Optional.empty());
    }

    private Stream<Visit> visits(AppRoute route, StaticParams.Instance instance) {
        RoutePattern pattern = route.pattern();
        RepoPath source = instance.markdown().orElse(route.file());
        if (!languages.fill(pattern) || listsOwnLanguages(route)) {
            RoutePattern filled = pattern.with(instance.params());
            String language = languages
                    .locales()
                    .languageOf(filled.text())
                    .orElse(languages.locales().main());
            return filled.isDynamic()
                    ? Stream.empty()
                    : Stream.of(new Visit(route, filled.text(), instance.params(), source, language));
        }
        String name = pattern.localeParameter().orElseThrow();
        String given = instance.params().getOrDefault(name, "");
        return languages
                .all()
                .filter(language -> given.isEmpty() || given.equals(language))
                .flatMap(language -> {
                    Map<String, String> values = new HashMap<>(instance.params());
                    values.put(name, language);
                    RoutePattern filled = languages.in(language, pattern).with(values);
                    return filled.isDynamic()
                            ? Stream.empty()
                            : Stream.of(new Visit(route, filled.text(), values, source, language));
                });
    }
}
