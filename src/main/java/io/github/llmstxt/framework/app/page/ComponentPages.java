package io.github.llmstxt.framework.app.page;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Titles;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.html.HtmlPage;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.mdx.Mdx;
import io.github.llmstxt.language.script.ComponentSources;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Reads the pages of one app. Safe to use from several threads. */
public final class ComponentPages {
    /** Where frameworks whose layouts seldom name the site keep the page that does. */
    private static final String[] HOME_PAGES = {
        "src/pages/index.astro", "src/routes/+page.svelte", "app/routes/home.tsx", "app/routes/_index.tsx",
                "src/routes/index.tsx",
        "pages/index.vue", "app/pages/index.vue", "pages/index.tsx", "pages/index.js", "src/pages/index.tsx"
    };

    private final Repository repository;
    private final Dialect mdx;
    private final ComponentSources sources;
    private final Renderings renderings;
    private final Map<RepoPath, Head> heads = new ConcurrentHashMap<>();
    private final List<String> projectNames;

    public ComponentPages(LoadContext context, RepoPath appRoot) {
        this.repository = context.repository();
        Map<String, RepoPath> automatic = AppImports.automatic(repository, appRoot);
        Map<String, RepoPath> aliases = AppImports.aliases(repository, appRoot);
        this.mdx = Mdx.builder(appRoot, aliases).build();
        this.sources = new ComponentSources(
                repository,
                appRoot,
                context.settings().env(),
                aliases,
                name -> Optional.ofNullable(
                        automatic.get(name.startsWith("Lazy") ? name.replaceFirst("^Lazy(?=[A-Z])", "") : name)));
        this.renderings = new Renderings(sources, new Messages(repository, appRoot));
        Stream<String> packageName = repository.firstFile(appRoot, "package.json").stream()
                .flatMap(file -> AppImports.orAbsent(() -> repository.data(file)).get("name").text().stream());
        Stream<String> homeTitle =
                repository
                        .firstFile(appRoot, HOME_PAGES)
                        .flatMap(file -> headOf(file).title())
                        .stream();
        this.projectNames = Stream.concat(packageName, homeTitle).toList();
    }

    /**
     * Never throws for a page's own faults: they become one finding when its text is converted.
     *
     * @param layouts outermost first
     * @param params the values of the route's dynamic segments
     */
    public ComponentPage read(RepoPath file, List<RepoPath> layouts, Map<String, String> params) {
        PageReading page = new PageReading(repository, renderings, file, layouts, params);
        sources.forget(file);
        Head own = page.ownHead();
        List<String> siteNames =
                Stream.concat(page.siteNames().stream(), projectNames.stream()).toList();
        return new ComponentPage(
                own.title().flatMap(title -> Titles.withoutSiteName(title, siteNames)),
                own.description(),
                page.wholeHead().noindex().orElse(false) || page.isNeverFound(),
                page.needsLogin(),
                page.redirect(),
                new ComponentContent(file, page.html().orElse(""), page.markdown(), mdx, page.problem()));
    }

    /** The files are the root layout, the HTML template and the home page. The earlier ones count for more. */
    public SiteHead siteHead(List<RepoPath> rootFiles) {
        Head head =
                rootFiles.stream().filter(repository::isFile).map(this::headOf).reduce(Head.NONE, Head::or);
        return new SiteHead(
                head.siteName()
                        .or(head::title)
                        .map(title -> Titles.siteName(title, List.of()))
                        .filter(name -> !name.isEmpty()),
                head.description());
    }

    private Head headOf(RepoPath file) {
        return heads.computeIfAbsent(file, this::readHead);
    }

    private Head readHead(RepoPath file) {
        if (!file.extension().equals("html")) {
            return new PageReading(repository, renderings, file, List.of(), Map.of()).wholeHead();
        }
        try {
            return Head.of(HtmlPage.parse(repository.text(file), file));
        } catch (InputException e) {
            return Head.NONE;
        }
    }
}
