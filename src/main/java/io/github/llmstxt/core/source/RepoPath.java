package io.github.llmstxt.core.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/**
 * A normalised, slash-separated path from the repository's root. It may lead outside ({@code ../x}), so that it can
 * be named in a finding; {@link Repository} never reads such a path.
 */
public record RepoPath(String value) implements Comparable<RepoPath> {
    public static final RepoPath ROOT = new RepoPath("");

    public RepoPath {
        value = normalize(value);
    }

    public static RepoPath of(String path) {
        return new RepoPath(path);
    }

    /** Appends a path. A leading slash means this folder, not the machine's root. */
    public RepoPath resolve(String relative) {
        return new RepoPath(value.isEmpty() ? relative : value + "/" + relative);
    }

    public RepoPath sibling(String relative) {
        return parent().resolve(relative);
    }

    /** The root's parent is the root. */
    public RepoPath parent() {
        return new RepoPath(value.substring(0, Math.max(0, value.lastIndexOf('/'))));
    }

    public String name() {
        return value.substring(value.lastIndexOf('/') + 1);
    }

    /** The name less its last extension. */
    public String stem() {
        String name = name();
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** In lower case and without the dot; empty if there is none. */
    public String extension() {
        String name = name();
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    public List<String> segments() {
        return isRoot() ? List.of() : List.of(value.split("/"));
    }

    public boolean isRoot() {
        return value.isEmpty();
    }

    /** Whether this is {@code folder} or lies below it. */
    public boolean isWithin(RepoPath folder) {
        if (folder.isRoot()) {
            return !leavesRepository();
        }
        return value.startsWith(folder.value)
                && (value.length() == folder.value.length() || value.charAt(folder.value.length()) == '/');
    }

    /** The way from {@code folder} to here, with {@code ../} where needed. */
    public String relativeTo(RepoPath folder) {
        if (folder.isRoot()) {
            return value;
        }
        if (isWithin(folder)) {
            return value.substring(Math.min(value.length(), folder.value.length() + 1));
        }
        return "../" + relativeTo(folder.parent());
    }

    /** Whether the path, by its text alone, leaves the repository or enters a {@code .git} folder. */
    public boolean isForbidden() {
        return leavesRepository()
                || ("/" + value + "/").toLowerCase(Locale.ROOT).contains("/.git/");
    }

    private boolean leavesRepository() {
        return value.equals("..") || value.startsWith("../");
    }

    @Override
    public int compareTo(RepoPath other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return isRoot() ? "." : value;
    }

    private static String normalize(String path) {
        boolean edgesAreClean = !path.startsWith(".") && !path.startsWith("/") && !path.endsWith("/");
        if (edgesAreClean && !path.contains("/.") && !path.contains("//") && path.indexOf('\\') < 0) {
            return path;
        }
        Deque<String> kept = new ArrayDeque<>();
        for (String segment : path.replace('\\', '/').split("/")) {
            if (segment.equals("..") && !kept.isEmpty() && !kept.getLast().equals("..")) {
                kept.removeLast();
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                kept.addLast(segment);
            }
        }
        return String.join("/", kept);
    }
}
