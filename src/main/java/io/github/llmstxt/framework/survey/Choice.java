package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import java.util.Optional;

/**
 * The site that is meant, loaded.
 *
 * @param home the folder of its manifest
 * @param index an index that people committed for it, wherever that lies
 * @param failure what kept its pages from being read, where its index is guarded all the same
 */
record Choice(
        Candidate candidate,
        UrlFinder.Located located,
        Reason reason,
        RepoPath home,
        Optional<RepoPath> index,
        Optional<InputException> failure) {

    enum Reason {
        NAMED,
        MANIFEST,
        /** It has an index already. */
        MARKED,
        /** By its kind, its folder's name and its depth. */
        LIKELIEST,
        /** The repository stands in for a site that is missing or has no pages to list. */
        NO_SITE
    }

    Loading loading() {
        return located.loading();
    }
}
