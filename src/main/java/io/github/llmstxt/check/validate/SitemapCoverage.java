package io.github.llmstxt.check.validate;

import io.github.llmstxt.check.curated.CuratedRule;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.core.text.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The pages of a sitemap that no index links to. */
final class SitemapCoverage {
    private static final int MOST_NAMED = 50;

    private SitemapCoverage() {}

    /**
     * An index covers only the pages under its own path.
     *
     * @param links those of the index and of the ones below it, in full where their base is known
     */
    static List<Finding> of(Target index, Collection<String> links, List<String> sitemap) {
        Set<String> linked = links.stream().map(SitemapCoverage::key).collect(Collectors.toSet());
        String folder =
                index.url().map(url -> path(url).replaceFirst("[^/]*+$", "")).orElse("/");
        List<String> pages = sitemap.stream()
                .filter(page -> (key(page) + "/").startsWith(folder) && !(key(page) + "/").equals(folder))
                .toList();
        List<String> unlisted =
                pages.stream().filter(page -> !linked.contains(key(page))).toList();
        List<Finding> findings = new ArrayList<>();
        for (String page : unlisted.subList(0, Math.min(unlisted.size(), MOST_NAMED))) {
            findings.add(CuratedRule.UNLISTED_PAGE.at(
                    index.name(), 1, page + " is in the sitemap, but in no index. Add a line for it."));
        }
        if (unlisted.size() > MOST_NAMED) {
            findings.add(CuratedRule.UNLISTED_PAGE.at(
                    index.name(),
                    1,
                    "In all, " + Wording.number(unlisted.size()) + " of the sitemap's "
                            + Wording.count(pages.size(), "page") + " are in no index. Only the first " + MOST_NAMED
                            + " are named."));
        }
        return findings;
    }

    /** The path alone, so that a preview's index can be held against the sitemap of the real host. */
    private static String key(String url) {
        return Route.of(path(url)).looseKey();
    }

    private static String path(String url) {
        String bare = url.substring(0, Urls.pathEnd(url));
        return Urls.decode(Urls.isHttp(bare) ? bare.replaceFirst("^[^/]*+//[^/]*+", "") : bare);
    }
}
