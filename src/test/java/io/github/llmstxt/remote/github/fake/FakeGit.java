package io.github.llmstxt.remote.github.fake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A repository's objects and branches. Blobs have git's real hashes; a tree is a flat map of paths. */
public final class FakeGit {
    public record Item(String mode, String sha) {}

    public record Node(String tree, List<String> parents, String message, String author) {}

    final Map<String, byte[]> blobs = new HashMap<>();
    final Map<String, SortedMap<String, Item>> trees = new HashMap<>();
    public final Map<String, Node> commits = new HashMap<>();
    public final Map<String, String> branches = new TreeMap<>();

    String blob(byte[] content) {
        String sha = hash("blob " + content.length + "\0", content);
        blobs.put(sha, content);
        return sha;
    }

    String tree(SortedMap<String, Item> items) {
        String sha = hash("tree " + items, new byte[0]);
        trees.put(sha, items);
        return sha;
    }

    /** Like git's, two commits of the same content differ, since they are made at different times. */
    String commit(Node node) {
        String sha = hash("commit " + commits.size() + node, new byte[0]);
        commits.put(sha, node);
        return sha;
    }

    /** A person's commit. Pairs of path and text; null text deletes, and {@code -> target} is a symlink. */
    public String push(String branch, String... pathsAndTexts) {
        String parent = branches.get(branch);
        SortedMap<String, Item> items = new TreeMap<>(parent == null ? Map.of() : items(parent));
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            String text = pathsAndTexts[i + 1];
            if (text == null) {
                items.remove(pathsAndTexts[i]);
            } else {
                String mode = text.startsWith("-> ") ? "120000" : "100644";
                items.put(
                        pathsAndTexts[i],
                        new Item(mode, blob(text.replaceFirst("^-> ", "").getBytes(UTF_8))));
            }
        }
        return push(branch, items);
    }

    /** A person's commit of every file in a folder. */
    public String pushFolder(String branch, Path folder) throws IOException {
        SortedMap<String, Item> items = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                items.put(folder.relativize(file).toString(), new Item("100644", blob(Files.readAllBytes(file))));
            }
        }
        return push(branch, items);
    }

    private String push(String branch, SortedMap<String, Item> items) {
        List<String> parents = Stream.ofNullable(branches.get(branch)).toList();
        branches.put(branch, commit(new Node(tree(items), parents, "Edit", "Pat")));
        return branches.get(branch);
    }

    /** Replaces a branch's last commit with one of other content but the same message and author. */
    public String amend(String branch, String path, String text) {
        Node last = commits.get(branches.get(branch));
        String tree = commits.get(push(branch, path, text)).tree();
        branches.put(branch, commit(new Node(tree, last.parents(), last.message(), last.author())));
        return branches.get(branch);
    }

    /** The merge of two commits, on no branch. Where both changed a file, {@code resolutions} gives its text. */
    public String merge(String base, String head, Map<String, String> resolutions) {
        SortedMap<String, Item> merged = new TreeMap<>(items(base));
        SortedMap<String, Item> fork = items(mergeBase(base, head));
        fork.keySet().stream().filter(path -> !items(head).containsKey(path)).forEach(merged::remove);
        items(head).forEach((path, item) -> {
            if (!item.equals(fork.get(path))) {
                merged.put(path, item);
            }
        });
        resolutions.forEach((path, text) -> merged.put(path, new Item("100644", blob(text.getBytes(UTF_8)))));
        return commit(new Node(tree(merged), List.of(base, head), "Merge", "GitHub"));
    }

    String mergeBase(String one, String other) {
        return history(other).stream()
                .filter(history(one)::contains)
                .findFirst()
                .orElseThrow();
    }

    /** The commit and its ancestors, nearest first. */
    public List<String> history(String commit) {
        List<String> history = new ArrayList<>(List.of(branches.getOrDefault(commit, commit)));
        for (int i = 0; i < history.size(); i++) {
            commits.get(history.get(i)).parents().stream()
                    .filter(parent -> !history.contains(parent))
                    .forEach(history::add);
        }
        return history;
    }

    public SortedMap<String, Item> items(String commitOrBranch) {
        return trees.get(commits.get(branches.getOrDefault(commitOrBranch, commitOrBranch))
                .tree());
    }

    /** Empty text if there is no such file. */
    public String text(String commitOrBranch, String path) {
        Item item = items(commitOrBranch).get(path);
        return item == null ? "" : new String(blobs.get(item.sha()), UTF_8);
    }

    /** Makes the folder hold the commit's files and nothing else. */
    public void checkOut(String commitOrBranch, Path folder) {
        try {
            Files.createDirectories(folder);
            try (Stream<Path> old = Files.walk(folder)) {
                for (Path path : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
            for (Map.Entry<String, Item> entry : items(commitOrBranch).entrySet()) {
                Path file = folder.resolve(entry.getKey());
                Files.createDirectories(file.getParent());
                if (entry.getValue().mode().equals("120000")) {
                    Files.createSymbolicLink(file, Path.of(text(commitOrBranch, entry.getKey())));
                } else {
                    Files.write(file, blobs.get(entry.getValue().sha()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String header, byte[] content) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-1");
            digest.update(header.getBytes(UTF_8));
            return HexFormat.of().formatHex(digest.digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
