package io.github.llmstxt.framework.sphinx;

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
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.sphinx.python.ApiExtensions;
import io.github.llmstxt.framework.sphinx.python.Conf;
import io.github.llmstxt.language.rst.Outline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts one Sphinx project's pages, navigation and settings together. */
final class SphinxSite {
    private static final List<String> DECISIVE_SETTINGS =
            List.of("exclude_patterns", "include_patterns", "source_suffix", "html_file_suffix", "html_link_suffix");

    private final LoadContext context;
    private final RepoPath root;
    private final Data conf;
    private final SphinxConfig config;
    private final HtmlBuilder builder;
    private final Predicate<String> excluded;
    private final Predicate<String> included;

    SphinxSite(LoadContext context) {
        this.context = context;
        this.root = context.root();
        this.config = new ConfigReader(context).read();
        this.conf = config.values();
        this.builder = HtmlBuilder.of(context, root);
        this.excluded = exclusions();
        List<String> wanted = conf.get("include_patterns").texts();
        this.included = wanted.isEmpty() ? path -> true : Glob.anyOf(wanted);
    }

    Site load() {
        SiteUrl url = context.siteUrl(
                conf.get("html_baseurl")
                        .nonBlankText()
                        .or(() -> conf.get("ogp_site_url").nonBlankText()),
                "",
                config.file(),
                conf.lineOf("html_baseurl"),
                config.file().name().equals(JupyterBook.CONFIG) ? "html.baseurl" : "html_baseurl");
        reportUnknownSettings();
        warnOfVersionFolders(url);
        ApiExtensions api =
                new ApiExtensions(context, new Conf(config.file(), config.sourceFolder(), conf, config.suffixes()));
        SphinxProject project =
                SphinxProject.read(context.repository(), config, sourceFiles(), api, api.documents(), this::isSource);
        Optional<ExternalToc> toc = ExternalToc.find(context.repository(), config);
        Optional<RepoPath> home = project.document(
                        toc.flatMap(ExternalToc::root).orElse(config.rootName()))
                .or(() -> project.document("contents"));
        ToctreeNavigation navigation = new ToctreeNavigation(
                project,
                toc.map(file -> file.toctrees(project)).orElse(Map.of()),
                this::route,
                config.sourceFolder(),
                context);
        List<NavNode> entries = new ArrayList<>(home.map(navigation::from).orElse(List.of()));
        api.navigationEntry()
                .flatMap(project::document)
                .filter(index -> !navigation.reaches(index))
                .ifPresent(index ->
                        entries.add(new NavNode.Group(project.outline(index).title(), navigation.from(index))));
        Map<Route, String> redirects = SphinxRedirects.read(context, project, url, this::route);
        String title = conf.get("llms_txt_title")
                .or(conf.get("project"))
                .nonBlankText()
                .or(() -> home.map(document -> project.outline(document).title()))
                .orElse("");
        List<Page> pages = pages(project, navigation, redirects);
        return Site.builder(root, url, serving())
                .title(title)
                .summary(conf.get("llms_txt_summary").text().orElse(""))
                .pages(pages)
                .openRoutes(generatedFolders(navigation, pages))
                .navigation(entries)
                .redirects(redirects)
                .linkRules(new LinkRules(List.of(config.sourceFolder()), assetFolders(), Map.of(), false, false))
                .current(new Edition(
                        conf.get("version")
                                .nonBlankText()
                                .or(() -> conf.get("release").nonBlankText())
                                .orElse(""),
                        conf.get("language").text().orElse("")))
                .hints(new Site.OutputHints(
                        conf.get("llms_txt_full_filename").nonBlankText(), false, Optional.empty(), false))
                .build();
    }

    /** The folders with no documents that a toctree names, and the one that AutoAPI fills. */
    private List<OpenRoutes> generatedFolders(ToctreeNavigation navigation, List<Page> pages) {
        List<String> names = new ArrayList<>();
        navigation.missing().forEach(document -> names.add(document.relativeTo(config.sourceFolder())));
        if (config.uses("autoapi.extension")) {
            names.add(conf.get("autoapi_root").text().orElse("autoapi") + "/");
        }
        return names.stream()
                .flatMap(name -> OpenRoutes.namedByNavigation(Route.of(name), pages, config.file()).stream())
                .toList();
    }

    private void reportUnknownSettings() {
        for (String name : DECISIVE_SETTINGS) {
            if (conf.get(name).isUnknown()) {
                context.report(
                        SourceRule.UNKNOWN_SETTING.at(
                                config.file().value(),
                                conf.lineOf(name),
                                "`" + name
                                        + "` is set by code, so Sphinx's default is assumed. Write it as a literal, or pass --html."));
            }
        }
    }

    private void warnOfVersionFolders(SiteUrl url) {
        if (config.uses("sphinx_multiversion") && context.settings().siteUrl().isEmpty()) {
            context.report(SourceRule.UNKNOWN_SETTING.at(
                    config.file().value(),
                    conf.lineOf("extensions"),
                    "sphinx-multiversion serves each version in a folder of its own. Set `site-url` to the one to list, such as "
                            + url.resolve("main/") + "."));
        }
    }

    private Predicate<String> exclusions() {
        List<String> patterns = new ArrayList<>(List.of("**/_sources", "**/.#*", "*.lproj"));
        for (String setting : List.of("exclude_patterns", "templates_path", "html_extra_path", "html_static_path")) {
            patterns.addAll(conf.get(setting).texts());
        }
        return Glob.anyOf(patterns);
    }

    private List<RepoPath> sourceFiles() {
        RepoPath source = config.sourceFolder();
        return context
                .repository()
                .walk(source, folder -> !excluded.test(folder.relativeTo(source)) && !isByproduct(folder))
                .stream()
                .filter(file -> !excluded.test(file.relativeTo(source)))
                .filter(file -> config.syntaxOf(file).isEmpty() || included.test(file.relativeTo(source)))
                .toList();
    }

    /** Whether Sphinx would read a document that an extension writes there. */
    private boolean isSource(RepoPath file) {
        RepoPath path = RepoPath.of(file.relativeTo(config.sourceFolder()));
        return included.test(path.value())
                && Stream.iterate(path, place -> !place.isRoot(), RepoPath::parent)
                        .map(RepoPath::value)
                        .noneMatch(excluded);
    }

    /** What a local build leaves behind, and a clean checkout would not have. */
    private boolean isByproduct(RepoPath folder) {
        return folder.name().equals("_build")
                || folder.name().equals(".tox")
                || folder.name().equals(".ipynb_checkpoints")
                || context.repository().isFile(folder.resolve("pyvenv.cfg"));
    }

    private List<Page> pages(SphinxProject project, ToctreeNavigation navigation, Map<Route, String> redirects) {
        Set<RepoPath> inOthers = new HashSet<>();
        project.documents()
                .forEach(document -> inOthers.addAll(project.outline(document).included()));
        List<Glob> ignored =
                conf.get("llms_txt_exclude").texts().stream().map(Glob::fnmatch).toList();
        List<Page> pages = new ArrayList<>();
        for (RepoPath document : project.documents()) {
            Outline outline = project.outline(document);
            Data metadata = outline.metadata();
            boolean orphan = !navigation.reaches(document);
            boolean movedNotice = orphan && !metadata.get("orphan").isAbsent() && outline.pointsElsewhere();
            Page page = Page.of(document, route(document), metadata, project.content());
            pages.add(page.withFallbackTitle(outline.title().isEmpty() ? page.fallbackTitle() : outline.title())
                    .withTitle(outline.title().isEmpty() ? page.title() : Optional.empty())
                    .omittedIf(redirects.containsKey(page.route()) || movedNotice, Omission.REDIRECT)
                    .omittedIf(
                            orphan && conf.get("external_toc_exclude_missing").isTrue(), Omission.EXCLUDED)
                    .omittedIf(orphan && inOthers.contains(document), Omission.UNLISTED)
                    .omittedIf(metadata.get("llms-txt-ignore").isTrue(), Omission.EXCLUDED_BY_FRONT_MATTER)
                    .omittedIf(
                            ignored.stream().anyMatch(glob -> glob.matches(config.nameOf(document))),
                            Omission.EXCLUDED));
        }
        return pages;
    }

    private Route route(RepoPath document) {
        return route(config.nameOf(document));
    }

    private Route route(String name) {
        return builder.route(name, config.rootName(), conf);
    }

    private Serving serving() {
        List<RepoPath> extras = paths("html_extra_path");
        for (RepoPath extra : extras) {
            if (extra.name().equals("llms.txt")) {
                return Serving.sourceFolder(extra.parent());
            }
        }
        return extras.stream()
                .filter(extra -> !extra.isForbidden()
                        && (context.repository().isFolder(extra)
                                || extra.extension().isEmpty()))
                .filter(extra -> !context.repository().isFile(extra) && !isByproduct(extra))
                .findFirst()
                .map(Serving::staticFolder)
                .orElseGet(() -> Serving.staticFolder(config.file().sibling("_extra"))
                        .after("Add \"_extra\" to `html_extra_path` "
                                + (config.file().name().equals(JupyterBook.CONFIG)
                                        ? "under `sphinx.config` in "
                                        : "in ")
                                + config.file()
                                + ", so that Sphinx copies the files to the site."));
    }

    private List<LinkRules.AssetFolder> assetFolders() {
        return Stream.concat(
                        paths("html_static_path").stream().map(folder -> new LinkRules.AssetFolder(folder, "_static/")),
                        paths("html_extra_path").stream().map(folder -> new LinkRules.AssetFolder(folder, "")))
                .filter(assets -> context.repository().isFolder(assets.folder()))
                .toList();
    }

    private List<RepoPath> paths(String setting) {
        return conf.get(setting).texts().stream().map(config.file()::sibling).toList();
    }
}
