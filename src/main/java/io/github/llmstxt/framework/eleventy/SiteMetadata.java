package io.github.llmstxt.framework.eleventy;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Eleventy has no setting for a site's name or URL, so they are sought in the usual places, most reliable first. */
record SiteMetadata(List<Data> sources) {
    private static final List<String> DATA_FILES =
            List.of("metadata", "site", "meta", "config", "settings", "global", "seo");

    static SiteMetadata of(EleventyConfig config, Data globals) {
        List<Data> sources =
                new ArrayList<>(DATA_FILES.stream().map(globals::get).toList());
        for (Script.Call plugin : config.calls("addPlugin")) {
            sources.add(plugin.argument(1).get("sitemap"));
            sources.add(Data.of(Map.of("url", plugin.argument(1).get("url"))));
        }
        sources.add(Data.of(Map.of("url", globals.get("siteUrl").or(globals.get("baseUrl")))));
        sources.add(config.packageJson());
        return new SiteMetadata(sources);
    }

    /** A package's {@code homepage} is often its repository, which is not the site. */
    Optional<String> url() {
        return values("url", "siteUrl", "baseUrl", "origin", "hostname", "homepage")
                .filter(url -> Urls.isHttp(url) && !SiteUrl.isLocal(url) && !url.contains("//github.com/"))
                .findFirst();
    }

    String title() {
        return values("title", "siteName", "siteTitle", "productName", "name")
                .findFirst()
                .orElse("");
    }

    String summary() {
        return values("description", "siteDescription").findFirst().orElse("");
    }

    private Stream<String> values(String... keys) {
        return sources.stream()
                .flatMap(source -> Stream.of(keys).flatMap(key -> source.get(key).nonBlankText().stream()));
    }
}
