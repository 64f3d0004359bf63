package io.github.llmstxt.core.site;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Finds a site's pages by source, route or URL. */
public final class PageIndex {
    private final SiteUrl url;
    private final Map<RepoPath, List<Page>> bySource = new HashMap<>();
    private final Map<String, Page> byPath = new HashMap<>();
    private final Map<String, Page> byLooseKey = new HashMap<>();

    public PageIndex(Site site) {
        this.url = site.url();
        BinaryOperator<Page> preferVisible =
                (first, next) -> first.omission().isPresent() && next.omission().isEmpty() ? next : first;
        for (Page page : site.pages()) {
            bySource.computeIfAbsent(page.source(), source -> new ArrayList<>(1))
                    .add(page);
            for (RepoPath name : site.linkNames().getOrDefault(page.route(), List.of())) {
                bySource.computeIfAbsent(name, source -> new ArrayList<>(1)).add(page);
            }
            if (page.route().fragment().isEmpty()) {
                byPath.merge(page.route().path(), page, preferVisible);
            }
            byLooseKey.merge(page.route().looseKey(), page, preferVisible);
        }
    }

    /** One source can be served in several editions; {@code preferred} picks among them. */
    public Optional<Page> bySource(RepoPath source, Edition preferred) {
        List<Page> pages = bySource.getOrDefault(source, List.of());
        for (Page page : pages) {
            if (page.edition().equals(preferred)) {
                return Optional.of(page);
            }
        }
        return pages.isEmpty() ? Optional.empty() : Optional.of(pages.get(0));
    }

    /** Forgives a trailing slash, {@code .html}, {@code .md} and {@code index}. */
    public Optional<Page> byRoute(Route route) {
        Page exact = route.fragment().isEmpty() ? byPath.get(route.path()) : null;
        return Optional.ofNullable(exact != null ? exact : byLooseKey.get(route.looseKey()));
    }

    /** The page at a URL of its HTML or of its Markdown. */
    public Optional<Page> byUrl(String link) {
        Optional<Route> route = url.routeOf(link);
        int hash = link.indexOf('#');
        if (route.isPresent() && hash >= 0) {
            Page part = byLooseKey.get(route.get().looseKey() + Urls.decode(link.substring(hash)));
            if (part != null) {
                return Optional.of(part);
            }
        }
        return route.flatMap(this::byRoute);
    }
}
