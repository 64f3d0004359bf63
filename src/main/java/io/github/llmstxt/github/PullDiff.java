package io.github.llmstxt.github;

import io.github.llmstxt.finding.Finding;
import io.github.llmstxt.source.RepoPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kohsuke.github.GHPullRequestFileDetail;

/** The files that a pull request changes, and the lines in them that can take a review comment. */
public final class PullDiff {
    private static final Pattern HUNK = Pattern.compile("@@ -\\S+ \\+(\\d{1,9})");

    private final List<GHPullRequestFileDetail> files;
    private final Map<String, GHPullRequestFileDetail> byPath = new HashMap<>();
    private final Map<String, Map<Integer, Place>> placesByPath = new HashMap<>();

    /** Where a line of the new file is in the diff. */
    public enum Place {
        ADDED,
        CONTEXT,
        OUTSIDE
    }

    PullDiff(List<GHPullRequestFileDetail> files) {
        this.files = files;
        files.forEach(file -> byPath.put(file.getFilename(), file));
    }

    public boolean addsOrRemovesFiles() {
        return files.stream().anyMatch(file -> !file.getStatus().equals("modified"));
    }

    /** The base with the pull request's version of every file that it changes. */
    public Snapshot appliedTo(Snapshot base) {
        SortedMap<RepoPath, Snapshot.Item> items = new TreeMap<>(base.items());
        for (GHPullRequestFileDetail file : files) {
            if (file.getStatus().equals("renamed")) {
                items.remove(RepoPath.of(file.getPreviousFilename()));
            }
        }
        for (GHPullRequestFileDetail file : files) {
            RepoPath path = RepoPath.of(file.getFilename());
            if (file.getStatus().equals("removed")) {
                items.remove(path);
            } else if (file.getSha() != null && path.value().equals(file.getFilename())) {
                items.put(path, new Snapshot.Item(Snapshot.FILE_MODE, file.getSha(), 0));
            }
        }
        return new Snapshot(items);
    }

    /**
     * Where a finding is. The diff counts lines in the head's file, so a finding in a file that the merge changed
     * further is outside it: a suggestion there could replace the wrong line.
     *
     * @param checked the commit that the finding was made in
     */
    public Place place(Finding finding, Snapshot checked) {
        GHPullRequestFileDetail file = byPath.get(finding.path());
        if (file == null
                || file.getPatch() == null
                || !checked.sha(RepoPath.of(finding.path())).equals(file.getSha())) {
            return Place.OUTSIDE;
        }
        return placesByPath
                .computeIfAbsent(finding.path(), path -> places(file.getPatch()))
                .getOrDefault(finding.line(), Place.OUTSIDE);
    }

    static Map<Integer, Place> places(String patch) {
        Map<Integer, Place> places = new HashMap<>();
        int number = 0;
        for (String line : patch.split("\n")) {
            Matcher hunk = HUNK.matcher(line);
            if (hunk.lookingAt()) {
                number = Integer.parseInt(hunk.group(1));
            } else if (number > 0 && (line.startsWith("+") || line.startsWith(" "))) {
                places.put(number++, line.startsWith("+") ? Place.ADDED : Place.CONTEXT);
            }
        }
        return places;
    }
}
