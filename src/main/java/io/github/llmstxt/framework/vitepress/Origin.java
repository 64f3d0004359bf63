package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.language.script.PageScope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the site's URL. VitePress needs none, so it is sought in the other settings that may hold it. */
record Origin(ScriptedConfig config, RepoPath publicFolder) {
    private static final Set<String> URL_TAGS = Set.of("canonical", "og:url", "twitter:url");
    private static final String HOME_PAGE_TAGS = """
            const page = {relativePath: 'index.md', filePath: 'index.md', frontmatter: {head: []}}
            const changes = hooks.transformPageData?.(page, {})
            const added = hooks.transformHead?.({page: 'index.md', pageData: page, head: []})
            const tags = [...(changes?.frontmatter ?? page.frontmatter).head ?? [], ...added ?? []]""";

    /** {@code localeHead} has the tags that only the default locale gets. */
    Optional<String> find(Data localeHead) {
        Data data = config.data();
        List<Data> head = new ArrayList<>(data.get("head").items());
        head.addAll(localeHead.items());
        Stream<Data> pluginDomains = data.get("vite").get("plugins").items().stream()
                .filter(plugin ->
                        plugin instanceof Data.Tagged call && call.name().contains("llms"))
                .map(plugin -> plugin.get("domain").or(plugin.get("hostname")));
        return Stream.concat(Stream.of(data.get("sitemap").get("hostname")), pluginDomains)
                .flatMap(candidate -> candidate.text().stream())
                .filter(Urls::isHttp)
                .findFirst()
                .or(() -> values(head, URL_TAGS).filter(Urls::isHttp).findFirst())
                .or(() -> values(head, Set.of("twitter:domain"))
                        .map(host -> Urls.isHttp(host) ? host : "https://" + host)
                        .findFirst())
                .or(() -> config.cname(publicFolder))
                .or(() -> values(homePageTags(), URL_TAGS)
                        .flatMap(url -> originOf(url).stream())
                        .findFirst())
                .or(() -> values(head, Set.of("og:image"))
                        .flatMap(url -> originOf(url).filter(origin -> serves(origin, url)).stream())
                        .findFirst());
    }

    /** The tags that the config's hooks add to the home page. */
    private List<Data> homePageTags() {
        Data data = config.data();
        Data hooks = Data.of(
                Map.of("transformPageData", data.get("transformPageData"), "transformHead", data.get("transformHead")));
        PageScope names = config.script().scope(config.file(), Map.of("hooks", hooks));
        names.run(HOME_PAGE_TAGS, 1);
        return names.evaluate("tags", 1).items();
    }

    /** An image tells the origin only if the site itself has a file at its path. */
    private boolean serves(String origin, String image) {
        return new SiteUrl(origin, config.data().get("base").text().orElse("/"))
                .routeOf(image)
                .filter(route -> config.repository().isFile(publicFolder.resolve(route.path())))
                .isPresent();
    }

    private static Optional<String> originOf(String url) {
        return SiteUrl.parse(url).map(SiteUrl::origin);
    }

    private static Stream<String> values(List<Data> head, Set<String> roles) {
        return head.stream()
                .map(tag -> tag.get(1))
                .filter(tag -> roles.contains(tag.get("property")
                        .or(tag.get("rel"))
                        .or(tag.get("name"))
                        .text()
                        .orElse("")))
                .flatMap(tag -> tag.get("content").or(tag.get("href")).text().stream());
    }
}
