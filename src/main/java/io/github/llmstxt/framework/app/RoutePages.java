package io.github.llmstxt.framework.app;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.app.content.ContentPages;
import io.github.llmstxt.framework.app.page.ComponentPage;
import io.github.llmstxt.framework.app.page.ComponentPages;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppKind;
import io.github.llmstxt.framework.app.project.LocaleSettings;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.app.route.AppRoute;
import io.github.llmstxt.framework.app.route.RoutePattern;
import io.github.llmstxt.framework.plain.Prose;
import io.github.llmstxt.site.Content;
import io.github.llmstxt.site.Edition;
import io.github.llmstxt.site.Omission;
import io.github.llmstxt.site.OpenRoutes;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.source.Parallel;
import io.github.llmstxt.source.RepoPath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns an app's routes into pages: one for each language and for each known value of a route's parameters. */
final class RoutePages {
    private static final Pattern LISTING = Pattern.compile("(?:.*/)?(?:(?:tags?|category|categories)/[^/]+|page/\\d+)");
    private static final Pattern ERROR_PAGE = Pattern.compile("404|500|not-found");

    /** One URL of a route. */
    private record Visit(AppRoute route, StaticParams.Instance instance, String path, String language) {}

    private final App app;
    private final LoadContext context;
    private final Locales locales;
    private final ComponentPages components;
    private final LoginWall login;
    private final List<OpenRoutes> open = new ArrayList<>();
    private final List<AppRoute> unknown = new ArrayList<>();
    private final Map<Route, String> redirects = new ConcurrentHashMap<>();

    /** The routes that serve a content folder, and whether they serve nothing else. */
    private final Map<AppRoute, Boolean> folderRoutes = new HashMap<>();

    RoutePages(App app, LoadContext context, Locales locales, ComponentPages components) {
        this.app = app;
        this.context = context;
        this.locales = locales;
        this.components = components;
        this.login = new LoginWall(app);
    }

    /** The config's languages, else those that the code lists for a segment such as {@code [locale]}. */
    static Locales localesOf(App app, List<AppRoute> routes) {
        Locales configured = LocaleSettings.inConfig(app);
        Optional<AppRoute> localized = routes.stream()
                .filter(route -> route.pattern().localeParameter().isPresent())
                .findFirst();
        if (!configured.isEmpty() || localized.isEmpty()) {
            return configured;
        }
        Locales listed = LocaleSettings.inCode(app);
        String name = localized.get().pattern().localeParameter().orElseThrow();
        List<String> codes = listed.isEmpty()
                ? localized.get().layouts().stream()
                        .flatMap(
                                layout -> app.code().call(layout, "generateStaticParams", Data.ABSENT).items().stream())
                        .flatMap(params -> params.get(name).text().stream())
                        .toList()
                : listed.all();
        // An optional segment is left out for the default language.
        boolean isOptional = localized.get().pattern().text().startsWith("[[");
        return Locales.of(
                codes,
                Optional.of(listed.main()),
                isOptional ? Locales.Prefix.NOT_FOR_MAIN : listed.isEmpty() ? Locales.Prefix.ALWAYS : listed.prefix());
    }

    List<OpenRoutes> open() {
        return open;
    }

    /** The public routes none of whose pages are known. */
    List<AppRoute> unknown() {
        return unknown;
    }

    /** Where the pages that only redirect lead, as written. */
    Map<Route, String> redirects() {
        return redirects;
    }

    /** Those pages of a content folder that a route serves. An app with no routes leaves that to its theme. */
    List<Page> servedBy(List<AppRoute> routes, List<Page> pages, boolean isComplete) {
        List<Page> served = new ArrayList<>();
        for (Page page : pages) {
            String path =
                    locales.unprefixed(RepoPath.of(page.route().looseKey()).value());
            Optional<AppRoute> route = routes.stream()
                    .filter(candidate ->
                            unprefixed(candidate.pattern()).match(path).isPresent())
                    .max(Comparator.comparingInt(candidate -> unprefixed(candidate.pattern())
                                            .text()
                                            .replaceAll("\\[.*", "")
                                            .length()
                                    * 2
                            - (unprefixed(candidate.pattern()).isDynamic() ? 1 : 0)));
            route.filter(found -> unprefixed(found.pattern()).isDynamic())
                    .ifPresent(
                            found -> folderRoutes.merge(found, isComplete && locales.isEmpty(), Boolean::logicalAnd));
            if (route.isPresent()
                    || routes.isEmpty()
                    || app.dependsOn("docus")
                    || !app.config().get("extends").isAbsent()) {
                served.add(page);
            }
        }
        return served;
    }

    /** The user's own {@code content.folders} beat whatever the routes say of the same file or URL. */
    List<Page> read(List<AppRoute> routes, List<Page> configured) {
        Set<String> taken =
                configured.stream().map(page -> page.route().looseKey()).collect(Collectors.toCollection(HashSet::new));
        Set<RepoPath> sources = configured.stream().map(Page::source).collect(Collectors.toSet());
        StaticParams params = new StaticParams(app);
        List<Visit> visits = new ArrayList<>();
        // A fixed path beats a dynamic route that has it too.
        routes.stream()
                .sorted(Comparator.comparing(
                        route -> unprefixed(route.pattern()).isDynamic()))
                .flatMap(route ->
                        instances(route, params, configured).stream().flatMap(instance -> visits(route, instance)))
                .filter(visit -> !sources.contains(
                        visit.instance().markdown().orElse(visit.route().file())))
                .filter(visit -> taken.add(Route.of(visit.path()).looseKey()))
                .forEach(visits::add);
        return Parallel.map(visits, this::page);
    }

    /** The pattern with each language's code, and with none, which a visitor is sent on from. */
    List<RoutePattern> inEveryLanguage(RoutePattern pattern) {
        Optional<String> name = pattern.localeParameter().filter(found -> !locales.isEmpty());
        return name.isEmpty()
                ? List.of(pattern)
                : Stream.concat(Stream.of(""), locales.all().stream())
                        .map(language -> pattern.with(Map.of(name.get(), language)))
                        .toList();
    }

    private static RoutePattern unprefixed(RoutePattern pattern) {
        return pattern.localeParameter()
                .map(name -> pattern.with(Map.of(name, "")))
                .orElse(pattern);
    }

    private List<StaticParams.Instance> instances(AppRoute route, StaticParams params, List<Page> configured) {
        RoutePattern pattern = unprefixed(route.pattern());
        boolean isLocalized = route.pattern().localeParameter().isPresent();
        boolean needsValues = pattern.isDynamic() || (isLocalized && locales.isEmpty());
        boolean isHidden = login.hides(route, pattern.text());
        StaticParams.Expansion expansion;
        if (!needsValues) {
            expansion =
                    new StaticParams.Expansion(List.of(new StaticParams.Instance(Map.of(), Optional.empty())), true);
        } else if (folderRoutes.containsKey(route) || isHidden) {
            expansion = new StaticParams.Expansion(List.of(), folderRoutes.getOrDefault(route, false));
        } else {
            expansion = params.of(route);
        }
        if (!expansion.isComplete() || (isLocalized && !pattern.isDynamic())) {
            inEveryLanguage(route.pattern()).forEach(spelling -> open.add(spelling.open(route.file())));
        } else if (isLocalized) {
            expansion
                    .instances()
                    .forEach(instance -> inEveryLanguage(route.pattern())
                            .forEach(spelling ->
                                    open.add(spelling.with(instance.params()).open(route.file()))));
        }
        if (!expansion.instances().isEmpty() || folderRoutes.containsKey(route) || isHidden) {
            return expansion.instances();
        }
        OpenRoutes served = pattern.open(route.file());
        if (configured.stream().noneMatch(page -> served.includes(page.route()))) {
            unknown.add(route);
        }
        return withoutOptionalParameters(route);
    }

    /** Such a route has at least the page with no values. Elsewhere than in Next.js, a catch-all is mostly the 404 page. */
    private List<StaticParams.Instance> withoutOptionalParameters(AppRoute route) {
        Map<String, String> none = new HashMap<>();
        String text = route.pattern().text();
        boolean paginates =
                app.kind() == AppKind.ASTRO && app.code().text(route.file()).contains("paginate(");
        for (String name : route.pattern().parameters()) {
            if (text.contains("[[" + name + "]]")
                    || (text.contains("[[..." + name + "]]") && (app.kind() == AppKind.NEXT || paginates))) {
                none.put(name, "");
            }
        }
        return List.of(new StaticParams.Instance(none, Optional.empty()));
    }

    private Stream<Visit> visits(AppRoute route, StaticParams.Instance instance) {
        Optional<String> name = route.pattern().localeParameter().filter(found -> !locales.isEmpty());
        if (name.isEmpty()) {
            RoutePattern filled = route.pattern().with(instance.params());
            String language = locales.languageOf(filled.text()).orElse(locales.main());
            return filled.isDynamic() ? Stream.empty() : Stream.of(new Visit(route, instance, filled.text(), language));
        }
        String given = instance.params().getOrDefault(name.get(), "");
        return Stream.concat(Stream.of(locales.main()), locales.all().stream())
                .distinct()
                .filter(language -> given.isEmpty() || given.equals(language))
                .flatMap(language -> {
                    Map<String, String> params = new HashMap<>(instance.params());
                    params.put(name.get(), language);
                    RoutePattern filled = route.pattern()
                            .with(Map.of(name.get(), locales.segment(language)))
                            .with(params);
                    return filled.isDynamic()
                            ? Stream.empty()
                            : Stream.of(new Visit(
                                    route,
                                    new StaticParams.Instance(params, instance.markdown()),
                                    filled.text(),
                                    language));
                });
    }

    private Page page(Visit visit) {
        AppRoute route = visit.route();
        Route url = route.routeOf(visit.path());
        String path = locales.unprefixed(visit.path());
        RepoPath source = visit.instance().markdown().orElse(route.file());
        Edition edition = locales.edition(visit.language());
        boolean needsLogin = login.hides(route, path);
        Page page;
        if (Prose.isMarkup(source)) {
            page = Prose.page(context.repository(), source, url);
        } else if (needsLogin
                || (!edition.isDefault() && context.settings().languages().isEmpty())) {
            // It will not be listed, so its components need not be read.
            page = Page.of(source, url, Data.ABSENT, Content.EMPTY);
        } else {
            ComponentPage read =
                    components.read(source, route.layouts(), visit.instance().params());
            read.redirect().ifPresent(to -> redirects.put(url, to));
            page = Page.of(source, url, Data.ABSENT, read.content())
                    .withTitle(read.title())
                    .withDescription(read.description())
                    .omittedIf(read.needsLogin(), Omission.NEEDS_LOGIN)
                    .omittedIf(read.redirect().isPresent(), Omission.REDIRECT)
                    .omittedIf(read.noindex(), Omission.NOINDEX)
                    .omittedIf(ERROR_PAGE.matcher(path).matches(), Omission.NOT_FOUND_PAGE)
                    .omittedIf(
                            route.pattern().isDynamic() && LISTING.matcher(path).matches(), Omission.LISTING);
        }
        return ContentPages.at(url, page, locales).withEdition(edition).omittedIf(needsLogin, Omission.NEEDS_LOGIN);
    }
}
