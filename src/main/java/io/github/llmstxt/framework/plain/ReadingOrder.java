package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Orders files as their authors do: by the first link to each in a table of contents or a README. */
final class ReadingOrder {
    private static final Pattern DESTINATION = Pattern.compile("\\](?:\\(|: )(?:<([^<>#\\n]++)|([^\\s()<>#\\]]++))");

    private ReadingOrder() {}

    /** Files that none of the guides links to come last, and keep their order. */
    static Comparator<RepoPath> of(List<RepoPath> guides, Repository repository) {
        Map<RepoPath, Integer> ranks = new HashMap<>();
        guides.forEach(guide -> linkedFrom(guide, repository).forEach(file -> ranks.putIfAbsent(file, ranks.size())));
        return Comparator.comparingInt(file -> ranks.getOrDefault(file, Integer.MAX_VALUE));
    }

    /** The paths that a file links to, each once. They need not exist. */
    static List<RepoPath> linkedFrom(RepoPath guide, Repository repository) {
        return DESTINATION
                .matcher(repository.text(guide))
                .results()
                .map(link -> Objects.requireNonNullElse(link.group(1), link.group(2)))
                .filter(link -> !Urls.hasScheme(link))
                .map(link -> guide.sibling(Urls.decode(link)))
                .distinct()
                .toList();
    }
}
