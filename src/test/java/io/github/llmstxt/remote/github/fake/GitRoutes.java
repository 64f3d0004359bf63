package io.github.llmstxt.remote.github.fake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.llmstxt.remote.github.fake.FakeGit.Item;
import io.github.llmstxt.remote.github.fake.FakeGit.Node;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The Git Data API. */
final class GitRoutes {
    private static final int LARGEST_INLINE_TREE = 2_500_000;

    private final FakeGitHub hub;
    private final FakeGit git;

    GitRoutes(FakeGitHub hub) {
        this.hub = hub;
        this.git = hub.git;
    }

    void register() {
        hub.route("GET /git/blobs/(\\w+)", "contents", this::blob);
        hub.route("POST /git/blobs", "contents", (call, none) -> createBlob(call));
        hub.route("GET /git/trees/(\\w+)", "contents", this::tree);
        hub.route("POST /git/trees", "contents", (call, none) -> createTree(call));
        hub.route("GET /git/commits/(\\w+)", "contents", (call, sha) -> commit(200, sha));
        hub.route("POST /git/commits", "contents", (call, none) -> createCommit(call));
        hub.route("GET /compare/(.+)", "contents", (call, range) -> compare(range.split("\\.{3}")));
        hub.route("GET /git/ref/heads/(.+)", "contents", (call, branch) -> ref(200, branch));
        hub.route("POST /git/refs", "contents", (call, none) -> createRef(call));
        hub.route("PATCH /git/refs/heads/(.+)", "contents", this::updateRef);
        hub.route("DELETE /git/refs/heads/(.+)", "contents", (call, branch) -> deleteRef(branch));
    }

    private static <T> T found(T value) {
        Answer.require(value != null, Answer.error(404, "Not Found"));
        return value;
    }

    private Answer blob(Call call, String sha) {
        byte[] content = found(git.blobs.get(sha));
        String encoded = Base64.getMimeEncoder(60, new byte[] {'\n'}).encodeToString(content);
        return new Answer(
                200,
                call.accept().contains("raw") ? content : Map.of("sha", sha, "encoding", "base64", "content", encoded));
    }

    private Answer createBlob(Call call) {
        String content = call.text("content");
        boolean encoded = call.text("encoding").equals("base64");
        return new Answer(
                201, Map.of("sha", git.blob(encoded ? Base64.getDecoder().decode(content) : content.getBytes(UTF_8))));
    }

    private Answer tree(Call call, String sha) {
        SortedMap<String, Item> items = git.commits.containsKey(sha) ? git.items(sha) : found(git.trees.get(sha));
        List<Map<String, Object>> entries = new ArrayList<>();
        list(items, "", call.query().containsKey("recursive"), entries);
        boolean truncated = call.query().containsKey("recursive") && entries.size() > hub.mostTreeEntries;
        List<?> shown = truncated ? entries.subList(0, hub.mostTreeEntries) : entries;
        return new Answer(200, Map.of("sha", sha, "tree", shown, "truncated", truncated));
    }

    private void list(SortedMap<String, Item> items, String above, boolean deep, List<Map<String, Object>> entries) {
        Map<String, SortedMap<String, Item>> folders = new TreeMap<>();
        items.forEach((path, item) -> {
            String[] parts = path.split("/", 2);
            if (parts.length == 2) {
                folders.computeIfAbsent(parts[0], name -> new TreeMap<>()).put(parts[1], item);
            } else {
                int size = git.blobs.get(item.sha()).length;
                entries.add(Map.of(
                        "path", above + path, "mode", item.mode(), "type", "blob", "sha", item.sha(), "size", size));
            }
        });
        folders.forEach((name, folder) -> {
            entries.add(Map.of("path", above + name, "mode", "040000", "type", "tree", "sha", git.tree(folder)));
            if (deep) {
                list(folder, above + name + "/", true, entries);
            }
        });
    }

    private Answer createTree(Call call) {
        Answer.require(call.body().toString().length() < LARGEST_INLINE_TREE, Answer.error(502, "Server Error"));
        Answer.require(!call.body().path("tree").isEmpty(), Answer.error(422, "Invalid tree info"));
        SortedMap<String, Item> base =
                call.body().has("base_tree") ? git.trees.get(call.text("base_tree")) : new TreeMap<>();
        Answer.require(base != null, Answer.error(422, "base_tree is not a valid tree oid"));
        SortedMap<String, Item> items = new TreeMap<>(base);
        for (JsonNode entry : call.body().path("tree")) {
            String path = entry.path("path").asText();
            Answer.require(
                    !path.matches("(?i)(^|.*/)(\\.git|\\.\\.?|)(/.*|$)"),
                    Answer.error(422, "tree.path contains a malformed path component"));
            Answer.require(
                    !path.startsWith(".github/workflows/"),
                    Answer.error(403, "Resource not accessible by integration"));
            if (entry.path("sha").isNull()) {
                Answer.require(items.remove(path) != null, Answer.error(422, "GitRPC::BadObjectState"));
                continue;
            }
            Answer.require(
                    entry.has("sha") != entry.has("content"), Answer.error(422, "Must supply either sha or content"));
            String sha = entry.has("sha")
                    ? entry.path("sha").asText()
                    : git.blob(entry.path("content").asText().getBytes(UTF_8));
            Answer.require(git.blobs.containsKey(sha), Answer.error(422, "tree.sha is not a valid blob"));
            items.put(path, new Item(entry.path("mode").asText(), sha));
        }
        return new Answer(201, Map.of("sha", git.tree(items), "tree", List.of()));
    }

    private Answer commit(int status, String sha) {
        Node node = found(git.commits.get(sha));
        return new Answer(
                status,
                Map.of(
                        "sha",
                        sha,
                        "tree",
                        Map.of("sha", node.tree()),
                        "parents",
                        parents(node),
                        "message",
                        node.message(),
                        "author",
                        Map.of("name", node.author())));
    }

    private Answer compare(String[] branches) {
        String base = found(git.branches.get(branches[0]));
        String head = found(git.branches.get(branches[1]));
        List<String> ahead = new ArrayList<>(git.history(head));
        ahead.removeAll(git.history(base));
        Collections.reverse(ahead);
        return new Answer(
                200,
                Map.of(
                        "base_commit", nested(base),
                        "merge_base_commit", nested(git.mergeBase(base, head)),
                        "commits", ahead.stream().map(this::nested).toList()));
    }

    private Map<String, Object> nested(String sha) {
        Node node = git.commits.get(sha);
        return Map.of(
                "sha",
                sha,
                "parents",
                parents(node),
                "commit",
                Map.of(
                        "tree",
                        Map.of("sha", node.tree()),
                        "message",
                        node.message(),
                        "author",
                        Map.of("name", node.author())));
    }

    private static List<Map<String, String>> parents(Node node) {
        return node.parents().stream().map(parent -> Map.of("sha", parent)).toList();
    }

    private Answer createCommit(Call call) {
        List<String> parents = new ArrayList<>();
        call.body().path("parents").forEach(parent -> parents.add(parent.asText()));
        Answer.require(git.trees.containsKey(call.text("tree")), Answer.error(422, "Tree SHA does not exist"));
        Answer.require(git.commits.keySet().containsAll(parents), Answer.error(422, "Parent SHA does not exist"));
        return commit(201, git.commit(new Node(call.text("tree"), parents, call.text("message"), hub.login)));
    }

    private Answer ref(int status, String branch) {
        String sha = found(git.branches.get(branch));
        return new Answer(status, Map.of("ref", "refs/heads/" + branch, "object", Map.of("sha", sha)));
    }

    private Answer createRef(Call call) {
        String branch = call.text("ref").substring("refs/heads/".length());
        Answer.require(!git.branches.containsKey(branch), Answer.error(422, "Reference already exists"));
        Answer.require(
                git.branches.keySet().stream()
                        .noneMatch(other -> branch.startsWith(other + "/") || other.startsWith(branch + "/")),
                Answer.error(422, "Reference update failed"));
        point(branch, call.text("sha"));
        return ref(201, branch);
    }

    private Answer updateRef(Call call, String branch) {
        Answer.require(git.branches.containsKey(branch), Answer.error(422, "Reference does not exist"));
        Answer.require(
                call.body().path("force").asBoolean()
                        || git.history(call.text("sha")).contains(git.branches.get(branch)),
                Answer.error(422, "Update is not a fast forward"));
        point(branch, call.text("sha"));
        return ref(200, branch);
    }

    private void point(String branch, String sha) {
        Answer.require(git.commits.containsKey(sha), Answer.error(422, "Object does not exist"));
        Answer.require(!hub.protections.containsKey(branch), hub.protections.get(branch));
        git.branches.put(branch, sha);
    }

    private Answer deleteRef(String branch) {
        Answer.require(git.branches.remove(branch) != null, Answer.error(422, "Reference does not exist"));
        return new Answer(204, "");
    }
}
