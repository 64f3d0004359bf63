package io.github.llmstxt.check.expand;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.Entry;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.publish.output.ContextFile;
import io.github.llmstxt.remote.http.WebClient;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns any llms.txt into a context file, by fetching what it lists. */
public final class Expander {
    /** Pages fetched together, and so held in memory together. */
    private static final int WINDOW = 32;

    private static final int MAX_INDEXES = 1000;

    private final Sources sources;
    private final boolean withOptional;
    private final Findings findings = new Findings();
    private final Set<String> seen = new HashSet<>();
    private int indexes;
    /** A URL of the site that the index is for. */
    private String home = "";

    /** An entry, with the place that it is listed at and the place that it leads to. */
    private record Listed(Entry entry, String location, String index, int line) {}

    /** Relative links in a file lead to files of {@code repository}, and to none outside it. */
    public Expander(WebClient client, Repository repository, boolean withOptional) {
        this.sources = new Sources(client, repository);
        this.withOptional = withOptional;
    }

    /**
     * Writes the context file. A page that cannot be read is left out, and is among the findings.
     *
     * @param location a URL, or a path in the repository
     */
    public List<Finding> expand(String location, Consumer<String> sink, Progress progress) {
        Sources.Text root = sources.index(location);
        IndexFile index = IndexFile.parse(root.content(), location);
        if (index.title().isEmpty() && index.entries().isEmpty()) {
            throw new InputException(location, 1, "this is no llms.txt: it has neither a title nor a list of links.");
        }
        seen.addAll(List.of(location, root.location()));
        home = Stream.concat(
                        Stream.of(root.location()), index.entries().stream().map(Entry::url))
                .filter(Urls::isHttp)
                .findFirst()
                .orElse("");
        List<Map.Entry<String, List<Listed>>> sections = sections(index).stream()
                .map(section -> Map.entry(section.name(), listed(section, root.location(), 0)))
                .filter(section -> !section.getValue().isEmpty())
                .toList();
        int total =
                sections.stream().mapToInt(section -> section.getValue().size()).sum();
        try (Progress.Task task = progress.start("Fetching pages", total)) {
            new ContextFile(
                            index.title().map(IndexFile.Block::text).orElse(""),
                            index.summary().map(IndexFile.Block::text).orElse(""),
                            index.details(),
                            sections.stream()
                                    .map(section -> new ContextFile.Part(
                                            section.getKey(), () -> docs(section.getValue(), task)))
                                    .toList())
                    .writeTo(sink);
        }
        return findings.sorted();
    }

    /** Many real files list their pages under no H2 at all. */
    private List<IndexFile.Part> sections(IndexFile index) {
        return index.sections().isEmpty()
                ? List.of(new IndexFile.Part("Docs", 1, index.items()))
                : index.sections().stream()
                        .filter(section -> withOptional || !section.isOptional())
                        .toList();
    }

    /** A section's pages, with those of the indexes that it lists in their place. Each page comes once. */
    private List<Listed> listed(IndexFile.Part section, String index, int depth) {
        List<Listed> pages = new ArrayList<>();
        for (IndexFile.Item item : section.items()) {
            item.entry()
                    .ifPresent(entry -> Sources.locate(index, entry.url())
                            .filter(seen::add)
                            .ifPresent(location -> {
                                Listed page = new Listed(entry, location, index, item.line());
                                // Another project's index is a page like any other: following it could mean fetching
                                // half the web.
                                boolean nested = location.endsWith("/" + FileNames.INDEX)
                                        && (!Urls.isHttp(location) || WebUrls.sameHost(location, home));
                                pages.addAll(nested ? nestedPages(page, depth + 1) : List.of(page));
                            }));
        }
        return pages;
    }

    private List<Listed> nestedPages(Listed link, int depth) {
        Limit.INCLUDE_DEPTH.check(depth, link.index(), link.line());
        if (++indexes > MAX_INDEXES) {
            throw new InputException(
                    link.index(),
                    link.line(),
                    "more than " + MAX_INDEXES + " indexes are nested here. Expand one of them instead.");
        }
        return sources.page(link.location(), link.index(), link.line(), findings).stream()
                .flatMap(text -> sections(IndexFile.parse(text.content(), text.location())).stream()
                        .flatMap(section -> listed(section, text.location(), depth).stream()))
                .toList();
    }

    private Stream<ContextFile.Doc> docs(List<Listed> pages, Progress.Task task) {
        return IntStream.iterate(0, start -> start < pages.size(), start -> start + WINDOW)
                .mapToObj(start -> pages.subList(start, Math.min(pages.size(), start + WINDOW)))
                .flatMap(window -> sources.client().each(window, page -> doc(page, task)).stream())
                .flatMap(Optional::stream);
    }

    private Optional<ContextFile.Doc> doc(Listed page, Progress.Task task) {
        Optional<Sources.Text> text = sources.page(page.location(), page.index(), page.line(), findings);
        task.step();
        return text.map(
                read -> new ContextFile.Doc(page.entry().title(), page.entry().description(), read.content()));
    }
}
