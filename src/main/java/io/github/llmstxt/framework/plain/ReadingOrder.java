package io.github.llmstxt.framework.plain;

import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import io.github.llmstxt.text.Urls;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders files as their authors do: by the first link to each in a table of contents or a README. */
final class ReadingOrder {
    private static final Pattern DESTINATION = Pattern.compile("\\](?:\\(|: )<?([^\\s()<>#\\]]++)");

    private ReadingOrder() {}

    /** Files that none of the guides links to come last, and keep their order. */
    static Comparator<RepoPath> of(List<RepoPath> guides, Repository repository) {
        Map<RepoPath, Integer> ranks = new HashMap<>();
        for (RepoPath guide : guides) {
            Matcher link = DESTINATION.matcher(repository.text(guide));
            while (link.find()) {
                ranks.putIfAbsent(guide.sibling(Urls.decode(link.group(1))), ranks.size());
            }
        }
        return Comparator.comparingInt(file -> ranks.getOrDefault(file, Integer.MAX_VALUE));
    }
}
