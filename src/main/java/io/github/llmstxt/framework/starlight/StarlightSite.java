package io.github.llmstxt.framework.starlight;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.KnownRoutes;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.framework.scripted.AstroRedirects;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.framework.scripted.SourceFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one site's pages and routes. Follows {@code utils/routing/index.ts}. */
final class StarlightSite {
    private final ScriptedConfig config;
    private final Data astro;
    private final Data starlight;
    private final Locales locales;
    private final RepoPath sourceFolder;
    private final DocsCollection collection;
    private final Map<String, RepoPath> aliases;
    private final boolean buildsFiles;
    private final boolean dropsSlash;
    private final Content dialect;

    StarlightSite(ScriptedConfig config) {
        this.config = config;
        this.astro = config.data();
        config.reportHidden("The config", astro);
        this.starlight = options();

        this.locales =
                Locales.of(config.known(starlight, "locales"), starlight.get("defaultLocale"), astro.get("i18n"));
        this.sourceFolder = config.folder(astro, "srcDir", config.root(), "src");
        this.collection = new DocsCollection(config, sourceFolder);
        this.aliases = ImportAliases.of(config.repository(), config.root());
        this.buildsFiles = config.known(config.known(astro, "build"), "format")
                .text()
                .orElse("")
                .equals("file");
        this.dropsSlash = config.known(astro, "trailingSlash").text().orElse("").equals("never");
        this.dialect =
                new StarlightDialect(config.root(), aliases, new AstroComponents(config.root(), aliases, uiStrings()));
    }

    Site load() {
        RepoPath publicFolder = config.folder(astro, "publicDir", config.root(), "public");
        Optional<String> origin =
                astro.get("site").text().flatMap(SiteUrl::parse).map(SiteUrl::origin);
        SiteUrl url = config.siteUrl(() -> origin.or(() -> config.cname(publicFolder)), "site", "base");
        List<Doc> docs = new ArrayList<>(config.context().readPages(collection.files(), this::doc));
        docs.addAll(fallbacks(docs));
        List<Page> pages = new ArrayList<>(docs.stream().map(Doc::page).toList());
        pages.addAll(standalonePages());
        Data title = starlight.get("title");
        List<LinkRules.AssetFolder> assets = List.of(new LinkRules.AssetFolder(publicFolder, ""));
        return Site.builder(config.root(), url, Serving.staticFolder(publicFolder))
                .title(ScriptedConfig.title(title.get(locales.language()).or(title), url))
                .summary(starlight
                        .get("description")
                        .or(starlight.get("tagline"))
                        .text()
                        .or(() -> homeDescription(docs))
                        .orElse(""))
                .translations(translations(title))
                .pages(pages)
                .openRoutes(generatedFolders(pages))
                .knownRoutes(KnownRoutes.DOCS_FOLDERS)
                .navigation(navigation(docs))
                .redirects(AstroRedirects.of(astro, url))
                .linkRules(new LinkRules(List.of(), assets, aliases, false, false))
                .current(new Edition("", locales.all().size() > 1 ? locales.language() : ""))
                .build();
    }

    /** A theme that wraps the integration takes its options. */
    private Data options() {
        Data integrations = config.known(astro, "integrations");
        List<Data.Tagged> calls = integrations.items().stream()
                .flatMap(item ->
                        item.isSequence() && !(item instanceof Data.Tagged) ? item.items().stream() : Stream.of(item))
                .flatMap(
                        item -> item instanceof Data.Tagged call && call.isMapping() ? Stream.of(call) : Stream.empty())
                .toList();
        Data options = calls.stream()
                .filter(call -> call.name().equals(StarlightFramework.PACKAGE))
                .findFirst()
                .or(() -> calls.stream()
                        .filter(call -> !call.get("sidebar").isAbsent()
                                || !call.get("title").isAbsent())
                        .findFirst())
                .map(Data.Tagged::value)
                .orElse(new Data.Unknown("code", astro.lineOf("integrations")));
        config.reportHidden("Starlight's set-up", options);
        return options;
    }

    private Optional<String> homeDescription(List<Doc> docs) {
        return docs.stream()
                .filter(doc -> doc.slug().isEmpty() && doc.locale().equals(locales.main()))
                .findFirst()
                .flatMap(doc -> doc.page().description());
    }

    private Map<String, Site.Translation> translations(Data title) {
        Map<String, Site.Translation> translations = new HashMap<>();
        locales.all()
                .forEach(locale -> title.get(languageOf(locale))
                        .text()
                        .ifPresent(text -> translations.put(locale, new Site.Translation(text, ""))));
        return translations;
    }

    private String languageOf(String locale) {
        return starlight
                .get("locales")
                .get(locale)
                .get("lang")
                .text()
                .orElse(locale.isEmpty() ? locales.language() : locale);
    }

    private Data uiStrings() {
        String name = locales.language();
        return config.repository()
                .firstFile(sourceFolder.resolve("content/i18n"), name + ".json", name + ".yml", name + ".yaml")
                .map(config.repository()::data)
                .orElse(Data.ABSENT);
    }

    private Optional<Data> plugin(String name) {
        return starlight.get("plugins").items().stream()
                .filter(plugin ->
                        plugin instanceof Data.Tagged call && call.name().equals(name))
                .findFirst();
    }

    private Doc doc(SourceFile file) {
        String id = collection.slug(file);
        String locale = locales.at(id);
        String slug = locales.withoutLocale(id);
        String version = plugin("starlight-versions").stream()
                .flatMap(options -> options.get("versions").items().stream())
                .flatMap(each -> each.get("slug").text().stream())
                .filter(name -> (slug + "/").startsWith(name + "/"))
                .findFirst()
                .orElse("");
        Data blogs = plugin("starlight-blog").orElse(Data.ABSENT);
        boolean isPost = (blogs.isSequence() ? blogs.items() : List.of(blogs))
                .stream()
                        .anyMatch(blog ->
                                slug.startsWith(blog.get("prefix").text().orElse("blog") + "/"));
        Data frontMatter = file.frontMatter();
        Page page = Page.of(file.path(), route(id), frontMatter, dialect)
                .withKind(isPost ? Page.Kind.POST : Page.Kind.DOC)
                .withEdition(new Edition(version, locales.editionName(locale)))
                .omittedIf(frontMatter.get("draft").saysTrue(), Omission.DRAFT)
                .omittedIf(
                        frontMatter.get("head").items().stream().anyMatch(StarlightSite::isRefresh), Omission.REDIRECT);
        String name = collection.folder().nameOf(file.path());
        boolean isInLocale = !locale.isEmpty() && name.regionMatches(true, 0, locale + "/", 0, locale.length() + 1);
        return new Doc(locale, slug, isInLocale ? name.substring(locale.length() + 1) : name, page);
    }

    private static boolean isRefresh(Data tag) {
        return tag.get("attrs").get("http-equiv").text().orElse("").equalsIgnoreCase("refresh");
    }

    /** Each locale serves the default's page where it has none of its own. */
    private List<Doc> fallbacks(List<Doc> docs) {
        List<Doc> published = docs.stream()
                .filter(doc -> !doc.page().omission().equals(Optional.of(Omission.DRAFT)))
                .toList();
        Set<Route> taken = published.stream().map(doc -> doc.page().route()).collect(Collectors.toSet());
        List<Doc> fallbacks = new ArrayList<>();
        for (String locale : locales.all()) {
            for (Doc doc : config.isWantedLanguage(locale) ? published : List.<Doc>of()) {
                Route route = route(Locales.within(locale, doc.slug()));
                if (doc.locale().equals(locales.main()) && !taken.contains(route)) {
                    Edition edition = new Edition(doc.page().edition().version(), locales.editionName(locale));
                    fallbacks.add(new Doc(
                            locale,
                            doc.slug(),
                            doc.name(),
                            doc.page().withRoute(route).withEdition(edition)));
                }
            }
        }
        return fallbacks;
    }

    /** Astro's own pages keep their file's name. */
    private List<Page> standalonePages() {
        SourceFolder folder = new SourceFolder(config.repository(), sourceFolder.resolve("pages"));
        return config.context().readPages(folder.files(List.of("**/*.{md,mdx}"), List.of("**/_*")), file -> {
            RepoPath name = RepoPath.of(folder.nameOf(file.path()));
            String slug = (name.name().equals("index") ? name.parent() : name).value();
            return Page.of(file.path(), route(slug), file.frontMatter(), dialect)
                    .withEdition(new Edition("", locales.editionName(locales.at(slug))));
        });
    }

    /** The folders with no pages that the sidebar names, or that the plugins for TypeDoc and OpenAPI fill. */
    private List<OpenRoutes> generatedFolders(List<Page> pages) {
        Stream<String> ofPlugins = Stream.concat(
                plugin("starlight-typedoc").stream()
                        .map(options -> options.get("output").text().orElse("api")),
                plugin("starlight-openapi").stream()
                        .flatMap(apis -> apis.items().stream())
                        .flatMap(api -> api.get("base").text().stream()));
        return Stream.concat(ofPlugins, SidebarReader.folders(starlight.get("sidebar")))
                .flatMap(folder -> OpenRoutes.namedByNavigation(Route.of(folder + "/"), pages, config.file()).stream())
                .toList();
    }

    private Route route(String slug) {
        if (buildsFiles) {
            return Route.of((slug.isEmpty() ? "index" : slug) + ".html");
        }
        return Route.of(dropsSlash ? slug : slug + "/");
    }

    private List<NavNode> navigation(List<Doc> docs) {
        Data sidebar = plugin("starlight-sidebar-topics").map(Data::untagged).orElse(starlight.get("sidebar"));
        Map<String, List<Doc>> byLocale =
                docs.stream().collect(Collectors.groupingBy(Doc::locale, TreeMap::new, Collectors.toList()));
        List<NavNode> navigation = new ArrayList<>();
        byLocale.forEach((locale, members) -> {
            if (locale.equals(locales.main()) || config.isWantedLanguage(locale)) {
                navigation.addAll(new SidebarReader(config, members, languageOf(locale)).read(sidebar));
            }
        });
        return navigation;
    }
}
