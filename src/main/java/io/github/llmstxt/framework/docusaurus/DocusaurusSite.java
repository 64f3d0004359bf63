package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.KnownRoutes;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.language.script.Script;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Puts one site together from its plugins, in each of its languages. */
final class DocusaurusSite {
    private final ScriptedConfig config;
    private final Plugins plugins;
    private final SiteUrl url;
    private final Content dialect;
    private final List<Page> pages = new ArrayList<>();
    private final List<OpenRoutes> openRoutes = new ArrayList<>();
    private final List<NavNode> navigation = new ArrayList<>();
    private final Set<RepoPath> sourceRoots = new LinkedHashSet<>();

    DocusaurusSite(ScriptedConfig config) {
        this.config = config;
        this.url = config.siteUrl(config.data().get("url")::text, "url", "baseUrl");
        this.plugins = new Plugins(config);
        this.dialect = DocusaurusDialect.of(config.root(), config.data());
    }

    static Map<String, RepoPath> aliases(RepoPath root) {
        return Map.of("@site/", root);
    }

    Site load() {
        List<DocsVersion> versions = plugins.options("docs").stream()
                .flatMap(options -> DocsVersion.all(config, options).stream())
                .toList();
        List<Language> languages = Language.all(config, url);
        languages.forEach(language -> loadLanguage(language, versions));
        sourceRoots.add(config.root());
        List<RepoPath> staticFolders = staticFolders();
        Serving serving = staticFolders.isEmpty()
                ? Serving.staticFolder(config.root().resolve("static")).after("Add 'static' to `staticDirectories`.")
                : Serving.staticFolder(staticFolders.get(0));
        List<LinkRules.AssetFolder> assets = staticFolders.stream()
                .map(folder -> new LinkRules.AssetFolder(folder, ""))
                .toList();
        String version = versions.stream()
                .filter(DocsVersion::isLast)
                .map(DocsVersion::label)
                .findFirst()
                .orElse("");
        return Site.builder(config.root(), url, serving)
                .title(ScriptedConfig.title(config.data().get("title"), url))
                .summary(config.data().get("tagline").text().orElse(""))
                .pages(pages)
                .openRoutes(openRoutes)
                .knownRoutes(KnownRoutes.DOCS_FOLDERS)
                .navigation(navigation)
                .redirects(ClientRedirects.of(config.script(), plugins.options("client-redirects"), pages, url))
                .linkRules(new LinkRules(List.copyOf(sourceRoots), assets, aliases(config.root()), true, false))
                .current(new Edition(
                        version, languages.size() > 1 ? languages.get(0).name() : ""))
                .build();
    }

    private void loadLanguage(Language language, List<DocsVersion> versions) {
        Map<String, List<Docs>> byVersion = new TreeMap<>();
        for (DocsVersion version : versions) {
            Docs docs = new Docs(config, version, language, dialect);
            byVersion
                    .computeIfAbsent(version.editionName(), name -> new ArrayList<>())
                    .add(docs);
            sourceRoots.addAll(docs.content().folders());
        }
        for (List<Docs> edition : byVersion.values()) {
            List<Sidebars> sidebars =
                    edition.stream().map(docs -> new Sidebars(config, docs)).toList();
            navigation.addAll(new Navbar(config.data(), url, language, sidebars).navigation());
            edition.forEach(docs -> pages.addAll(docs.pages()));
            sidebars.forEach(each -> pages.addAll(each.generatedIndexes()));
            sidebars.forEach(each -> openRoutes.addAll(each.generatedFolders(plugins.outputFolders())));
        }
        for (Data options : plugins.options("pages")) {
            pages.addAll(
                    StandalonePages.load(ContentFolder.of(config, options, "pages", "src/pages", language), dialect));
        }
        for (Data options : plugins.options("blog")) {
            ContentFolder content = ContentFolder.of(config, options, "blog", "blog", language);
            pages.addAll(Blog.load(content, dialect));
            sourceRoots.addAll(content.folders());
        }
    }

    /** The one called {@code static} comes first, since the others often hold generated files. */
    private List<RepoPath> staticFolders() {
        return config.known(config.data(), "staticDirectories").or(Data.of("static")).texts().stream()
                .map(path -> Script.path(path, config.root()))
                .sorted(Comparator.comparing(
                        folder -> !folder.equals(config.root().resolve("static"))))
                .toList();
    }
}
