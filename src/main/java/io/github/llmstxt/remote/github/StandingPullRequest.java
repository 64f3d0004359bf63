package io.github.llmstxt.remote.github;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.kohsuke.github.GHIssueState;
import org.kohsuke.github.GHLabel;
import org.kohsuke.github.GHPullRequest;

/**
 * The one branch and pull request that carry a site's regenerated files.
 *
 * <p>The branch is one commit on top of the base. That commit's last line names the site, its own tree and its
 * changes, so a commit that a person added, amended or rebased is never taken for ours, and never discarded.
 */
public final class StandingPullRequest {
    private final Api api;
    private final GitData git;
    private final String siteKey;
    private final String branch;
    private final String base;

    public enum State {
        OPENED,
        UPDATED,
        UNCHANGED,
        /** Someone closed a pull request with these very changes. */
        DECLINED,
        /** The branch holds someone else's commit, and was left alone. */
        TAKEN_OVER
    }

    /** What became of it; {@code commit} is the branch's, where that is ours. */
    public record Result(State state, OptionalInt number, Optional<Commit> commit) {}

    /** The commit message's first line is also the title. */
    public record Wording(String commitMessage, String body, List<String> labels) {}

    public StandingPullRequest(Api api, String siteKey, String branch, String base) {
        this.api = api;
        this.git = new GitData(api);
        this.siteKey = siteKey;
        this.branch = branch;
        this.base = base;
    }

    public Result propose(CommitDraft draft, Wording wording) {
        String changes = draft.fingerprint();
        Optional<Commit> tip = git.tip(branch).map(git::commit);
        if (tip.isPresent()
                && tip.get().message().strip().endsWith(seal(tip.get().tree()) + changes)) {
            return open(tip.get(), wording, State.UNCHANGED);
        }
        Commit commit = draft.create(api, tree -> wording.commitMessage().strip() + "\n\n" + seal(tree) + changes);
        if (tip.isPresent() ? replace(tip.get(), commit) : git.create(branch, commit)) {
            return open(commit, wording, State.UPDATED);
        }
        return new Result(State.TAKEN_OVER, openNumber(), Optional.empty());
    }

    /**
     * Closes the pull request and deletes the branch, unless they hold a person's work. Returns the number closed.
     *
     * @param current a commit of the base that needs no changes; nothing happens if the base has moved on from it
     */
    public OptionalInt withdraw(String current) {
        Optional<Commit> ours = git.tips(base, branch)
                .filter(tips -> tips.base().equals(current))
                .map(GitData.Tips::branch)
                .filter(this::isOurs);
        if (ours.isEmpty()) {
            return OptionalInt.empty();
        }
        OptionalInt open = openNumber();
        // A deletion takes no lease, so look again as late as possible.
        Optional<String> tip = open.isPresent() ? Optional.of(close(open.getAsInt())) : git.tip(branch);
        if (tip.equals(ours.map(Commit::sha))) {
            git.delete(branch);
        }
        return open;
    }

    /** Returns the head that it was closed at, which github-api would not tell. */
    private String close(int number) {
        return api.send("PATCH", "pulls/" + number, Map.of("state", "closed"))
                .path("head")
                .path("sha")
                .asText();
    }

    private OptionalInt openNumber() {
        return pulls(GHIssueState.OPEN).stream()
                .mapToInt(GHPullRequest::getNumber)
                .findFirst();
    }

    private boolean replace(Commit tip, Commit commit) {
        boolean expendable = isOurs(tip)
                || pulls(GHIssueState.CLOSED).stream().anyMatch(pull -> endedAt(pull, tip) && isMerged(pull));
        if (!expendable) {
            return false;
        }
        // A forced update takes no lease, so look again as late as possible.
        if (!git.tip(branch).equals(Optional.of(tip.sha()))) {
            return false;
        }
        git.reset(branch, commit);
        return true;
    }

    private Result open(Commit commit, Wording wording, State ifOpen) {
        String title = wording.commitMessage().strip().lines().findFirst().orElseThrow();
        String body = wording.body().strip();
        return api.createOnce(() -> {
            List<GHPullRequest> pulls = pulls(GHIssueState.ALL);
            Optional<GHPullRequest> open = pulls.stream()
                    .filter(pull -> pull.getState() == GHIssueState.OPEN)
                    .findFirst();
            Optional<GHPullRequest> declined = pulls.stream()
                    .filter(pull -> ifOpen == State.UNCHANGED && endedAt(pull, commit) && !isMerged(pull))
                    .findFirst();
            if (open.isEmpty() && declined.isPresent()) {
                return new Result(State.DECLINED, OptionalInt.of(declined.get().getNumber()), Optional.empty());
            }
            GHPullRequest pull =
                    open.isPresent() ? open.get() : api.repository().createPullRequest(title, branch, base, body);
            if (!body.equals(pull.getBody())) {
                pull.setBody(body);
            }
            label(pull, wording.labels());
            State state = open.isPresent() ? ifOpen : State.OPENED;
            return new Result(state, OptionalInt.of(pull.getNumber()), Optional.of(commit));
        });
    }

    private static void label(GHPullRequest pull, List<String> labels) throws IOException {
        Set<String> present = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        pull.getLabels().stream().map(GHLabel::getName).forEach(present::add);
        if (!present.containsAll(labels)) {
            pull.addLabels(labels.toArray(String[]::new));
        }
    }

    /** The newest from the branch; an old one matters to nothing here. */
    private List<GHPullRequest> pulls(GHIssueState state) {
        return Api.call(() -> {
            var pages = api.repository()
                    .queryPullRequests()
                    .head(branch)
                    .base(base)
                    .state(state)
                    .list()
                    .iterator();
            return pages.hasNext() ? pages.nextPage() : List.of();
        });
    }

    private static boolean endedAt(GHPullRequest pull, Commit commit) {
        return pull.getHead().getSha().equals(commit.sha());
    }

    private static boolean isMerged(GHPullRequest pull) {
        return pull.getMergedAt() != null;
    }

    private boolean isOurs(Commit commit) {
        return commit.parents().size() == 1 && commit.message().contains(seal(commit.tree()));
    }

    private String seal(String tree) {
        return "Llmstxt-Action: v1 " + siteKey + " " + Hashes.brief(base + "\0" + tree) + " ";
    }
}
