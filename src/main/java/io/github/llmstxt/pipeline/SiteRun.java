package io.github.llmstxt.pipeline;

import io.github.llmstxt.finding.Finding;
import io.github.llmstxt.output.Manifest;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.source.RepoPath;
import java.util.List;

/**
 * One site of a run, published.
 *
 * @param variants its one publication, or one for each variant
 * @param folders where its files go in the repository
 * @param manifest what the repository says that the tool wrote for it
 */
record SiteRun(List<Publication> variants, List<RepoPath> folders, Manifest manifest, List<Finding> findings) {

    Publication current() {
        return variants.get(0);
    }
}
