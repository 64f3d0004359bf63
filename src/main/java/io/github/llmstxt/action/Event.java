package io.github.llmstxt.action;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.remote.github.PullRequest;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What started the workflow. Payloads differ by event and may be empty, so nothing in one is taken for granted.
 *
 * @param ref {@code GITHUB_REF}
 * @param sha the commit that {@code actions/checkout} gives by default
 * @param repository {@code owner/name}
 */
record Event(String name, String ref, String sha, String repository, String actor, Data payload) {
    private static final String BRANCH = "refs/heads/";

    Optional<String> branch() {
        return ref.startsWith(BRANCH) ? Optional.of(ref.substring(BRANCH.length())) : Optional.empty();
    }

    /** A schedule has no payload, and runs on no other branch. */
    Optional<String> defaultBranch() {
        return name.equals("schedule")
                ? branch()
                : payload.get("repository").get("default_branch").nonBlankText();
    }

    /** The website in the repository's "About" box, which people often enter without a scheme. */
    Optional<String> homepage() {
        return payload.get("repository")
                .get("homepage")
                .nonBlankText()
                .map(url -> Urls.hasScheme(url) ? url : "https://" + url);
    }

    /** Whether the workflow runs in a fork of some repository. Empty if the payload does not say. */
    Optional<Boolean> isInFork() {
        return Optional.of(payload.get("repository").get("fork"))
                .filter(fork -> !fork.isAbsent())
                .map(Data::isTrue);
    }

    boolean isDeletion() {
        return name.equals("push") && payload.get("deleted").isTrue();
    }

    /** The event that runs in the base's context: the pull request's content is not checked out. */
    boolean isPullRequestTarget() {
        return name.equals("pull_request_target");
    }

    boolean isAboutPullRequest() {
        return name.equals("pull_request") || isPullRequestTarget();
    }

    /** A change that is under way, and so is not live yet. */
    boolean isAboutChange() {
        return name.equals("push") || name.startsWith("pull_request") || name.equals("merge_group");
    }

    /** A push, a schedule or a dispatch: started by someone with write access, on the repository's own code. */
    boolean isOnOwnBranch() {
        return Set.of("push", "schedule", "workflow_dispatch", "repository_dispatch")
                        .contains(name)
                && branch().isPresent();
    }

    /** A {@code workflow_run} that follows a run of this very branch, and so of no fork. */
    boolean followsOwnBranch() {
        Data run = payload.get("workflow_run");
        return name.equals("workflow_run")
                && isThisRepository(run.get("head_repository"))
                && branch().isPresent()
                && run.get("head_branch").text().equals(branch());
    }

    boolean isByDependabot() {
        return actor.equals("dependabot[bot]");
    }

    /** Empty unless the pull request is open and the payload describes it. */
    Optional<PullRequest> pull() {
        Data pull = payload.get("pull_request");
        Data head = pull.get("head");
        Data base = pull.get("base");
        OptionalDouble number = pull.get("number").or(payload.get("number")).number();
        List<String> parts = Stream.of(head.get("ref"), head.get("sha"), base.get("ref"), base.get("sha"))
                .flatMap(part -> part.nonBlankText().stream())
                .toList();
        boolean closed = pull.get("state").text().equals(Optional.of("closed"));
        if (!isAboutPullRequest() || closed || number.isEmpty() || parts.size() < 4) {
            return Optional.empty();
        }
        return Optional.of(new PullRequest(
                (int) number.getAsDouble(),
                parts.get(0),
                parts.get(1),
                parts.get(2),
                parts.get(3),
                !isThisRepository(head.get("repo")),
                pull.get("review_comments").number().equals(OptionalDouble.of(0))));
    }

    /** A deleted fork is null, and so counts as a fork. */
    private boolean isThisRepository(Data described) {
        return described
                .get("full_name")
                .text()
                .filter(repository::equalsIgnoreCase)
                .isPresent();
    }
}
