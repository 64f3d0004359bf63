package io.github.llmstxt.remote.github;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One file's changes in a pull request: the hunks of a unified diff, as GitHub gives them. */
record Patch(List<Hunk> hunks) {
    private static final Pattern HEADER = Pattern.compile("@@ -(\\d{1,9})\\S* \\+(\\d{1,9})");
    private static final Pattern AFTER_LINE_FEED = Pattern.compile("(?<=\n)");

    /** Each line keeps its sign and its line end. */
    record Hunk(int oldStart, int newStart, List<String> lines) {
        private List<String> without(char sign) {
            return lines.stream()
                    .filter(line -> line.charAt(0) != sign)
                    .map(line -> line.substring(1))
                    .toList();
        }
    }

    /** Replaces {@code from}, which is expected at a line counted from 1, by {@code to}. */
    private record Edit(int line, List<String> from, List<String> to) {}

    static Patch parse(String patch) {
        List<Hunk> hunks = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (String line : patch.split("\n")) {
            Matcher header = HEADER.matcher(line);
            if (header.lookingAt()) {
                lines = new ArrayList<>();
                hunks.add(new Hunk(Integer.parseInt(header.group(1)), Integer.parseInt(header.group(2)), lines));
            } else if (!line.startsWith("\\")) {
                lines.add((line.isEmpty() ? " " : line) + "\n");
            } else if (!lines.isEmpty()) {
                // "\ No newline at end of file"
                lines.add(lines.remove(lines.size() - 1).replace("\n", ""));
            }
        }
        return new Patch(hunks);
    }

    /** The lines of the new file that the diff shows. */
    Map<Integer, PullDiff.Place> places() {
        Map<Integer, PullDiff.Place> places = new HashMap<>();
        for (Hunk hunk : hunks) {
            int number = hunk.newStart();
            for (String line : hunk.lines()) {
                if (!line.startsWith("-")) {
                    places.put(number++, line.startsWith("+") ? PullDiff.Place.ADDED : PullDiff.Place.CONTEXT);
                }
            }
        }
        return places;
    }

    /** Empty if the text lacks the lines of some hunk. */
    Optional<String> apply(String before) {
        return edit(before, hunk -> new Edit(hunk.oldStart(), hunk.without('+'), hunk.without('-')));
    }

    /** Empty if the text lacks the lines of some hunk. */
    Optional<String> undo(String after) {
        return edit(after, hunk -> new Edit(hunk.newStart(), hunk.without('-'), hunk.without('+')));
    }

    private Optional<String> edit(String text, Function<Hunk, Edit> direction) {
        List<String> lines = text.isEmpty() ? List.of() : List.of(AFTER_LINE_FEED.split(text));
        List<String> result = new ArrayList<>();
        int done = 0;
        for (Hunk hunk : hunks) {
            Edit edit = direction.apply(hunk);
            int start = locate(edit, lines, done);
            if (start < 0) {
                return Optional.empty();
            }
            result.addAll(lines.subList(done, start));
            result.addAll(edit.to());
            done = start + edit.from().size();
        }
        result.addAll(lines.subList(done, lines.size()));
        return Optional.of(String.join("", result));
    }

    /** Where the diff says, or further on or back where a merge has shifted the lines; -1 if nowhere. */
    private static int locate(Edit edit, List<String> lines, int earliest) {
        int expected = Math.min(Math.max(earliest, edit.line() - 1), lines.size());
        int end = expected + edit.from().size();
        if (end <= lines.size() && lines.subList(expected, end).equals(edit.from())) {
            return expected;
        }
        int offset = Collections.indexOfSubList(lines.subList(earliest, lines.size()), edit.from());
        return offset < 0 ? -1 : earliest + offset;
    }
}
