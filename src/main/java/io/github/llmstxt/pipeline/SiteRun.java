package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.survey.Survey;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.output.Manifest;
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
 * @param failure what kept some or all of its pages from being read
 * @param others the sites of the other indexes that people committed, which are only checked
 */
record SiteRun(
        Survey survey,
        List<Publication> variants,
        List<RepoPath> folders,
        Optional<RepoPath> built,
        ConfigFile config,
        Manifest manifest,
        Optional<InputException> failure,
        List<Finding> findings,
        List<SiteRun> others) {

    SurveyedSite surveyed() {
        return new SurveyedSite(survey, variants, config);
    }

    Publication current() {
        return variants.get(0);
    }
}
