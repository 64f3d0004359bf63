package io.github.llmstxt.remote.github;

import io.github.llmstxt.core.finding.Finding;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kohsuke.github.GHIssueComment;
import org.kohsuke.github.GHPullRequest;
import org.kohsuke.github.GHPullRequestReviewComment;

/** Our part in someone's pull request: one comment for each site, and inline comments that never repeat. */
public final class Conversation {
    /** In the whole pull request. Larger reviews are noise, and GitHub times out on them. */
    static final int MOST_INLINE_COMMENTS = 30;

    private final Api api;
    private final Allowance allowance;
    private final GHPullRequest pull;
    private final PullRequest described;
    private @Nullable PullDiff diff;
    private boolean saidSomethingNew;

    public Conversation(Api api, PullRequest described) {
        this.api = api;
        this.allowance = api.allowance();
        this.pull = api.pullRequest(described.number());
        this.described = described;
    }

    /**
     * Whether a later push has moved the head since the event. A diff that was read anyway saves asking; if it does
     * not tell, the last requests of the {@link Allowance} are better spent on the comment.
     */
    public boolean hasMovedOn() {
        Optional<String> expected = Optional.of(described.head());
        if (diff != null && (diff.head().equals(expected) || (diff.head().isEmpty() && !allowance.hasSpare()))) {
            return false;
        }
        return !currentHead().equals(expected);
    }

    /** A pull request follows its branch only after a while, but a fork's branch may not be ours to read. */
    private Optional<String> currentHead() {
        return described.isFromFork()
                ? Optional.of(Api.call(() -> api.repository().getPullRequest(described.number()))
                        .getHead()
                        .getSha())
                : new GitData(api).tip(described.headBranch());
    }

    public PullDiff diff() {
        if (diff == null) {
            diff = new PullDiff(Listing.of(pull.listFiles(), file -> true, allowance::hasSpare));
        }
        return diff;
    }

    /**
     * Makes the site's comment say this. Returns false if the {@link Allowance} ran out first.
     *
     * @param worthStarting whether to post it where there is none to edit
     */
    @SuppressWarnings("deprecation") // What replaces getUserName makes a request for each comment.
    public boolean say(String siteKey, String text, boolean worthStarting) {
        Marker marker = new Marker("comment", siteKey);
        String body = marker.mark(text);
        return api.createOnce(() -> {
            Listing<GHIssueComment> ours = Listing.of(
                    pull.listComments(),
                    comment -> marker.marks(comment.getBody()) && api.isOurLogin(comment.getUserName()),
                    () -> allowance.covers(2));
            if (ours.items().isEmpty()) {
                return ours.isWhole() && (!worthStarting || write(() -> pull.comment(body)));
            }
            GHIssueComment first = ours.items().get(0);
            boolean isSaid = body.equals(first.getBody()) || write(() -> first.update(body));
            // Two jobs that ran at once may each have posted.
            for (GHIssueComment twin : ours.items().subList(1, ours.items().size())) {
                if (allowance.covers(1)) {
                    twin.delete();
                }
            }
            return isSaid;
        });
    }

    private boolean write(Api.Command command) {
        if (!allowance.covers(1)) {
            return false;
        }
        Api.run(command);
        saidSomethingNew = true;
        return true;
    }

    /**
     * Posts one review with those findings that no earlier one had. Each must be on a line of the diff. Returns false
     * if the {@link Allowance} ran out first.
     */
    public boolean review(List<Finding> findings, String heading, Function<Finding, String> wording) {
        return api.createOnce(() -> {
            Listing<GHPullRequestReviewComment> earlier = inlineComments();
            if (!earlier.isWhole()) {
                return false;
            }
            List<Marker> posted = earlier.items().stream()
                    .flatMap(comment -> Marker.of(comment.getBody()).stream())
                    .toList();
            List<Map<String, ?>> comments = findings.stream()
                    .filter(finding -> !posted.contains(marker(finding)))
                    .limit(Math.max(0, MOST_INLINE_COMMENTS - posted.size()))
                    .<Map<String, ?>>map(finding -> inline(finding, wording.apply(finding)))
                    .toList();
            Map<String, ?> review =
                    Map.of("commit_id", described.head(), "event", "COMMENT", "body", heading, "comments", comments);
            // github-api cannot name a comment's side.
            return comments.isEmpty()
                    || write(() -> api.send("POST", "pulls/" + described.number() + "/reviews", review));
        });
    }

    /** The event's word may stand in for the list, but not in a rerun, which has nothing new to say in the comment. */
    private Listing<GHPullRequestReviewComment> inlineComments() throws IOException {
        return allowance.covers(2)
                ? Listing.of(pull.listReviewComments(), comment -> true, () -> allowance.covers(2))
                : new Listing<>(List.of(), described.hasNoInlineComments() && saidSomethingNew);
    }

    private static Map<String, ?> inline(Finding finding, String text) {
        String body = marker(finding).mark(text);
        return Map.of("path", finding.path(), "line", finding.line(), "side", "RIGHT", "body", body);
    }

    private static Marker marker(Finding finding) {
        return new Marker("finding", FindingKey.of(finding));
    }
}
