package io.github.llmstxt.framework.openapi;

import io.github.llmstxt.core.config.OpenApiSettings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.openapi.ApiDescription;
import io.github.llmstxt.language.openapi.EndpointContent;
import io.github.llmstxt.language.openapi.Operation;
import io.github.llmstxt.language.openapi.References;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Adds the descriptions that the config names to a site of any generator. */
public final class OpenApiPages {
    private OpenApiPages() {}

    /** The site with a page for each endpoint, and a section for each description. */
    public static Site addTo(Site site, LoadContext context) {
        References references = new References(context.repository(), context.findings());
        List<Page> pages = new ArrayList<>(site.pages());
        List<NavNode> navigation = new ArrayList<>(site.navigation());
        for (OpenApiSettings.Spec spec : context.settings().openapi().specs()) {
            if (Urls.isHttp(spec.path())) {
                throw new InputException("`openapi.specs` names " + spec.path()
                        + ", but nothing is fetched. Commit the file and give its path.");
            }
            ApiDescription api =
                    ApiDescription.read(references, context.settingsFolder().resolve(spec.path()));
            Optional<String> served = servedPath(site, api.file());
            Set<Route> routes = new HashSet<>();
            List<NavNode> section = new ArrayList<>();
            served.map(site.url()::resolve)
                    .or(() -> sourceUrl(context, api.file()))
                    .ifPresent(url -> section.add(api.link(url)));
            api.operationsByTag(context.settings().openapi().tagOrder()).forEach((tag, operations) -> {
                List<NavNode> entries = new ArrayList<>();
                for (Operation operation : operations) {
                    Route route = route(spec, served, operation);
                    if (!routes.add(route)) {
                        throw problem(
                                operation,
                                "gets the URL of another endpoint. Add {operationId} to its `url` in `openapi.specs`.");
                    }
                    pages.add(new EndpointContent(operation, Content.EMPTY, Dialect.GITHUB).toPage(route));
                    entries.add(new NavNode.Entry(route));
                }
                section.add(new NavNode.Group(api.label(tag), entries));
            });
            navigation.add(new NavNode.Group(api.title(), section));
        }
        return site.toBuilder().pages(pages).navigation(navigation).build();
    }

    private static Route route(OpenApiSettings.Spec spec, Optional<String> served, Operation operation) {
        return spec.url()
                .map(pattern -> EndpointUrls.route(pattern, operation))
                .or(() -> served.map(path -> EndpointUrls.pointer(path, operation)))
                .orElseThrow(
                        () -> problem(
                                operation,
                                "has no known URL, since the site does not serve this file. Set its `url` in `openapi.specs`, as in `api#{operationId}`."));
    }

    private static InputException problem(Operation operation, String problem) {
        return new InputException(
                operation.node().file().value(), operation.node().line(), operation.signature() + " " + problem);
    }

    private static Optional<String> servedPath(Site site, RepoPath file) {
        if (site.url().isNone()) {
            return Optional.of(file.relativeTo(site.serving().folder()));
        }
        return Stream.concat(
                        site.linkRules().assetFolders().stream(),
                        Stream.of(new LinkRules.AssetFolder(site.serving().folder(), "")))
                .filter(assets -> file.isWithin(assets.folder()))
                .map(assets -> assets.routePrefix() + file.relativeTo(assets.folder()))
                .findFirst();
    }

    private static Optional<String> sourceUrl(LoadContext context, RepoPath file) {
        Optional<String> url = context.settings()
                .sourceUrl()
                .map(base -> base.replaceFirst("/$", "") + "/" + Urls.encodePath(file.value()));
        if (url.isEmpty()) {
            context.report(
                    SourceRule.UNKNOWN_ASSET_URL.at(
                            file.value(),
                            1,
                            "The site does not serve this file, so the index cannot link to it. Set `source-url` to link to the repository's copy."));
        }
        return url;
    }
}
