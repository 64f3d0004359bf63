package io.github.llmstxt.framework.eleventy;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.site.SitemapFlag;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.templated.DataFolder;
import io.github.llmstxt.framework.templated.DataNavigation;
import io.github.llmstxt.framework.templated.Outline;
import io.github.llmstxt.framework.templated.Redirects;
import io.github.llmstxt.language.template.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Eleventy. */
public final class EleventyFramework implements Framework {
    @Override
    public String id() {
        return "eleventy";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return repository.firstFile(folder, EleventyConfig.FILE_NAMES).isPresent()
                || repository
                        .firstFile(folder, "package.json")
                        .filter(file -> repository.text(file).contains("\"@11ty/eleventy\":"))
                        .map(repository::data)
                        .filter(json -> json.get("scripts").entries().values().stream()
                                .anyMatch(command -> Values.text(command).contains("eleventy")))
                        .isPresent();
    }

    @Override
    public Site load(LoadContext context) {
        EleventyConfig config = new EleventyConfig(context);
        DataCascade cascade = new DataCascade(context.repository(), config);
        SiteMetadata metadata = SiteMetadata.of(config, cascade.globals());
        Passthrough passthrough = new Passthrough(config);
        Serving serving = passthrough.serving(context.repository());
        SiteUrl url = context.siteUrl(
                context.cname(serving.folder())
                        .or(() -> context.cname(context.root()))
                        .or(metadata::url),
                config.pathPrefix(),
                config.file(),
                1,
                "");
        Extensions extensions = new Extensions(config, url.basePath());
        List<EleventyPage> templates = new EleventyPages(context, config, cascade, extensions).read();
        RepoPath input = config.input();
        Optional<String> language = config.defaultLanguage();
        EleventyDialect.Shared shared =
                new EleventyDialect.Shared(config, extensions, cascade.globals(), collections(templates, config));
        List<Page> pages = templates.stream()
                .filter(template ->
                        template.route().filter(EleventyFramework::isHtml).isPresent())
                .sorted(Comparator.comparingLong(
                                (EleventyPage template) -> template.isPost(input) ? -template.date() : Long.MIN_VALUE)
                        .thenComparing(template -> template.data().get("order"), Values::compare))
                .map(template -> page(template, config)
                        .withEdition(template.edition(language))
                        .withContent(EleventyDialect.of(template, shared)))
                .toList();
        List<NavNode> navigation = new ArrayList<>(keyedNavigation(pages, config));
        navigation.addAll(DataNavigation.of(DataFolder.navigationFiles(cascade.globals()), url, pages));
        return Site.builder(context.root(), url, serving)
                .title(metadata.title())
                .summary(metadata.summary())
                .pages(SitemapFlag.apply(
                        pages, page -> page.frontMatter().get("sitemap").isFalse()))
                .unrouted(unrouted(templates, context))
                .navigation(navigation)
                .redirects(Redirects.of(pages, url))
                .linkRules(new LinkRules(
                        List.of(input, context.root()),
                        passthrough.assetFolders(context.repository()),
                        Map.of(),
                        true,
                        false))
                .current(new Edition("", language.orElse("")))
                .build();
    }

    /** The pages by tag, oldest first. A collection that the config adds is unknown. */
    private static Data collections(List<EleventyPage> templates, EleventyConfig config) {
        Map<String, List<Data>> byTag = new LinkedHashMap<>();
        templates.stream()
                .filter(template -> !template.isUnlisted())
                .sorted(Comparator.comparingLong(EleventyPage::date))
                .forEach(template -> {
                    Data item = template.asCollectionItem();
                    Stream.concat(Stream.of("all"), template.data().get("tags").texts().stream())
                            .forEach(tag -> byTag.computeIfAbsent(tag, key -> new ArrayList<>())
                                    .add(item));
                });
        Map<String, Data> collections = new LinkedHashMap<>();
        byTag.forEach((tag, items) -> collections.put(tag, Data.of(items)));
        config.registered("addCollection").keySet().forEach(name -> collections.put(name, new Data.Unknown(name, 0)));
        return Data.of(collections);
    }

    /** A name with no extension is a page, unless it is a file for the host, such as {@code _redirects}. */
    private static boolean isHtml(Route route) {
        String name = route.path().substring(route.path().lastIndexOf('/') + 1);
        return name.endsWith(".html") || !(name.contains(".") || name.startsWith("_") || name.equals("CNAME"));
    }

    private static List<RepoPath> unrouted(List<EleventyPage> templates, LoadContext context) {
        List<RepoPath> sources = new ArrayList<>();
        for (EleventyPage template : templates) {
            if (needsRoute(template)) {
                sources.add(template.source());
                String way = template.data().get("pagination").isAbsent()
                        ? "Set its `url` under `overrides`, or pass --html."
                        : "Pass --html.";
                context.report(SourceRule.UNKNOWN_ROUTE.at(
                        template.source().value(),
                        1,
                        "Only the build can work out this template's permalink, so it is not listed. " + way));
            }
        }
        return sources;
    }

    /** Pages made from collections are tag lists and archives, which no index needs. */
    private static boolean needsRoute(EleventyPage template) {
        Data data = template.data();
        return template.route().isEmpty()
                && !template.isUnlisted()
                && !Values.text(data.get("pagination").get("data")).startsWith("collections");
    }

    private static Page page(EleventyPage template, EleventyConfig config) {
        Data data = template.data();
        Page page = Page.of(template.source(), template.route().orElseThrow(), data, Content.EMPTY);
        boolean dropped = config.calls("addPreprocessor").stream()
                .map(call -> call.argument(2))
                .anyMatch(test -> config.script().isFunction(test)
                        && config.script()
                                .call(test, data, new Data.Unknown("content", 0))
                                .isFalse());
        boolean lists = !data.get("pagination").isAbsent()
                && !template.source().extension().equals("md");
        return page.withKind(template.isPost(config.input()) ? Page.Kind.POST : Page.Kind.DOC)
                .withFallbackTitle(firstText(data, "meta.title", "eleventyNavigation.title", "eleventyNavigation.key")
                        .orElse(page.fallbackTitle()))
                .withDescription(firstText(
                        data,
                        "description",
                        "meta.description",
                        "eleventyNavigation.excerpt",
                        "summary",
                        "introduction"))
                .omittedIf(dropped || data.get("draft").saysTrue(), Omission.DRAFT)
                .omittedIf(!data.get("redirect_to").isAbsent(), Omission.REDIRECT)
                .omittedIf(template.isUnlisted(), Omission.UNLISTED)
                .omittedIf(lists, Omission.NO_CONTENT);
    }

    private static Optional<String> firstText(Data data, String... paths) {
        return Stream.of(paths)
                .flatMap(path -> Values.at(data, path).nonBlankText().stream())
                .findFirst();
    }

    private static List<NavNode> keyedNavigation(List<Page> pages, EleventyConfig config) {
        List<Outline.Item> items = pages.stream()
                .filter(page -> page.frontMatter().get("eleventyNavigation").isMapping())
                .sorted(Comparator.comparingDouble(
                        page -> Values.asNumber(Values.at(page.frontMatter(), "eleventyNavigation.order"))
                                .orElse(0)))
                .map(page -> {
                    Data entry = page.frontMatter().get("eleventyNavigation");
                    String key = entry.get("key").nonBlankText().or(page::title).orElse(page.fallbackTitle());
                    return new Outline.Item(
                            key,
                            Values.text(entry.get("parent")),
                            entry.get("title").nonBlankText().orElse(key),
                            Optional.of(page.route()));
                })
                .toList();
        return Outline.withoutWrapper(Outline.of(items, config.file()));
    }
}
