package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which pages a site's own links lead to, and whether they write {@code .html}. */
final class SiteLinks {
    /** For each linked page, how many more links leave the ending out than write it. */
    private final Map<RepoPath, Integer> leadOfBareLinks = new HashMap<>();

    SiteLinks(BuiltFolder folder, List<BuiltPage> pages, SiteUrl site) {
        Map<String, Optional<RepoPath>> targets = new HashMap<>();
        for (BuiltPage page : pages) {
            for (String link : page.links()) {
                String url = Build.absolute(link.substring(0, Urls.pathEnd(link)), page.route(), site);
                if (Urls.pathEnd(link) > 0 && !link.startsWith("//")) {
                    targets.computeIfAbsent(url, key -> site.routeOf(key).flatMap(folder::fileOf))
                            .ifPresent(
                                    file -> leadOfBareLinks.merge(file, url.endsWith(".html") ? -1 : 1, Integer::sum));
                }
            }
        }
    }

    boolean leadTo(RepoPath file) {
        return leadOfBareLinks.containsKey(file);
    }

    boolean omitEndingOf(RepoPath file) {
        return leadOfBareLinks.getOrDefault(file, 0) > 0;
    }
}
