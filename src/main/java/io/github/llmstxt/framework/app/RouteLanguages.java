package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppKind;
import io.github.llmstxt.framework.app.project.LocaleSettings;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.app.route.AppRoute;
import io.github.llmstxt.framework.app.route.Middleware;
import io.github.llmstxt.framework.app.route.RoutePattern;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How an app's languages show in the routes that start with a segment such as {@code [locale]}. */
record RouteLanguages(Locales locales) {
    /** The config's languages, else those that the app's code lists. */
    static RouteLanguages of(App app, List<AppRoute> routes) {
        Locales configured = LocaleSettings.inConfig(app);
        Optional<AppRoute> localized = routes.stream()
                .filter(route -> route.pattern().localeParameter().isPresent())
                .findFirst();
        if (localized.isEmpty() || (!configured.isEmpty() && app.kind() != AppKind.ASTRO)) {
            return new RouteLanguages(configured);
        }
        Locales listed = configured.isEmpty() ? LocaleSettings.inCode(app, builtFor(app, localized.get())) : configured;
        if (localized.get().pattern().text().startsWith("[[")) {
            return new RouteLanguages(listed.withPrefix(Locales.Prefix.NOT_FOR_MAIN));
        }
        // Only a server that rewrites requests can leave the segment out.
        boolean mayRewrite = app.kind() == AppKind.NEXT
                && !app.isStaticExport()
                && (Middleware.of(app).isPresent() || app.configMentions("rewrites"));
        return new RouteLanguages(mayRewrite ? listed : listed.withPrefix(Locales.Prefix.ALWAYS));
    }

    private static List<String> builtFor(App app, AppRoute route) {
        String name = route.pattern().localeParameter().orElseThrow();
        return route.layouts().stream()
                .flatMap(layout -> app.code().call(layout, "generateStaticParams", Data.ABSENT).items().stream())
                .flatMap(params -> params.get(name).text().stream())
                .toList();
    }

    /** Whether the route has a segment for the language, and the languages are known. */
    boolean fill(RoutePattern pattern) {
        return pattern.localeParameter().isPresent() && !locales.isEmpty();
    }

    /** The default language comes first. */
    Stream<String> all() {
        return Stream.concat(Stream.of(locales.main()), locales.all().stream()).distinct();
    }

    /** The route as the site's own links spell it in one language. */
    RoutePattern in(String language, RoutePattern pattern) {
        return new RoutePattern(locales.segment(language))
                .resolve(locales.translated(pattern.lessLocale().text(), language));
    }

    /** Every spelling that answers, if only to send the visitor on: with each language's code, and with none. */
    List<RoutePattern> spellings(RoutePattern pattern) {
        if (!fill(pattern)) {
            return Stream.of(pattern, pattern.lessLocale()).distinct().toList();
        }
        String own = pattern.lessLocale().text();
        return all().flatMap(language -> Stream.of(own, locales.translated(own, language))
                        .flatMap(path -> Stream.of(path, language + "/" + path)))
                .map(RoutePattern::new)
                .distinct()
                .toList();
    }
}
