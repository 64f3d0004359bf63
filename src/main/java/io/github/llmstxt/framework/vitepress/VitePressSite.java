package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.framework.scripted.SourceFolder;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one site's pages and routes. Follows {@code node/config.ts}. */
final class VitePressSite {
    private static final String ROOT_LOCALE = "root";
    private static final Pattern REGIONAL_LANGUAGE = Pattern.compile("[a-z]{2,3}-[A-Z]{2}");

    private final ScriptedConfig config;
    private final Data data;
    private final SourceFolder sources;
    private final RepoPath publicFolder;
    private final List<RepoPath> markdownFiles;
    private final Rewrites rewrites;
    private final boolean cleanUrls;
    private final Dialect dialect;

    /** The folders of the locales, the default first; the root's is empty. */
    private final List<String> locales;

    VitePressSite(ScriptedConfig config) {
        this.config = config;
        this.data = config.data();
        config.reportHidden("The config", data);
        this.sources = new SourceFolder(config.repository(), config.folder(data, "srcDir", config.root(), ""));
        List<String> excluded = new ArrayList<>(config.known(data, "srcExclude").texts());
        excluded.add("**/dist");
        this.publicFolder = Script.path(data.get("vite").get("publicDir").text().orElse("public"), sources.path());
        this.markdownFiles = sources.files(List.of("**/*.md"), excluded).stream()
                .filter(file -> !file.isWithin(publicFolder) || sources.path().isWithin(publicFolder))
                .toList();
        this.rewrites = new Rewrites(config);
        this.cleanUrls = config.known(data, "cleanUrls").isTrue()
                || data.get("cleanUrls").text().orElse("").startsWith("with");
        this.dialect = VitePressDialect.of(config.repository(), config.root(), sources.path());
        this.locales = locales(data.get("locales"));
    }

    Site load() {
        Data main = settingsOf(locales.get(0));
        SiteUrl url = config.siteUrl(
                () -> new Origin(config, publicFolder).find(main.get("head")), "sitemap.hostname", "base");
        Map<Boolean, List<RepoPath>> files = markdownFiles.stream()
                .collect(Collectors.partitioningBy(file -> DynamicRoutes.isTemplate(sources.nameOf(file))));
        List<Page> pages = new ArrayList<>(config.context()
                .readPages(
                        files.getOrDefault(false, List.of()),
                        file -> page(file, sources.nameOf(file.path()), dialect)));
        List<RepoPath> unrouted = new ArrayList<>();
        for (RepoPath template : files.getOrDefault(true, List.of())) {
            DynamicRoutes.of(config, template, sources.nameOf(template))
                    .ifPresentOrElse(
                            routes -> routes.forEach(route -> pages.add(page(
                                    config.repository().page(template),
                                    route.name(),
                                    VitePressDialect.filled(dialect, route.values())))),
                            () -> unrouted.add(template));
        }
        unrouted.forEach(
                template -> config.context()
                        .report(
                                SourceRule.UNKNOWN_ROUTE.at(
                                        template.value(),
                                        1,
                                        "The pages of this template depend on code that only the build can run, so they are left out. Build the site and pass --html.")));
        Navigation navigation = new Navigation(config, pages);
        List<LinkRules.AssetFolder> assets = List.of(new LinkRules.AssetFolder(publicFolder, ""));
        return Site.builder(config.root(), url, Serving.sourceFolder(publicFolder))
                .title(ScriptedConfig.title(main.get("title"), url))
                .summary(main.get("description").text().orElse(""))
                .translations(locales.stream()
                        .skip(1)
                        .collect(Collectors.toMap(locale -> locale, this::translation, (first, next) -> first)))
                .pages(pages)
                .unrouted(unrouted)
                .navigation(locales.stream()
                        .flatMap(locale -> navigation.of(settingsOf(locale).get("themeConfig")).stream())
                        .toList())
                .openRoutes(navigation.generatedFolders())
                .linkRules(new LinkRules(List.of(sources.path()), assets, Map.of("@/", sources.path()), true, false))
                .current(new Edition(
                        "", locales.size() > 1 ? main.get("lang").text().orElse(locales.get(0)) : ""))
                .build();
    }

    private Page page(SourceFile file, String name, Content content) {
        RepoPath path = RepoPath.of(rewrites.apply(name + ".md"));
        String bare = path.sibling(path.stem()).value();
        Route route =
                Route.of(path.stem().equals("index") ? path.parent().value() + "/" : bare + (cleanUrls ? "" : ".html"));
        String locale = locales.stream()
                .skip(1)
                .filter(folder -> bare.startsWith(folder + "/"))
                .findFirst()
                .orElse("");
        boolean isPost = path.isWithin(RepoPath.of((locale.isEmpty() ? locales.get(0) : locale) + "/blog"));
        Data frontMatter = file.frontMatter();
        Page page = Page.of(file.path(), route, frontMatter, content)
                .withEdition(new Edition("", locale))
                .withKind(isPost ? Page.Kind.POST : Page.Kind.DOC);
        return page.omittedIf(
                frontMatter.get("head").items().stream().anyMatch(VitePressSite::isRefresh), Omission.REDIRECT);
    }

    private static boolean isRefresh(Data tag) {
        return tag.get(1).get("http-equiv").text().orElse("").equalsIgnoreCase("refresh");
    }

    /** Unless the root is a locale, by the config or by its share of the pages, {@code lang} picks the default. */
    private List<String> locales(Data configured) {
        List<String> folders = new ArrayList<>();
        configured.entries().forEach((key, locale) -> {
            if (!key.equals(ROOT_LOCALE)
                    && !key.equals(Script.OTHER_KEYS)
                    && !Urls.isHttp(locale.get("link").text().orElse(""))) {
                folders.add(RepoPath.of(key).value());
            }
        });
        if (!folders.isEmpty()) {
            // Translation services also fill folders for languages that the site does not offer yet.
            config.repository().list(sources.path()).stream()
                    .filter(config.repository()::isFolder)
                    .map(RepoPath::name)
                    .filter(name -> REGIONAL_LANGUAGE.matcher(name).matches() && !folders.contains(name))
                    .forEach(folders::add);
        }
        String language = data.get("lang").text().orElse("en");
        long outside = markdownFiles.stream()
                .filter(file -> folders.stream()
                        .noneMatch(folder -> file.isWithin(sources.path().resolve(folder))))
                .count();
        boolean holdsItsShare = outside * (folders.size() + 1) >= markdownFiles.size()
                && folders.stream().noneMatch(language::startsWith);
        boolean hasRoot = holdsItsShare
                || folders.isEmpty()
                || configured.entries().containsKey(ROOT_LOCALE)
                || folders.contains("");
        String first = hasRoot
                ? ""
                : folders.stream().filter(language::startsWith).findFirst().orElse(folders.get(0));
        folders.remove(first);
        folders.add(0, first);
        return folders;
    }

    private Site.Translation translation(String locale) {
        Data settings = settingsOf(locale);
        return new Site.Translation(
                settings.get("title").text().orElse(""),
                settings.get("description").text().orElse(""));
    }

    /** The site's settings, under the locale's own and those of a config file in its folder. */
    private Data settingsOf(String locale) {
        Data own = data.get("locales").get(locale.isEmpty() ? ROOT_LOCALE : locale);
        Data beside = VitePressFramework.configIn(
                        config.repository(), sources.path().resolve(locale))
                .filter(file -> data.get("additionalConfig").isAbsent())
                .map(config.script()::defaultExport)
                .orElse(data.get("additionalConfig").get(locale.isEmpty() ? "/" : "/" + locale + "/"));
        return Stream.of(own, beside).filter(Data::isMapping).reduce(data, Data::overriddenBy);
    }
}
