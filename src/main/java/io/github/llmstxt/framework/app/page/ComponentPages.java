package io.github.llmstxt.framework.app.page;

import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.html.HtmlPage;
import io.github.llmstxt.script.ComponentSources;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the pages of one app. Safe to use from several threads. */
public final class ComponentPages {
    private final Repository repository;
    private final ComponentSources sources;
    private final Messages messages;
    private final List<String> projectNames;

    public ComponentPages(LoadContext context, RepoPath appRoot) {
        this.repository = context.repository();
        Map<String, RepoPath> automatic = AppImports.automatic(repository, appRoot);
        this.sources = new ComponentSources(
                repository,
                appRoot,
                context.settings().env(),
                AppImports.aliases(repository, appRoot),
                name -> Optional.ofNullable(automatic.get(name.replaceFirst("^Lazy(?=[A-Z])", ""))));
        this.messages = new Messages(repository, appRoot);
        this.projectNames = repository.firstFile(appRoot, "package.json").stream()
                .flatMap(file -> AppImports.orAbsent(() -> repository.data(file)).get("name").text().stream())
                .toList();
    }

    /**
     * Never throws for a page's own faults: they become one finding when its text is converted.
     *
     * @param layouts outermost first
     * @param params the values of the route's dynamic segments
     */
    public ComponentPage read(RepoPath file, List<RepoPath> layouts, Map<String, String> params) {
        PageReading page = new PageReading(repository, sources, messages, file, layouts, params);
        Head own = page.ownHead();
        List<String> siteNames =
                Stream.concat(page.siteNames().stream(), projectNames.stream()).toList();
        return new ComponentPage(
                own.title().flatMap(title -> Titles.withoutSiteName(title, siteNames)),
                own.description(),
                page.wholeHead().noindex().orElse(false) || page.isNeverFound(),
                page.needsLogin(),
                page.redirect(),
                new ComponentContent(file, page.html().orElse(""), page.problem()));
    }

    /** The files are the root layout, the HTML template and the home page. The earlier ones count for more. */
    public SiteHead siteHead(List<RepoPath> rootFiles) {
        Head head =
                rootFiles.stream().filter(repository::isFile).map(this::headOf).reduce(Head.NONE, Head::or);
        return new SiteHead(head.siteName().or(head::title).map(Titles::siteName), head.description());
    }

    private Head headOf(RepoPath file) {
        if (!file.extension().equals("html")) {
            return new PageReading(repository, sources, messages, file, List.of(), Map.of()).wholeHead();
        }
        try {
            return Head.of(HtmlPage.parse(repository.text(file), file));
        } catch (InputException e) {
            return Head.NONE;
        }
    }
}
