package io.github.llmstxt.framework.app.page;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.html.HtmlPage;
import io.github.llmstxt.script.Script;
import io.github.llmstxt.source.RepoPath;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads the pages of one app. Safe to use from several threads. */
public final class ComponentPages {
    private final LoadContext context;
    private final RepoPath appRoot;

    public ComponentPages(LoadContext context, RepoPath appRoot) {
        this.context = context;
        this.appRoot = appRoot;
    }

    /** The layouts come outermost first; {@code params} are the values of the route's dynamic segments. */
    public ComponentPage read(RepoPath file, List<RepoPath> layouts, Map<String, String> params) {
        Data metadata = metadata(file);
        String html = evaluate(script -> script.defaultExport(file)).text().orElse("");
        return new ComponentPage(
                metadata.get("title").text(),
                metadata.get("description").text(),
                metadata.get("robots").get("index").text().equals(Optional.of("false")),
                false,
                Optional.empty(),
                page -> HtmlPage.parse(html, file).toMarkdown(link -> page.link(link, file, 1)));
    }

    /** The files are the root layout, the HTML template and the home page. */
    public SiteHead siteHead(List<RepoPath> rootFiles) {
        List<Data> heads = rootFiles.stream().map(this::metadata).toList();
        return new SiteHead(
                heads.stream()
                        .flatMap(head -> head.get("title").text().stream())
                        .findFirst(),
                heads.stream()
                        .flatMap(head -> head.get("description").text().stream())
                        .findFirst());
    }

    private Data metadata(RepoPath file) {
        return evaluate(script -> script.export(file, "metadata"));
    }

    private Data evaluate(Function<Script, Data> reader) {
        try {
            return reader.apply(new Script(context.repository(), appRoot, Map.of()));
        } catch (InputException e) {
            return Data.ABSENT;
        }
    }
}
