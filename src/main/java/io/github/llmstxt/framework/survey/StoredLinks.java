package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The links of a stored index or full text, which tell whether it is about a site or about the repository. */
record StoredLinks(Scope scope, RepoPath file, List<String> links) {
    private static final Pattern ENTRY = Pattern.compile("\\]\\(<?([^\\s)>#]+)");
    private static final Pattern SOURCE_LINE = Pattern.compile("(?m)^Source: (\\S+)$");

    static StoredLinks in(Scope scope, RepoPath file) {
        Pattern link = file.stem().equals("llms") ? ENTRY : SOURCE_LINE;
        List<String> links = link.matcher(scope.storedText(file).orElse(""))
                .results()
                .map(found -> found.group(1))
                .toList();
        return new StoredLinks(scope, file, links);
    }

    boolean areRelative() {
        return !links.isEmpty() && links.stream().filter(Urls::hasScheme).count() * 2 < links.size();
    }

    /** How many name a file or folder of the repository, by its path or by its URL on a code host. */
    long intoRepository() {
        return links.stream()
                .filter(link -> Urls.hasScheme(link) ? link.matches(".*/(?:blob|raw|main|master)/.*") : exists(link))
                .count();
    }

    /** How many can only be to a site: those from its root, and those in full that fit its routes. */
    long intoSite(Optional<Site> site) {
        long fromRoot = links.stream()
                .filter(link -> link.startsWith("/") && !exists(link))
                .count();
        List<RouteFit.Link> full = RouteFit.linksIn(String.join(" ", links));
        return fromRoot
                + site.flatMap(known -> new RouteFit(known, scope.repository(), Optional.empty()).of(full, true))
                        .map(home -> full.stream()
                                .filter(link ->
                                        link.url().origin().equals(home.url().origin()))
                                .count())
                        .orElse(0L);
    }

    private boolean exists(String link) {
        RepoPath path = link.startsWith("/") ? RepoPath.of(Urls.decode(link)) : file.sibling(Urls.decode(link));
        return !path.isRoot()
                && (scope.repository().isFile(path) || scope.repository().isFolder(path));
    }
}
