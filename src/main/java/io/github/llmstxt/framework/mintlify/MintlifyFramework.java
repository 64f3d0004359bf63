package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.KnownRoutes;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.openapi.RefNode;
import io.github.llmstxt.language.openapi.References;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Mintlify, configured by {@code docs.json} or the older {@code mint.json}. */
public final class MintlifyFramework implements Framework {
    @Override
    public String id() {
        return "mintlify";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return configFile(repository, folder).isPresent();
    }

    @Override
    public Set<String> components(Repository repository, RepoPath root) {
        return MintlifyDialect.of(root, Data.ABSENT).componentNames();
    }

    @Override
    public Site load(LoadContext context) {
        RepoPath file = configFile(context.repository(), context.root())
                .orElseThrow(() -> new InputException(context.root()
                        + " has no Mintlify docs.json or mint.json. Name the site's folder, or another framework."));
        References references = new References(context.repository(), context.findings());
        RefNode config = references.open(file);
        Optional<String> canonical =
                config.get("seo").get("metatags").get("canonical").data().nonBlankText();
        SiteUrl url = context.siteUrl(canonical, "", file, config.data().lineOf("seo"), "seo.metatags.canonical");

        MintlifyFiles files = MintlifyFiles.read(context);
        ApiCatalog apis = new ApiCatalog(context, references, files.dataFiles(), config);
        MintlifyPages pages = new MintlifyPages(context, config, files.pages(), apis);
        RefNode tree = config.get("navigation").data().isSequence()
                ? config.child(MintJson.navigation(config.data()))
                : config.get("navigation");
        MintlifyNavigation navigation = new MintlifyNavigation(context, pages, apis);
        List<NavNode> sections = new ArrayList<>(navigation.read(tree));
        List<Page> all = pages.all();
        sections.add(new NavNode.Group("API specifications", pages.specLinks(all, url)));

        RepoPath root = context.root();

        return Site.builder(root, url, Serving.hosted(root, config.data().get("redirects")))
                .title(config.text("name"))
                .summary(config.data()
                        .get("description")
                        .nonBlankText()
                        .or(() -> landingDescription(all))
                        .orElse(""))
                .intro(String.join(
                        "\n\n",
                        config.get("markdown").get("instructions").data().texts()))
                .pages(all)
                // Mintlify adds tools for agents, and sends a folder to its first page.
                .openRoutes(List.of(new OpenRoutes(Pattern.compile("/mcp|/skill"), root)))
                .knownRoutes(new KnownRoutes(KnownRoutes.Extent.DOCS_SITE, Integer.MAX_VALUE))
                .navigation(sections)
                .redirects(redirects(config, url))
                .linkRules(new LinkRules(
                        List.of(root), List.of(new LinkRules.AssetFolder(root, "")), Map.of(), true, true))
                .current(navigation.current())
                .build();
    }

    /** A site with no home page opens on the first page of its navigation. */
    private static Optional<String> landingDescription(List<Page> pages) {
        return pages.stream().anyMatch(page -> page.route().equals(Route.HOME))
                ? Optional.empty()
                : pages.stream()
                        .filter(page ->
                                page.omission().isEmpty() && page.edition().isDefault())
                        .findFirst()
                        .flatMap(Page::description);
    }

    /** Other tools have a {@code docs.json} too, TypeDoc among them. */
    private static Optional<RepoPath> configFile(Repository repository, RepoPath folder) {
        return Stream.of(folder.resolve("docs.json"), folder.resolve("mint.json"))
                .filter(repository::isFile)
                .filter(file -> {
                    String text = repository.text(file);
                    return text.contains("mintlify.com/docs.json")
                            || (text.contains("\"navigation\"") && text.contains("\"name\""));
                })
                .findFirst();
    }

    /** A source with a wildcard names no one route, and is left out. */
    private static Map<Route, String> redirects(RefNode config, SiteUrl url) {
        Map<Route, String> redirects = new HashMap<>();
        for (RefNode redirect : config.get("redirects").items()) {
            String source = redirect.text("source");
            String destination = redirect.text("destination");
            int pathEnd = Urls.pathEnd(destination);
            if (!source.contains(":") && !source.contains("*") && !destination.isEmpty()) {
                redirects.putIfAbsent(
                        MintlifyPages.route(source),
                        Urls.hasScheme(destination)
                                ? destination
                                : url.resolve(MintlifyPages.route(destination.substring(0, pathEnd)))
                                        + destination.substring(pathEnd));
            }
        }
        return redirects;
    }
}
