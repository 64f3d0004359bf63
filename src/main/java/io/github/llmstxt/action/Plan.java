package io.github.llmstxt.action;

import io.github.llmstxt.remote.github.PullRequest;
import java.util.Optional;

/** What a mode comes to under an event. Whatever is not known to be safe only reports. */
sealed interface Plan {
    /** Brings the event's branch up to date. */
    record Update(String branch, Route route) implements Plan {}

    /** Commits to the head of a pull request from this repository. */
    record UpdateHead(PullRequest pull) implements Plan {}

    record Review(PullRequest pull, boolean mayComment) implements Plan {}

    /** {@code reason} says why the mode does no more, where that may surprise; else it is empty. */
    record ReportOnly(String reason) implements Plan {}

    enum Route {
        COMMIT,
        PULL_REQUEST,
        COMMIT_ELSE_PULL_REQUEST
    }

    static Plan of(Mode mode, Event event, String defaultBranch) {
        if (mode == Mode.CHECK) {
            return event.pull()
                    .filter(pull -> event.isPullRequestTarget())
                    .<Plan>map(pull -> new Review(pull, false))
                    .orElse(new ReportOnly(""));
        }
        if (event.isAboutPullRequest()) {
            return event.pull()
                    .map(pull -> forPullRequest(mode, event, pull))
                    .orElse(new ReportOnly("The pull request is closed, or the event does not describe it."));
        }
        if (mode == Mode.COMMENT) {
            return new ReportOnly("A `" + event.name() + "` event has no pull request to comment on.");
        }
        if (mode == Mode.AUTO) {
            return event.isOnOwnBranch() && event.branch().equals(Optional.of(defaultBranch))
                    ? new Update(defaultBranch, Route.COMMIT_ELSE_PULL_REQUEST)
                    : new ReportOnly("Only a push, schedule or dispatch on `" + defaultBranch + "` commits.");
        }
        return event.isOnOwnBranch() || event.followsOwnBranch()
                ? new Update(event.branch().orElseThrow(), mode == Mode.PR ? Route.PULL_REQUEST : Route.COMMIT)
                : new ReportOnly("Nothing is committed for this `" + event.name() + "` event on `" + event.ref()
                        + "`: it is on no branch, or what it checks out may come from elsewhere.");
    }

    private static Plan forPullRequest(Mode mode, Event event, PullRequest pull) {
        if (mode == Mode.COMMIT && !pull.isFromFork()) {
            return new UpdateHead(pull);
        }
        return new Review(pull, !pull.isFromFork() || event.isPullRequestTarget());
    }
}
