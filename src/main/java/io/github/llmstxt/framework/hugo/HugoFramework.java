package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.site.Edition;
import io.github.llmstxt.site.LinkRules;
import io.github.llmstxt.site.NavNode;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.site.Serving;
import io.github.llmstxt.site.Site;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import io.github.llmstxt.template.Values;
import io.github.llmstxt.text.Names;
import io.github.llmstxt.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Hugo. */
public final class HugoFramework implements Framework {
    private static final Set<String> BLOG_SECTIONS = Set.of("blog", "blogs", "post", "posts", "news");
    private static final Pattern CONTENT_MOUNT = Pattern.compile("target\\W{1,20}content");

    @Override
    public String id() {
        return "hugo";
    }

    /** A theme has a config but no content, and Zola has a {@code config.toml} with other keys. */
    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        List<RepoPath> configs = HugoConfig.rootFiles(repository, folder);
        if (configs.isEmpty()) {
            return false;
        }
        String text = configs.stream()
                .map(repository::text)
                .collect(Collectors.joining())
                .toLowerCase(Locale.ROOT);
        boolean hasConfigFolder = repository.isFolder(folder.resolve("config/_default"));
        boolean isHugos = hasConfigFolder
                || configs.get(0).stem().equals("hugo")
                || text.contains("baseurl")
                || repository.isFolder(folder.resolve("archetypes"));
        return isHugos
                && (hasConfigFolder
                        || repository.isFolder(folder.resolve("content"))
                        || text.contains("contentdir")
                        || CONTENT_MOUNT.matcher(text).find());
    }

    @Override
    public Site load(LoadContext context) {
        HugoSite site = new HugoSite(context);
        HugoConfig config = site.tree(site.config().defaultLanguage()).config();
        List<Page> pages = new ArrayList<>();
        List<NavNode> navigation = new ArrayList<>();
        Map<Route, String> redirects = new HashMap<>();
        List<LinkRules.AssetFolder> assets = new ArrayList<>();
        for (ContentTree tree : site.trees()) {
            Map<ContentFile, Page> listed = new HashMap<>();
            for (HugoPage source : tree.pages()) {
                Page page = page(source, site, context);
                pages.add(page);
                if (page.omission().isEmpty()) {
                    listed.put(source.file(), page);
                    aliases(source, page, site)
                            .forEach(alias ->
                                    redirects.putIfAbsent(alias, site.url().resolve(page.route())));
                }
            }
            navigation.addAll(HugoNavigation.of(tree, listed, site.url()));
        }
        List<RepoPath> staticFolders = site.mounts().own("static", "staticdir");
        staticFolders.forEach(folder -> assets.add(new LinkRules.AssetFolder(folder, "")));
        List<RepoPath> roots =
                site.mounts().content().stream().map(Mounts.Mount::source).toList();
        return Site.builder(context.root(), site.url(), Serving.staticFolder(staticFolders.get(0)))
                .title(Values.text(config.get("title")))
                .summary(Values.text(config.get("params").get("description").or(config.get("description"))))
                .pages(pages)
                .navigation(navigation)
                .redirects(redirects)
                .linkRules(new LinkRules(roots, assets, Map.of(), true, false))
                .current(new Edition("", config.languages().size() > 1 ? config.defaultLanguage() : ""))
                .build();
    }

    private static Page page(HugoPage source, HugoSite site, LoadContext context) {
        ContentFile file = source.file();
        Data fields = source.params()
                .overriddenBy(context.repository().page(file.source()).frontMatter());
        boolean isPost = BLOG_SECTIONS.contains(Values.text(source.fields().get("type")))
                || BLOG_SECTIONS.contains(file.section());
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
                .withKind(isPost ? Page.Kind.POST : Page.Kind.DOC)
                .withEdition(new Edition("", site.isDefault(file.language()) ? "" : file.language()));
        return source.omission(context.now()).map(page::omitted).orElse(page);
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
