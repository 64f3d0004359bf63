package io.github.llmstxt.github;

import io.github.llmstxt.finding.Finding;
import java.util.List;
import java.util.Map;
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
    private final GHPullRequest pull;
    private @Nullable PullDiff diff;

    public Conversation(Api api, int number) {
        this.api = api;
        this.pull = Api.call(() -> api.repository().getPullRequest(number));
    }

    /** The head as it is now, which a later push may have moved since the event. */
    public String head() {
        return pull.getHead().getSha();
    }

    public PullDiff diff() {
        if (diff == null) {
            diff = new PullDiff(
                    Api.call(() -> pull.listFiles().withPageSize(Api.PAGE_SIZE).toList()));
        }
        return diff;
    }

    /**
     * Makes the site's comment say this.
     *
     * @param worthStarting whether to post it where there is none to edit
     */
    @SuppressWarnings("deprecation") // What replaces getUserName makes a request for each comment.
    public void say(String siteKey, String text, boolean worthStarting) {
        Marker marker = new Marker("comment", siteKey);
        String body = marker.mark(text);
        api.createOnce(() -> {
            List<GHIssueComment> ours = pull.listComments().withPageSize(Api.PAGE_SIZE).toList().stream()
                    .filter(comment -> marker.marks(comment.getBody()) && api.isOurLogin(comment.getUserName()))
                    .toList();
            if (ours.isEmpty()) {
                if (worthStarting) {
                    pull.comment(body);
                }
                return worthStarting;
            }
            if (!body.equals(ours.get(0).getBody())) {
                ours.get(0).update(body);
            }
            // Two jobs that ran at once may each have posted.
            for (GHIssueComment twin : ours.subList(1, ours.size())) {
                twin.delete();
            }
            return true;
        });
    }

    /** Posts one review with those findings that no earlier one had. Each must be on a line of the diff. */
    public void review(List<Finding> findings, String heading, Function<Finding, String> wording) {
        api.createOnce(() -> {
            List<Marker> posted = pull.listReviewComments().withPageSize(Api.PAGE_SIZE).toList().stream()
                    .map(GHPullRequestReviewComment::getBody)
                    .flatMap(body -> Marker.of(body).stream())
                    .toList();
            List<Map<String, ?>> comments = findings.stream()
                    .filter(finding -> !posted.contains(marker(finding)))
                    .limit(Math.max(0, MOST_INLINE_COMMENTS - posted.size()))
                    .<Map<String, ?>>map(finding -> inline(finding, wording.apply(finding)))
                    .toList();
            if (!comments.isEmpty()) {
                // github-api cannot name a comment's side.
                api.send(
                        "POST",
                        "pulls/" + pull.getNumber() + "/reviews",
                        Map.of("commit_id", head(), "event", "COMMENT", "body", heading, "comments", comments));
            }
            return comments;
        });
    }

    private static Map<String, ?> inline(Finding finding, String text) {
        String body = marker(finding).mark(text);
        return Map.of("path", finding.path(), "line", finding.line(), "side", "RIGHT", "body", body);
    }

    private static Marker marker(Finding finding) {
        return new Marker("finding", FindingKey.of(finding));
    }
}
