package io.github.llmstxt.action;

import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.SurveyedSite;
import io.github.llmstxt.remote.github.GitHubException;
import io.github.llmstxt.report.review.Notice;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What to tell a maintainer when GitHub refuses, or will not do what they may expect. */
final class Advice {
    private Advice() {}

    /** {@code scopes} need write access. A {@code permissions} block takes away what it does not list. */
    static Notice permissions(Severity severity, String attempt, GitHubException refusal, String... scopes) {
        SortedMap<String, String> block = new TreeMap<>(Map.of("contents", "read"));
        Stream.of(scopes).forEach(scope -> block.put(scope, "write"));
        StringBuilder yaml = new StringBuilder("permissions:");
        block.forEach((scope, level) -> yaml.append("\n  " + scope + ": " + level));
        String text = "The token may not " + attempt + ". " + refusal.getMessage() + " Give the job these permissions:";
        return new Notice(severity, text, yaml.toString(), "");
    }

    static Notice protectedBranch(String branch, GitHubException refusal) {
        return Notice.error("`" + branch + "` does not take direct commits. " + refusal.getMessage()
                + " Use `mode: pr` or `mode: auto`, or the token of an app that may bypass the rule.");
    }

    static Notice refusedStandingBranch(Severity severity, String branch, GitHubException refusal) {
        int slash = branch.indexOf('/');
        // To git a slash makes a folder, which cannot share its name with a branch.
        String clash = slash < 0 ? "" : " see that there is no branch `" + branch.substring(0, slash) + "`,";
        String text = "GitHub refuses the branch `" + branch + "`. " + refusal.getMessage()
                + " Exempt it from any rule, force pushes included," + clash
                + " or name another with the `branch` input.";
        return new Notice(severity, text, "", "");
    }

    static Notice pullRequestsDisabled(Severity severity, String compareUrl) {
        String text = "Workflows may not open pull requests here. Under Settings, Actions, General, turn on"
                + " \"Allow GitHub Actions to create and approve pull requests\", in the organisation and in the"
                + " repository. The branch is ready, so this pull request needs only a person's click.";
        return new Notice(severity, text, "", compareUrl);
    }

    /** Says whose the index is, where that explains why the run adds no file. */
    static List<Notice> otherOwners(Generation generation) {
        return generation.sites().stream()
                .map(SurveyedSite::survey)
                .filter(survey -> survey.isFirstRun() && survey.index().isTheirs())
                .map(survey -> Notice.info(survey.index().answer().text()))
                .toList();
    }

    static Notice takenOver(String branch) {
        return Notice.warning("The branch `" + branch + "` has a commit that this Action did not make, so it was left"
                + " alone. Merge its pull request or delete the branch, and updates resume.");
    }

    static Notice vanished(long pages) {
        return Notice.error("Most of the site is gone (" + Wording.count(pages, "page") + "), so nothing"
                + " was committed. Check the checkout and the config; if it is meant, run once with `force: true`.");
    }

    static Notice noDeployment() {
        return Notice.info("A commit made with the default token starts no workflow and no GitHub Pages build, so if"
                + " one of those deploys the site, it serves these files only after the next push. To deploy at once,"
                + " add a `mode: write` step before the site's build, or pass an app's token as `token`.");
    }

    static Notice noChecks() {
        return Notice.info("Checks do not start by themselves on what the default token pushed. Approve their runs"
                + " on the pull request, or pass an app's token as `token`.");
    }
}
