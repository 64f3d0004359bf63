package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.finding.Limit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts out the part of a file that an include asks for. Each dialect reads its own syntax, and then calls this. */
public final class Excerpts {
    private static final Pattern RANGE = Pattern.compile("(?<first>-?\\d{1,9})?(?<colon>:(?<last>-?\\d{1,9})?)?");

    private Excerpts() {}

    /**
     * The lines that ranges such as {@code :3,7,9:12,20:} name, in that order. The first line is 1, and the last is
     * -1. Numbers past the end are ignored. The text is empty if a range cannot be read.
     */
    public static Passage lines(Passage file, String ranges) {
        List<String> lines = file.text().lines().toList();
        Passage.Builder chosen = Passage.builder();
        long length = 0;
        for (String written : ranges.split(",", -1)) {
            Matcher range = RANGE.matcher(written);
            if (!range.matches()) {
                return file.withText("");
            }
            int first = lineNumber(range.group("first"), 1, lines.size());
            int last = lineNumber(range.group(range.group("colon") == null ? "first" : "last"), -1, lines.size());
            for (int index = Math.max(first, 1) - 1; index < Math.min(last, lines.size()); index++) {
                length += lines.get(index).length() + 1;
                Limit.INCLUDE_EXPANSION.check(length, file.place().file().value(), 1);
                chosen.append(file.fromLine(index, lines.get(index) + "\n"));
            }
        }
        return chosen.build(file.place());
    }

    private static int lineNumber(@Nullable String written, int fallback, int count) {
        int number = written == null ? fallback : Integer.parseInt(written);
        return number < 0 ? count + number + 1 : number;
    }

    /** What follows the first occurrence of a text; empty if there is none. */
    public static Optional<Passage> after(Passage file, String mark) {
        int at = file.text().indexOf(mark);
        return at < 0
                ? Optional.empty()
                : Optional.of(file.slice(at + mark.length(), file.text().length()));
    }

    /** What precedes the first occurrence of a text; empty if there is none. An empty mark cuts nothing. */
    public static Optional<Passage> before(Passage file, String mark) {
        int at = mark.isEmpty() ? file.text().length() : file.text().indexOf(mark);
        return at < 0 ? Optional.empty() : Optional.of(file.slice(0, at));
    }

    /**
     * Each region of that name, less the two lines that mark it. Regions may nest or overlap. An end mark that names
     * no open region ends the innermost, and a region that never ends runs to the end of the file.
     *
     * @param mark finds a mark in a line. Its group {@code name} may be empty, and {@code end} matches in end marks.
     */
    public static List<Passage> regions(Passage file, Pattern mark, String name) {
        String text = file.text();
        List<Passage> regions = new ArrayList<>();
        Set<String> openedEarlier = new HashSet<>();
        int depth = 0;
        int from = 0;
        int firstLine = 0;
        for (int start = 0, line = 0; start < text.length(); start = Lines.next(text, start), line++) {
            Matcher found = mark.matcher(text).region(start, Lines.end(text, start));
            if (!found.find()) {
                continue;
            }
            String named = found.group("name");
            boolean belongsToEarlier = openedEarlier.remove(named);
            if (found.group("end") != null) {
                if (depth > 0 && !belongsToEarlier && (--depth == 0 || named.equals(name))) {
                    regions.add(file.fromLine(firstLine, text.substring(from, start)));
                    depth = 0;
                }
            } else if (depth > 0) {
                depth++;
            } else if (named.equals(name)) {
                depth = 1;
                from = Lines.next(text, start);
                firstLine = line + 1;
            } else if (!named.isEmpty()) {
                openedEarlier.add(named);
            }
        }
        if (depth > 0) {
            regions.add(file.fromLine(firstLine, text.substring(from)));
        }
        return regions;
    }

    /** The text less the lines that hold a mark. */
    public static Passage withoutMarks(Passage file, Pattern mark) {
        Passage.Builder kept = Passage.builder();
        List<String> lines = file.text().lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            if (!mark.matcher(lines.get(index)).find()) {
                kept.append(file.fromLine(index, lines.get(index) + "\n"));
            }
        }
        return kept.build(file.place());
    }

    /**
     * The first heading whose title passes the test, with its text up to the next heading of its level or above.
     *
     * @param seesNested whether the headings in lists and quotes count too
     */
    public static Optional<Passage> section(Passage file, boolean seesNested, Predicate<String> isWanted) {
        String text = file.text();
        int start = -1;
        int level = 0;
        for (LineScanner line = LineScanner.of(text, Indentation.COMMONMARK); line.next(); ) {
            if (line.kind() != LineScanner.Kind.HEADING || (!seesNested && line.content() > line.start())) {
                continue;
            }
            int marks = Lines.runEnd(text, line.content()) - line.content();
            if (start >= 0 && marks <= level) {
                return Optional.of(file.slice(start, line.start()));
            }
            if (start < 0 && isWanted.test(text.substring(line.content() + marks, line.end()))) {
                start = line.start();
                level = marks;
            }
        }
        return start < 0 ? Optional.empty() : Optional.of(file.slice(start, text.length()));
    }
}
