package io.github.llmstxt.pipeline;

import io.github.llmstxt.config.ConfigFile;
import io.github.llmstxt.finding.Finding;
import io.github.llmstxt.output.Manifest;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.source.RepoPath;
import java.util.List;
import java.util.Optional;

/**
 * One site of a run, published.
 *
 * @param variants its one publication, or one for each variant
 * @param folders the repository's folders for its files: the configured ones, else the one that the site serves
 * @param built the folder of built pages, where that takes the files instead
 * @param config the config as this site sees it
 * @param manifest what the repository says that the tool wrote for it
 */
record SiteRun(
        List<Publication> variants,
        List<RepoPath> folders,
        Optional<RepoPath> built,
        ConfigFile config,
        Manifest manifest,
        List<Finding> findings) {

    Publication current() {
        return variants.get(0);
    }
}
