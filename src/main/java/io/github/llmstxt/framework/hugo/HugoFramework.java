package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.KnownRoutes;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SitemapFlag;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Hugo. */
public final class HugoFramework implements Framework {
    private static final Set<String> BLOG_SECTIONS = Set.of("blog", "blogs", "post", "posts", "news");
    private static final Pattern ONLY_REDIRECTS = Pattern.compile("\\s*+\\{\\{[<%] *redirect [^}]*+}}\\s*");

    private static final Pattern CONTENT_MOUNT = Pattern.compile("target\\W{1,20}content");

    @Override
    public String id() {
        return "hugo";
    }

    /** A theme has a config but no content, and other tools have a {@code config.toml} or {@code config.json}. */
    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        List<RepoPath> configs = HugoConfig.rootFiles(repository, folder);
        if (configs.isEmpty() || repository.isFolder(folder.resolve("config/_default"))) {
            return !configs.isEmpty() && !isTheme(repository, folder);
        }
        RepoPath config = configs.get(0);
        String text = repository.text(config).toLowerCase(Locale.ROOT);
        boolean isHugos = config.stem().equals("hugo")
                || repository.isFolder(folder.resolve("archetypes"))
                || (text.contains("baseurl")
                        && (!config.extension().equals("json") || repository.isFolder(folder.resolve("layouts"))));
        return isHugos
                && (repository.isFolder(folder.resolve("content"))
                        || text.contains("contentdir")
                        || CONTENT_MOUNT.matcher(text).find());
    }

    private static boolean isTheme(Repository repository, RepoPath folder) {
        return repository.isFile(folder.resolve("theme.toml")) && !repository.isFolder(folder.resolve("content"));
    }

    @Override
    public Site load(LoadContext context) {
        HugoSite site = new HugoSite(context);
        ContentTree main = site.tree(site.config().defaultLanguage());
        HugoConfig config = main.config();
        List<VersionFolders> versions = VersionFolders.of(main);
        List<Page> pages = new ArrayList<>();
        Set<Page> outOfSitemap = Collections.newSetFromMap(new IdentityHashMap<>());
        List<NavNode> navigation = new ArrayList<>();
        Map<Route, String> redirects = new HashMap<>();
        Map<String, Site.Translation> translations = new HashMap<>();
        for (String language : config.languages()) {
            HugoConfig own = site.config().in(language);
            translations.put(language, new Site.Translation(own.title(), own.description()));
        }
        for (ContentTree tree : site.trees()) {
            Map<Edition, Map<ContentFile, Page>> listed = new TreeMap<>();
            for (HugoPage source : tree.pages()) {
                ContentFile file = source.file();
                Edition edition = new Edition(
                        VersionFolders.otherVersionOf(file, versions),
                        site.isDefault(file.language()) ? "" : file.language());
                Page page = page(source, site, context).withEdition(edition);
                pages.add(page);
                if (HugoConfig.isOn(source.fields().get("sitemap").get("disable"))) {
                    outOfSitemap.add(page);
                }
                if (page.omission().isEmpty()) {
                    listed.computeIfAbsent(edition, key -> new HashMap<>()).put(file, page);
                    aliases(source, page, site)
                            .forEach(alias ->
                                    redirects.putIfAbsent(alias, site.url().resolve(page.route())));
                }
            }
            listed.values().forEach(edition -> navigation.addAll(HugoNavigation.of(tree, edition, site.url())));
        }
        List<RepoPath> staticFolders = site.mounts().staticFolders();
        List<LinkRules.AssetFolder> assets = staticFolders.stream()
                .map(folder -> new LinkRules.AssetFolder(folder, ""))
                .toList();
        return Site.builder(context.root(), site.url(), Serving.staticFolder(staticFolders.get(0)))
                .title(config.title())
                .summary(config.description())
                .translations(translations)
                .pages(SitemapFlag.apply(pages, outOfSitemap::contains))
                // Hugo gives every top folder a list page.
                .knownRoutes(new KnownRoutes(KnownRoutes.Extent.DOCS_SITE, 1))
                .navigation(navigation)
                .redirects(redirects)
                .linkRules(new LinkRules(List.of(), assets, Map.of(), true, false))
                .current(new Edition(
                        versions.isEmpty() ? "" : versions.get(0).current(),
                        config.languages().size() > 1 ? config.defaultLanguage() : ""))
                .build();
    }

    private static Page page(HugoPage source, HugoSite site, LoadContext context) {
        ContentFile file = source.file();
        SourceFile text = context.repository().page(file.source());
        Data fields = source.params().overriddenBy(text.frontMatter());
        boolean isPost = BLOG_SECTIONS.contains(source.type()) || BLOG_SECTIONS.contains(file.section());
        Page page = Page.of(file.source(), site.route(source), fields, HugoDialect.of(site, source))
                .withTitle(source.fields()
                        .get("title")
                        .or(source.fields().get("linktitle"))
                        .nonBlankText())
                .withDescription(source.param("description")
                        .nonBlankText()
                        .or(() -> source.fields().get("summary").nonBlankText()))
                .withFallbackTitle(
                        file.place().isRoot()
                                ? "Home"
                                : Names.humanize(file.place().name()))
                .withKind(isPost ? Page.Kind.POST : Page.Kind.DOC);
        return source.omission(context.now())
                .map(page::omitted)
                .orElse(page)
                .omittedIf(ONLY_REDIRECTS.matcher(text.body()).matches(), Omission.REDIRECT);
    }

    /** An alias with no leading slash is beside the page. */
    private static List<Route> aliases(HugoPage source, Page page, HugoSite site) {
        return source.fields().get("aliases").texts().stream()
                .filter(alias -> !Urls.hasScheme(alias))
                .map(alias -> alias.startsWith("/")
                        ? site.inLanguage(alias, source.file().language())
                        : RepoPath.of(page.route().path()).sibling(alias).value())
                .map(path -> Route.of(path.endsWith(".html") ? path : path + "/"))
                .toList();
    }
}
