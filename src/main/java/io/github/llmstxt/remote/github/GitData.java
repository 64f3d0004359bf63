package io.github.llmstxt.remote.github;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.remote.github.GitHubException.Reason;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.kohsuke.github.GHTree;
import org.kohsuke.github.GHTreeEntry;

/**
 * Reads git objects and moves branches. github-api cannot read a bare commit, and moves a branch only after reading
 * it by a route that GitHub no longer documents, so those requests are our own.
 */
public final class GitData {
    /** Larger blobs are fetched raw, since as base64 they would pass Jackson's limit on one string. */
    private static final long LARGEST_JSON_BLOB = 1_000_000;

    private final Api api;

    public GitData(Api api) {
        this.api = api;
    }

    public Commit commit(String sha) {
        return Commit.of(api.send("GET", "git/commits/" + sha, null));
    }

    /** The tips of a branch and of the base that it is to be merged into. */
    record Tips(String base, Commit branch) {}

    /** One request, unless the listing is too large for GitHub to give whole. */
    public Snapshot snapshot(String commit) {
        return new Snapshot(list(RepoPath.ROOT, commit), this::list);
    }

    private Map<RepoPath, Snapshot.Item> list(RepoPath folder, String sha) {
        Limit.NESTING.check(folder.segments().size(), folder.value(), 1);
        GHTree whole = Api.call(() -> api.repository().getTreeRecursive(sha, 1));
        GHTree tree = whole.isTruncated() ? Api.call(() -> api.repository().getTree(sha)) : whole;
        Map<RepoPath, Snapshot.Item> items = new HashMap<>();
        for (GHTreeEntry entry : tree.getTree()) {
            Snapshot.Item item = new Snapshot.Item(entry.getMode(), entry.getSha(), entry.getSize());
            // A name with a backslash would be taken for a path, and is not read from disk either.
            if (!entry.getPath().contains("\\") && (whole.isTruncated() || !item.isFolder())) {
                items.put(folder.resolve(entry.getPath()), item);
            }
        }
        return items;
    }

    /** In one request. Empty if either branch is missing. */
    Optional<Tips> tips(String base, String branch) {
        return find("compare/" + base + "..." + branch).map(comparison -> {
            JsonNode ahead = comparison.path("commits");
            JsonNode tip = ahead.isEmpty() ? comparison.path("merge_base_commit") : ahead.get(ahead.size() - 1);
            return new Tips(comparison.path("base_commit").path("sha").asText(), Commit.of(tip, tip.path("commit")));
        });
    }

    /** Whether the run can afford to download a file. */
    boolean mayDownload() {
        return api.allowance().hasSpare();
    }

    byte[] download(Snapshot.Item file) {
        return Api.call(() -> {
            try (InputStream content = file.size() > LARGEST_JSON_BLOB
                    ? api.repository().readBlob(file.sha())
                    : api.repository().getBlob(file.sha()).read()) {
                return content.readAllBytes();
            }
        });
    }

    /** Whether the repository has a file with this hash, in any commit. */
    boolean hasBlob(String sha) {
        return find("git/blobs/" + sha).isPresent();
    }

    /** Fails if the token may not push. GitHub tells that only of a write, and an empty blob changes nothing. */
    public void requireWriteAccess() {
        api.send("POST", "git/blobs", Map.of("content", "", "encoding", "utf-8"));
    }

    /** The commit that a branch is at, if the branch exists. */
    public Optional<String> tip(String branch) {
        return find("git/ref/heads/" + branch)
                .map(ref -> ref.path("object").path("sha").asText());
    }

    private Optional<JsonNode> find(String path) {
        try {
            return Optional.of(api.send("GET", path, null));
        } catch (GitHubException e) {
            if (e.is(Reason.NOT_FOUND)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Moves a branch forward. Returns false, and changes nothing, if that would lose a commit. */
    public boolean advance(String branch, Commit commit) {
        return unlessMoved(() -> move(branch, commit, false));
    }

    /** Moves a branch in one step, so that its pull request is never empty and stays open. */
    void reset(String branch, Commit commit) {
        move(branch, commit, true);
    }

    /** Creates a branch. Returns false if someone else just did. */
    boolean create(String branch, Commit commit) {
        return api.createOnce(() -> {
            Optional<String> tip = tip(branch);
            if (tip.isEmpty()) {
                api.repository().createRef("refs/heads/" + branch, commit.sha());
            }
            return tip.map(commit.sha()::equals).orElse(true);
        });
    }

    void delete(String branch) {
        unlessMoved(() -> api.send("DELETE", "git/refs/heads/" + branch, null));
    }

    private void move(String branch, Commit commit, boolean force) {
        api.send("PATCH", "git/refs/heads/" + branch, Map.of("sha", commit.sha(), "force", force));
    }

    private static boolean unlessMoved(Runnable change) {
        try {
            change.run();
            return true;
        } catch (GitHubException e) {
            if (e.is(Reason.MOVED)) {
                return false;
            }
            throw e;
        }
    }
}
