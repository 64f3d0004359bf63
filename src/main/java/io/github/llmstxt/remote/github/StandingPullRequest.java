package io.github.llmstxt.remote.github;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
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
    /** How far back {@link #offers} looks: three requests. */
    private static final int MOST_REMEMBERED = 3 * Api.PAGE_SIZE;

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

    /** The commit message's first line is also the title. For {@code described}, see {@link Offers}. */
    public record Wording(String commitMessage, String body, List<String> labels, List<String> described) {}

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

    public Offers offers() {
        Optional<Commit> tip = git.tip(branch).map(git::commit);
        List<GHPullRequest> pulls = pulls(GHIssueState.ALL, MOST_REMEMBERED);
        Set<String> listed = pulls.stream()
                .filter(pull -> pull.getState() == GHIssueState.OPEN)
                .flatMap(pull -> Offers.Offer.of(pull).fingerprints().stream())
                .collect(Collectors.toSet());
        List<Offers.Offer> closed = pulls.stream()
                .filter(pull -> pull.getState() != GHIssueState.OPEN)
                .map(Offers.Offer::of)
                .toList();
        List<Offers.Offer> endedAtTip = closed.stream()
                .filter(offer -> tip.map(Commit::sha).equals(Optional.of(offer.head())))
                .toList();
        return new Offers(
                tip.filter(this::isOurs).map(Commit::sha).filter(sha -> endedAtTip.isEmpty()),
                listed,
                closed,
                tip.isPresent() && !isOurs(tip.get()) && endedAtTip.stream().noneMatch(Offers.Offer::isMerged));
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
        Optional<GHPullRequest> open = pulls(GHIssueState.OPEN).stream().findFirst();
        // A deletion takes no lease, so look again as late as possible.
        Optional<String> tip = open.isPresent() ? Optional.of(close(open.get())) : git.tip(branch);
        if (tip.equals(ours.map(Commit::sha))) {
            git.delete(branch);
        }
        return open.stream().mapToInt(GHPullRequest::getNumber).findFirst();
    }

    /** Returns the head that it was closed at, which github-api would not tell. */
    private String close(GHPullRequest pull) {
        Map<String, String> edit = new HashMap<>(Map.of("state", "closed"));
        // No person declined its descriptions, so a later run must not take them for declined.
        Offers.unlisted(pull.getBody()).ifPresent(body -> edit.put("body", body));
        return api.send("PATCH", "pulls/" + pull.getNumber(), edit)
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
        String body = Offers.listedIn(wording.body(), wording.described());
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
        return pulls(state, Api.PAGE_SIZE);
    }

    private List<GHPullRequest> pulls(GHIssueState state, int most) {
        return Api.call(() -> {
            var pages = api.repository()
                    .queryPullRequests()
                    .head(branch)
                    .base(base)
                    .state(state)
                    .list()
                    .withPageSize(Api.PAGE_SIZE)
                    .iterator();
            List<GHPullRequest> pulls = new ArrayList<>();
            while (pulls.size() < most && pages.hasNext()) {
                pulls.addAll(pages.nextPage());
            }
            return pulls;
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
