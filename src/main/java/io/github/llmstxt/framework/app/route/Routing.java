package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.plain.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a router finds. */
public final class Routing {
    /** Paths that something other than a page may answer: a handler, a rewrite, or code that we cannot follow. */
    public record Other(RoutePattern pattern, RepoPath source) {}

    private final List<AppRoute> pages = new ArrayList<>();
    private final List<Other> others = new ArrayList<>();
    private final Map<Route, String> redirects = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    public List<AppRoute> pages() {
        return pages;
    }

    public List<Other> others() {
        return others;
    }

    /** Each leads to a full URL, or to a path that starts with a slash and lies below the site's base. */
    public Map<Route, String> redirects() {
        return redirects;
    }

    public List<Finding> findings() {
        return findings;
    }

    /** The route of the home page, or the catch-all that serves it. */
    public Optional<AppRoute> home() {
        return pages.stream()
                .filter(route -> route.pattern().lessLocale().match("").isPresent())
                .min(Comparator.comparing(route -> route.pattern().lessLocale(), RoutePattern.NARROWEST_FIRST));
    }

    /** The files that speak for the whole site: the home page's layouts, the HTML template and the home page. */
    public List<RepoPath> rootFiles(App app) {
        Stream<RepoPath> layouts = home().map(route -> route.layouts().stream())
                .orElseGet(() -> pages.stream()
                        .flatMap(route -> route.layouts().stream())
                        .limit(1));
        return Stream.of(layouts, app.template().stream(), home().map(AppRoute::file).stream())
                .flatMap(files -> files)
                .toList();
    }

    /** A component at a path such as {@code feed.xml} writes that file, and is no page. */
    void addPage(AppRoute page) {
        if (!Prose.isMarkup(page.file()) && page.pattern().text().matches(".*\\.(?:xml|txt|json|md)")) {
            addOther(page.pattern(), page.file());
        } else {
            pages.add(page);
        }
    }

    void addOther(RoutePattern pattern, RepoPath source) {
        others.add(new Other(pattern, source));
    }

    /** A permanent redirect in the notation of Express. One whose parameters cannot be followed only answers. */
    void addRedirect(String from, String to, RepoPath source) {
        RoutePattern pattern = RoutePattern.ofColons(from);
        if (!pattern.isDynamic()) {
            redirects.putIfAbsent(Route.of(Urls.decode(pattern.text())), to);
        } else if (to.startsWith("/") && Stream.of(from, to).allMatch(Routing::hasOnlyWholeParameters)) {
            redirects.putIfAbsent(Route.of(singleBrackets(from)), "/" + singleBrackets(to));
        } else {
            addOther(pattern, source);
        }
    }

    /** Routes that code adds could be anywhere, so no link can be called dead. */
    void addUnknown(String what, RepoPath source, int line) {
        addOther(RoutePattern.EVERYTHING, source);
        findings.add(SourceRule.UNKNOWN_ROUTE.at(
                source.value(),
                Math.max(1, line),
                what + " cannot be known without running code, so pages may be missing and no link counts as dead."
                        + " Build the site and pass --html."));
    }

    private static boolean hasOnlyWholeParameters(String path) {
        return Stream.of(path.split("/", -1)).allMatch(segment -> segment.matches("[\\w.-]*+|:\\w++\\*?"));
    }

    private static String singleBrackets(String path) {
        return RoutePattern.ofColons(path).text().replace("[[", "[").replace("]]", "]");
    }
}
