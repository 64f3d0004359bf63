package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Edition;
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
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.built.BuiltFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Puts one site together from its config, language by language. */
final class MkDocsSite {
    private final MkDocsConfig config;
    private final LoadContext context;
    private final LlmsTxtPlugin llmsTxt;
    private final Translations translations;
    private final SiteUrl url;
    private final List<Page> pages = new ArrayList<>();
    private final Set<RepoPath> unrouted = new TreeSet<>();
    private final List<OpenRoutes> openRoutes = new ArrayList<>();
    private final List<NavNode> navigation = new ArrayList<>();
    private final Map<Route, String> redirects = new TreeMap<>();
    private final Map<Route, List<RepoPath>> linkNames = new TreeMap<>();

    MkDocsSite(MkDocsConfig config, LoadContext context) {
        this.config = config;
        this.context = context;
        this.llmsTxt = LlmsTxtPlugin.of(config);
        this.translations = new Translations(config);
        Optional<String> detected = llmsTxt.baseUrl()
                .or(() -> config.get("site_url").nonBlankText())
                .or(() -> context.cname(config.docsDir()));
        this.url = context.siteUrl(detected, "", config.file(), config.data().lineOf("site_url"), "site_url");
    }

    Site load() {
        Subsites subsites = new Subsites(context);
        List<NavSpec> nav = subsites.expand(
                NavSpec.parse(config.get("nav").or(config.get("pages")), config.file()), context.root(), RepoPath.ROOT);
        List<Doc> docs = new ArrayList<>(DocsFolder.list(config, RepoPath.ROOT, context.repository()));
        docs.addAll(subsites.docs());
        PageReader reader = new PageReader(config, context);
        for (Language language : translations.languages()) {
            Data own = language.options().get("nav");
            add(
                    new PageSet(docs, language, translations, reader, context),
                    language,
                    own.isAbsent() ? nav : NavSpec.parse(own, config.file()));
        }
        warnOfVersionFolders();
        Language main = translations.languages().get(0);
        return Site.builder(context.root(), url, Serving.sourceFolder(config.docsDir()))
                .title(ofLanguage(main, "site_name"))
                .summary(ofLanguage(main, "site_description"))
                .translations(translations.languages().stream()
                        .skip(1)
                        .collect(Collectors.toMap(
                                Language::locale,
                                language -> new Site.Translation(
                                        language.text("site_name"), language.text("site_description")))))
                .intro(llmsTxt.intro())
                .pages(pages)
                .unrouted(List.copyOf(unrouted))
                .openRoutes(openRoutes)
                .navigation(navigation)
                .redirects(redirects)
                .linkNames(linkNames)
                .linkRules(linkRules(subsites))
                .current(new Edition("", main.locale()))
                .hints(llmsTxt.hints(context.settings().html().isPresent()))
                .build();
    }

    private String ofLanguage(Language language, String key) {
        return language.options().get(key).or(config.get(key)).text().orElse("");
    }

    private void add(PageSet set, Language language, List<NavSpec> nav) {
        if (context.settings().html().isPresent()) {
            set.addBuilt(BuiltFolder.of(context));
        }
        List<NavNode> own = new ArrayList<>(new Navigation(config, language, set, context.repository()).resolve(nav));
        if (!set.posts().isEmpty()) {
            own.add(new NavNode.Group(language.translate("Blog"), set.posts()));
        }
        addRedirects(set);
        navigation.addAll(llmsTxt.sections(set, language).orElse(own));
        pages.addAll(set.byPath().values());
        unrouted.addAll(set.unrouted());
        openRoutes.addAll(set.generatedFolders());
        set.byPath()
                .forEach((path, page) -> linkNames.put(
                        page.route(),
                        translations.namesOf(path, language).stream()
                                .filter(name -> !name.equals(page.source()))
                                .toList()));
    }

    /** The redirects plugin writes its stubs last, so they replace any page in their way. */
    private void addRedirects(PageSet set) {
        config.plugin("redirects")
                .orElse(Data.ABSENT)
                .get("redirect_maps")
                .entries()
                .forEach((from, value) -> {
                    String to = value.text().orElse("");
                    int end = Urls.pathEnd(to);
                    String target = Urls.hasScheme(to)
                            ? to
                            : url.resolve(set.routeOf(RepoPath.of(to.substring(0, end)))) + to.substring(end);
                    redirects.put(set.routeOf(RepoPath.of(from)), target);
                    set.update(RepoPath.of(from), page -> page.omitted(Omission.REDIRECT));
                });
    }

    private LinkRules linkRules(Subsites subsites) {
        List<LinkRules.AssetFolder> assets = new ArrayList<>(subsites.assets());
        Blog.all(config).forEach(blog -> assets.add(blog.assets()));
        for (Language language : translations.languages()) {
            if (!language.folder().equals(config.docsDir())) {
                assets.add(new LinkRules.AssetFolder(language.folder(), language.routePrefix()));
            }
        }
        assets.add(new LinkRules.AssetFolder(config.docsDir(), ""));
        return new LinkRules(List.of(config.docsDir()), assets, Map.of(), false, false);
    }

    /** mike deploys each version to a folder that only its command line names. */
    private void warnOfVersionFolders() {
        Data version = config.get("extra").get("version");
        boolean namesVersion = url.basePath().matches(".*/(latest|stable|dev|edge|next|main|master|v?\\d[^/]*)/");
        if (version.get("provider").text().orElse("").equals("mike")
                && context.settings().siteUrl().isEmpty()
                && !namesVersion) {
            context.report(SourceRule.UNKNOWN_SETTING.at(
                    config.file().value(),
                    version.lineOf("provider"),
                    "mike serves each version in a folder of its own. Set `site-url` to the one to list, such as "
                            + url.resolve("latest/") + "."));
        }
    }
}
