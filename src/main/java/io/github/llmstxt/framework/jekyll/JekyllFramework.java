package io.github.llmstxt.framework.jekyll;

import io.github.llmstxt.core.data.Data;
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
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.templated.DataFolder;
import io.github.llmstxt.framework.templated.DataNavigation;
import io.github.llmstxt.framework.templated.Redirects;
import io.github.llmstxt.language.template.Values;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Jekyll, on its own or as GitHub Pages runs it. */
public final class JekyllFramework implements Framework {
    @Override
    public String id() {
        return "jekyll";
    }

    /** Jupyter Book and Hexo call their configs {@code _config.yml} too. */
    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return repository.firstFile(folder, JekyllConfig.FILE_NAMES).isPresent()
                && !repository.isFile(folder.resolve("_toc.yml"))
                && !repository.isFolder(folder.resolve("scaffolds"))
                && repository
                        .firstFile(folder, "package.json")
                        .filter(file -> repository.text(file).contains("\"hexo\""))
                        .isEmpty();
    }

    @Override
    public Site load(LoadContext context) {
        JekyllConfig config = JekyllConfig.read(context);
        SiteUrl url = config.siteUrl(context);
        JekyllRoutes routes = new JekyllRoutes(config, context.now());
        Map<JekyllFile, Route> files = new LinkedHashMap<>();
        new JekyllFiles(context.repository(), config)
                .read().stream().sorted(readingOrder(config)).forEach(file -> files.put(file, routes.of(file)));
        Data data = DataFolder.of(context.repository(), config.folder("data_dir", "_data"));
        JekyllVariables variables = new JekyllVariables(context, config, files, data, url);
        Map<JekyllFile, Page> pages = new LinkedHashMap<>();
        files.forEach((file, route) -> {
            if (file.isWritten(config)) {
                pages.put(
                        file, page(file, route, config, context).withContent(JekyllDialect.of(file, route, variables)));
            }
        });
        List<Page> all = SitemapFlag.apply(
                List.copyOf(pages.values()),
                page -> page.frontMatter().get("sitemap").isFalse());
        List<NavNode> navigation = new ArrayList<>(JustTheDocs.navigation(pages, config));
        navigation.addAll(DataNavigation.of(DataFolder.navigationFiles(data), url, all));
        navigation.add(new NavNode.Group(
                "Blog",
                all.stream()
                        .filter(page -> page.kind() == Page.Kind.POST)
                        .<NavNode>map(page -> new NavNode.Entry(page.route()))
                        .toList()));
        List<LinkRules.AssetFolder> assets = List.of(new LinkRules.AssetFolder(config.source(), ""));
        return Site.builder(context.root(), url, Serving.templateFolder(config.source()))
                .title(Values.text(config.get("title").or(config.get("name"))))
                .summary(Values.text(config.get("description").or(config.get("tagline"))))
                .pages(all)
                .navigation(navigation)
                .redirects(Redirects.of(all, url))
                .linkRules(new LinkRules(List.of(config.source()), assets, Map.of(), true, false))
                .current(new Edition(
                        "", all.stream().allMatch(page -> page.edition().isDefault()) ? "" : language(config)))
                .build();
    }

    /** Posts are newest first, and a collection's documents follow its {@code order} or {@code sort_by}. */
    private static Comparator<JekyllFile> readingOrder(JekyllConfig config) {
        ZoneId zone = config.zone();
        Function<JekyllFile, Data> position = file -> {
            Data collection = config.get("collections").get(file.collection());
            int listed = collection
                    .get("order")
                    .texts()
                    .indexOf(file.path().relativeTo(RepoPath.of("_" + file.collection())));
            if (file.isPost()) {
                return Values.number(-file.date(zone)
                        .map(date -> (double) date.toEpochSecond())
                        .orElse(0.0));
            }
            return listed >= 0
                    ? Values.number(listed)
                    : file.fields().get(collection.get("sort_by").text().orElse("order"));
        };
        List<String> collections = config.collections();
        Map<RepoPath, Data> positions = new HashMap<>();
        return Comparator.comparing((JekyllFile file) -> collections.indexOf(file.collection()))
                .thenComparing(JekyllFile::isPost)
                .thenComparing(
                        file -> positions.computeIfAbsent(file.source(), source -> position.apply(file)),
                        Values::compare);
    }

    private static Page page(JekyllFile file, Route route, JekyllConfig config, LoadContext context) {
        Data fields = file.fields();
        Page page = Page.of(file.source(), route, fields, Content.EMPTY);
        String language = Values.text(fields.get("lang").or(fields.get("language")));
        boolean translated = !language.equalsIgnoreCase(language(config))
                && route.path().regionMatches(true, 0, language + "/", 0, language.length() + 1);
        return page.withKind(file.isPost() ? Page.Kind.POST : Page.Kind.DOC)
                .withFallbackTitle(file.isPost() ? Names.humanize(file.slug()) : page.fallbackTitle())
                .withDescription(page.description()
                        .or(() ->
                                fields.get("excerpt").or(fields.get("summary")).nonBlankText()))
                .withEdition(new Edition("", translated ? language : ""))
                .omittedIf(!file.isPublished(config, context.now()), Omission.DRAFT)
                .omittedIf(
                        !fields.get("redirect_to").isAbsent()
                                || Values.text(fields.get("layout")).equals("redirect"),
                        Omission.REDIRECT)
                .omittedIf(
                        Stream.of(".xml", ".json", ".txt", ".js").anyMatch(route.path()::endsWith),
                        Omission.NO_CONTENT);
    }

    private static String language(JekyllConfig config) {
        return config.get("default_lang").or(config.get("lang")).nonBlankText().orElse("en");
    }
}
