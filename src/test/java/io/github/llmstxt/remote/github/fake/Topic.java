package io.github.llmstxt.remote.github.fake;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A pull request, or with no head an issue. */
public final class Topic {
    public final int number;
    public final String author;
    public final String head;
    public final String base;
    public final List<Remark> comments = new ArrayList<>();
    public final List<Remark> inline = new ArrayList<>();
    public final Set<String> labels = new TreeSet<>();

    public String title = "";
    public String body = "";
    public String headRepository = FakeGitHub.REPOSITORY;
    public boolean isOpen = true;
    public boolean isMerged;
    public int reviews;

    private static final int LONGEST_PATCH = 20_000;

    private final FakeGit git;
    private String headSha = "";

    /** A comment; an inline one has a place, {@code path:line}. */
    public record Remark(long id, String author, String body, String place) {
        Map<String, Object> json() {
            return Map.of("id", id, "user", Map.of("login", author), "body", body);
        }
    }

    Topic(FakeGit git, int number, String author, String head, String base) {
        this.git = git;
        this.number = number;
        this.author = author;
        this.head = head;
        this.base = base;
        follow();
    }

    public boolean isPull() {
        return !head.isEmpty();
    }

    public Remark comment(String by, String text) {
        long id = comments.stream().mapToLong(Remark::id).max().orElse(number * 10_000L) + 1;
        comments.add(new Remark(id, by, text, ""));
        return comments.get(comments.size() - 1);
    }

    /** Squashes the head into the base, and keeps the branch. */
    public void merge() {
        follow();
        String tree = git.commits
                .get(git.merge(git.branches.get(base), headSha, Map.of()))
                .tree();
        git.branches.put(base, git.commit(new FakeGit.Node(tree, List.of(git.branches.get(base)), title, "Pat")));
        isOpen = false;
        isMerged = true;
    }

    /** An open pull request moves with its branch, and closes if that is deleted or reset to the base. */
    void follow() {
        if (isPull() && isOpen) {
            headSha = git.branches.getOrDefault(head, headSha);
            isOpen = git.branches.containsKey(head) && !git.history(base).contains(headSha);
        }
    }

    public Map<String, Object> json() {
        follow();
        Map<String, Object> json = new HashMap<>(Map.of(
                "number",
                number,
                "title",
                title,
                "body",
                body,
                "state",
                isOpen ? "open" : "closed",
                "user",
                Map.of("login", author),
                "labels",
                labels.stream().map(name -> Map.of("name", name)).toList()));
        if (isPull()) {
            json.put("pull_request", Map.of());
            json.put("review_comments", inline.size());
            json.put("merged_at", isMerged ? "2026-01-01T00:00:00Z" : null);
            json.put("head", Map.of("ref", head, "sha", headSha, "repo", Map.of("full_name", headRepository)));
            json.put("base", Map.of("ref", base, "sha", git.branches.get(base)));
        }
        return json;
    }

    List<Map<String, Object>> files() {
        follow();
        String fork = git.mergeBase(base, headSha);
        SortedMap<String, FakeGit.Item> before = git.items(fork);
        SortedMap<String, FakeGit.Item> after = git.items(headSha);
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted()
                .filter(path -> !Objects.equals(before.get(path), after.get(path)))
                .map(path -> {
                    Map<String, Object> file = new HashMap<>();
                    file.put("filename", path);
                    file.put(
                            "status",
                            !before.containsKey(path) ? "added" : after.containsKey(path) ? "modified" : "removed");
                    file.put("sha", after.getOrDefault(path, before.get(path)).sha());
                    file.put("contents_url", "http://127.0.0.1/file?ref=" + (after.containsKey(path) ? headSha : fork));
                    // GitHub leaves out the patch of a large change.
                    Optional.of(patch(path))
                            .filter(patch -> patch.length() <= LONGEST_PATCH)
                            .ifPresent(patch -> file.put("patch", patch));
                    return file;
                })
                .toList();
    }

    /** Whether a hunk of the file's diff covers this line of the head. */
    boolean shows(String path, int line) {
        return Pattern.compile("(?m)^@@ \\S+ \\+(\\d+),(\\d+)")
                .matcher(patch(path))
                .results()
                .anyMatch(hunk -> {
                    int offset = line - Integer.parseInt(hunk.group(1));
                    return offset >= 0 && offset < Integer.parseInt(hunk.group(2));
                });
    }

    private String patch(String path) {
        List<String> before =
                git.text(git.mergeBase(base, headSha), path).lines().toList();
        List<String> after = git.text(headSha, path).lines().toList();
        return UnifiedDiffUtils.generateUnifiedDiff(path, path, before, DiffUtils.diff(before, after), 3).stream()
                .skip(2)
                .collect(Collectors.joining("\n"));
    }
}
