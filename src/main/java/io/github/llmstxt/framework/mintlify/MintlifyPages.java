package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.openapi.EndpointContent;
import io.github.llmstxt.language.openapi.Operation;
import io.github.llmstxt.language.openapi.RefNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The site's pages, written and generated, and what the navigation has said of each. */
final class MintlifyPages {
    private final LoadContext context;
    private final ApiCatalog apis;
    private final Data variables;
    private final Dialect dialect;
    private final boolean indexesAll;
    private final String manualServer;
    private final Map<Route, Page> pages = new LinkedHashMap<>();

    /** In the navigation's order. */
    private final Map<Route, Placement> placements = new LinkedHashMap<>();

    MintlifyPages(LoadContext context, RefNode config, Map<RepoPath, Data> files, ApiCatalog apis) {
        this.context = context;
        this.apis = apis;
        this.variables = config.get("variables").data();
        this.dialect = MintlifyDialect.of(context.root(), variables);
        this.indexesAll = config.get("seo").text("indexing").equals("all")
                || config.get("seo").isTrue("indexHiddenPages");
        Data api = config.get("api").data();
        this.manualServer = api.get("mdx").get("server").or(api.get("baseUrl")).texts().stream()
                .findFirst()
                .orElse("");
        files.forEach((file, frontMatter) -> {
            Page page = written(file, frontMatter);
            pages.putIfAbsent(page.route(), page);
        });
    }

    /** The route of a page's path, with or without its extension. */
    static Route route(String path) {
        RepoPath file = RepoPath.of(path);
        RepoPath bare =
                file.extension().equals("md") || file.extension().equals("mdx") ? file.sibling(file.stem()) : file;
        return Route.of((bare.name().equals("index") ? bare.parent() : bare).value());
    }

    /** Empty if there is no such page. */
    Optional<Route> place(String path, Placement placement) {
        Route route = route(path);
        if (!pages.containsKey(route)) {
            return Optional.empty();
        }
        placements.merge(route, placement, (first, next) -> next.beats(first) ? next : first);
        return Optional.of(route);
    }

    Route addEndpoint(Operation operation, String path, Placement placement) {
        RefNode extension = operation.node().get("x-mint");
        Data metadata = extension.get("metadata").data();
        String above = extension.text("content");
        Place place = new Place(extension.file(), extension.get("content").line());
        Page page = new EndpointContent(operation, text -> dialect.convert(Passage.at(above, place), text), dialect)
                .toPage(route(path));
        pages.putIfAbsent(
                page.route(),
                page.withTitle(metadata.get("title").nonBlankText().or(page::title))
                        .withDescription(
                                metadata.get("description").nonBlankText().or(page::description))
                        .omittedIf(metadata.get("noindex").saysTrue(), Omission.NOINDEX)
                        .omittedIf(isRestricted(metadata) || isRestricted(extension.data()), Omission.UNLISTED));
        boolean hidden =
                operation.node().isTrue("x-hidden") || metadata.get("hidden").saysTrue();
        return place(path, new Placement(placement.edition(), placement.indexed() && !hidden))
                .orElseThrow();
    }

    /**
     * Those in the navigation first. The others are optional reading if the site indexes them, and belong to the
     * edition that has their top folder to itself.
     */
    List<Page> all() {
        List<Page> all = new ArrayList<>();
        Map<String, Edition> byFolder = new HashMap<>();
        placements.forEach((route, placement) -> {
            all.add(placed(Objects.requireNonNull(pages.get(route)), placement));
            byFolder.merge(
                    topFolder(route),
                    placement.edition(),
                    (first, next) -> first.isDefault() || next.isDefault() ? Edition.DEFAULT : first);
        });
        pages.forEach((route, page) -> {
            if (!placements.containsKey(route)) {
                Placement outside = new Placement(byFolder.getOrDefault(topFolder(route), Edition.DEFAULT), false);
                all.add(placed(placements.isEmpty() ? page : page.withKind(Page.Kind.OPTIONAL), outside));
            }
        });
        return all;
    }

    /** A link to each file whose endpoints the default edition shows. */
    List<NavNode> specLinks(List<Page> all, SiteUrl url) {
        return all.stream()
                .filter(page -> page.omission().isEmpty() && page.edition().isDefault())
                .flatMap(page -> page.content() instanceof EndpointContent content
                        ? Stream.of(content.operation().api())
                        : Stream.empty())
                .distinct()
                .<NavNode>map(api -> api.link(url.resolve(api.file().relativeTo(context.root()))))
                .toList();
    }

    private static String topFolder(Route route) {
        return route.path().split("/", 2)[0];
    }

    private Page placed(Page page, Placement placement) {
        Data hidden = page.frontMatter().get("hidden");
        boolean inNavigation = placements.containsKey(page.route());
        boolean indexed =
                indexesAll || (!hidden.saysTrue() && (placement.indexed() || (hidden.isFalse() && inNavigation)));
        return page.withEdition(placement.edition()).omittedIf(!indexed, Omission.UNLISTED);
    }

    private Page written(RepoPath file, Data frontMatter) {
        Page page = Page.of(file, route(file.relativeTo(context.root())), frontMatter, this::text)
                .omittedIf(frontMatter.get("url").nonBlankText().isPresent(), Omission.REDIRECT)
                .omittedIf(isRestricted(frontMatter), Omission.UNLISTED);
        Page whole = withOperation(page)
                .or(() -> withSchema(page))
                .or(() -> withSignature(page))
                .orElseGet(() -> !page.frontMatter().get("openapi").isAbsent()
                        ? page.withContent(text -> text(text) + Content.LEFT_OUT.toMarkdown(text))
                        : page);
        return whole.withTitle(whole.title().map(text -> MintlifyDialect.substitute(text, variables)))
                .withDescription(whole.description().map(text -> MintlifyDialect.substitute(text, variables)));
    }

    /** Mintlify shows the front matter's description under the title, and often it is all that says what a page is for. */
    private String text(PageContext context) {
        Page page = context.page();
        String description = page.frontMatter().get("description").text().orElse("");
        String subtitle = Markup.escapeStart(
                Markup.escape(Document.plainText(MintlifyDialect.substitute(description, variables))));
        String body = dialect.toMarkdown(context);
        int titleEnd = body.startsWith("# ") ? (body + "\n").indexOf('\n') : 0;
        return body.contains(subtitle)
                ? body
                : Markup.blocks(
                        body.substring(0, titleEnd),
                        subtitle,
                        body.substring(titleEnd).strip());
    }

    /** A page for some groups of signed-in users must not reach a public file. */
    private static boolean isRestricted(Data frontMatter) {
        return !frontMatter.get("groups").texts().isEmpty()
                && !frontMatter.get("public").isTrue();
    }

    private Optional<Page> withOperation(Page page) {
        String text = page.frontMatter().get("openapi").text().orElse("");
        return OperationName.parse(text)
                .flatMap(name -> apis.search(name.file(), name::in, text, placeOf(page, "openapi")))
                .map(operation -> page.withContent(new EndpointContent(operation, this::text, dialect))
                        .withKind(Page.Kind.ENDPOINT)
                        .withTitle(page.title()
                                .or(() -> Optional.of(operation.summary()).filter(summary -> !summary.isBlank())))
                        .withDescription(page.description().or(() -> Optional.of(operation.description()))));
    }

    private Optional<Page> withSchema(Page page) {
        return page.frontMatter()
                .get("openapi-schema")
                .nonBlankText()
                .flatMap(text -> {
                    String[] words = text.strip().split("\\s+");
                    return apis.search(
                            words.length > 1 ? words[0] : "",
                            api -> api.schemaContent(words[words.length - 1], dialect),
                            text,
                            placeOf(page, "openapi-schema"));
                })
                .map(schema -> page.withContent(text -> Markup.blocks(text(text), schema.toMarkdown(text))));
    }

    /** Only the front matter names an endpoint that is documented by hand, or whose description cannot be had. */
    private Optional<Page> withSignature(Page page) {
        Data api = page.frontMatter().get("api");
        return api.or(page.frontMatter().get("openapi"))
                .text()
                .flatMap(OperationName::parse)
                .map(name -> {
                    String server =
                            Urls.hasScheme(name.path()) || api.isAbsent() ? "" : manualServer.replaceFirst("/$", "");
                    String signature = Markup.code(name.method() + " " + server + name.path());
                    return page.withKind(Page.Kind.ENDPOINT)
                            .withDescription(page.description()
                                    .or(() -> Optional.of(signature).filter(text -> api.isAbsent())))
                            .withContent(text -> Markup.blocks(signature, text(text)));
                });
    }

    private static Place placeOf(Page page, String key) {
        return new Place(page.source(), page.frontMatter().lineOf(key));
    }
}
