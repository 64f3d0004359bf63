package io.github.llmstxt.check.curated;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.publish.Publication;
import java.util.List;

/**
 * An index that people write, held against the site's pages.
 *
 * @param text the index with moved links repaired, and lines added or removed only where the config asks
 * @param findings their lines are those of the text that was given
 */
public record CuratedIndex(String text, List<Finding> findings) {

    /** Guards an index's raw text: its byte-order mark and line ends are kept like everything else. */
    public static CuratedIndex guard(String text, RepoPath path, Publication publication, Repository repository) {
        IndexFile file = IndexFile.parse(text, path.value());
        IndexGuard guard =
                new IndexGuard(file, path.value(), publication, new SiteLinks(publication, repository, path));
        return guard.guard(publication.settings().curated());
    }
}
