package io.github.llmstxt.check.eval;

import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.Entry;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.output.GeneratedFiles;
import io.github.llmstxt.publish.output.OutputFile;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The entries that an agent chooses from, and the way from a question's page to its entries. */
final class Catalogue {
    private final List<Publication> sites;
    private final List<Entry> entries;

    /** Other versions, languages and sites are left out: an agent that has picked one index does not see them. */
    Catalogue(GeneratedFiles generation, List<Publication> sites) {
        this.sites = sites;
        Set<String> foreign = keys(generation.publications(), article -> true);
        foreign.removeAll(keys(sites, article -> article.page().edition().isDefault()));
        Map<String, Entry> byKey = new LinkedHashMap<>();
        for (OutputFile file : generation.files()) {
            if (file.role() == OutputFile.Role.INDEX || file.role() == OutputFile.Role.CURATED_INDEX) {
                IndexFile.parse(file.body().text(), file.path().value()).entries().stream()
                        .map(entry -> inFull(entry, file.path()))
                        .filter(entry -> !foreign.contains(key(entry.url())) && !isListOfPages(entry))
                        .forEach(entry -> byKey.putIfAbsent(key(entry.url()), entry));
            }
        }
        this.entries = List.copyOf(byKey.values());
    }

    List<Entry> entries() {
        return entries;
    }

    /** The entries for a question's pages. A page stands for its parts, and for a heading that has no entry. */
    Set<Entry> answering(Question question) {
        Set<Entry> exact = named(question.pages());
        return exact.isEmpty()
                ? named(question.pages().stream()
                        .map(page -> page.split("#", 2)[0])
                        .toList())
                : exact;
    }

    private Set<Entry> named(List<String> pages) {
        Set<String> wanted = new HashSet<>();
        for (String page : pages) {
            wanted.add(key(page));
            for (Publication site : sites) {
                String base = site.site().url().toString();
                wanted.add(key(site.site().url().origin() + page));
                wanted.add(key(base + page.replaceFirst("^/", "")));
                List<RepoPath> sources =
                        List.of(RepoPath.of(page), site.settingsFolder().resolve(page));
                wanted.addAll(keys(
                        List.of(site),
                        article -> sources.contains(article.page().source())));
            }
        }
        return entries.stream()
                .filter(entry -> wanted.contains(key(entry.url()))
                        || wanted.contains(key(entry.url().split("#", 2)[0])))
                .collect(Collectors.toSet());
    }

    private static Set<String> keys(List<Publication> publications, Predicate<Article> chosen) {
        return publications.stream()
                .flatMap(publication -> publication.articles().values().stream()
                        .filter(chosen)
                        .flatMap(article ->
                                Stream.of(publication.htmlUrl(article.page()), publication.linkUrl(article.page()))))
                .map(Catalogue::key)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static boolean isListOfPages(Entry entry) {
        return List.of(FileNames.INDEX, FileNames.FULL_TEXT, FileNames.SMALL_TEXT)
                .contains(RepoPath.of(entry.url()).name());
    }

    /** With a URL that has its host or, in a repository with no site, starts at its root. */
    private Entry inFull(Entry entry, RepoPath index) {
        Site site = sites.stream()
                .map(Publication::site)
                .filter(candidate -> index.isWithin(candidate.serving().folder()))
                .findFirst()
                .orElse(sites.get(0).site());
        String url = entry.url();
        if (Urls.hasScheme(url) || url.startsWith("//")) {
            return entry;
        }
        if (site.url().isNone()) {
            return new Entry(
                    entry.title(),
                    url.startsWith("/") ? url : index.sibling(url).value(),
                    entry.description());
        }
        RepoPath served = site.serving().folder();
        String place = site.url().basePath() + (index.isWithin(served) ? index.relativeTo(served) : "");
        return new Entry(
                entry.title(),
                site.url().origin() + Urls.resolvePath(Urls.encodePath(place), url),
                entry.description());
    }

    /** The same for a page's HTML and its Markdown, however the URL is spelled. */
    private static String key(String url) {
        String path = url.substring(0, Urls.pathEnd(url)).replaceFirst("(?i)^https?://", "");
        int hash = url.indexOf('#');
        return new Route(Urls.decode(path), hash < 0 ? "" : Urls.decode(url.substring(hash + 1))).looseKey();
    }
}
