package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.markdown.Lines;
import io.github.llmstxt.markdown.Passage;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A request for another file's text, in any of the syntaxes that MkDocs sites use.
 *
 * @param bases the folders in which the path is looked for, in order
 * @param part names the excerpt, or is empty for the whole file
 * @param excerpt cuts the file's text down to that part; empty if the file lacks it
 */
record Include(String path, List<RepoPath> bases, String part, Function<Passage, Optional<Passage>> excerpt) {
    private static final Pattern SNIPPET_PART =
            Pattern.compile("(.*?):((?:-?\\d*(?::-?\\d*)?,?){1,20}|[A-Za-z][\\w-]*)");
    private static final Pattern SECTION_MARK =
            Pattern.compile("(;*+)-{1,40}8<-++[ \\t]++\\[[ \\t]*+(start|end)[ \\t]*+:[ \\t]*+([\\w-]++)[ \\t]*+]");
    private static final int MAX_DIGITS = 9;

    /** {@code file}, {@code file:4:6}, {@code file:1:3,5:6} or {@code file:section}. */
    static Include snippet(String written, List<RepoPath> bases, boolean dedents) {
        Matcher parts = SNIPPET_PART.matcher(written);
        if (!parts.matches() || parts.group(2).isEmpty()) {
            return new Include(written, bases, "", Optional::of);
        }
        String part = parts.group(2);
        Function<Passage, Optional<Passage>> excerpt = Character.isLetter(part.charAt(0))
                ? text -> section(text, part)
                : text -> ranges(text, part, ":", true);
        return new Include(
                parts.group(1).strip(),
                bases,
                part,
                dedents ? excerpt.andThen(cut -> cut.map(Include::dedent)) : excerpt);
    }

    /** With ranges such as {@code 1-3,7} or {@code 1:3,7}, in which a lone number is that one line. */
    static Include lines(String path, List<RepoPath> bases, String ranges) {
        return new Include(
                path,
                bases,
                ranges,
                text -> ranges.isEmpty() ? Optional.of(text) : ranges(text, ranges, "[:-]", false));
    }

    /** What is between two marks, either of which may be empty. */
    static Include between(String path, List<RepoPath> bases, String start, String end, boolean isMarkdown) {
        return new Include(path, bases, start + end, whole -> {
            Passage file =
                    isMarkdown ? Passage.of(SourceFile.parse(whole.place().file(), whole.text())) : whole;
            int from = file.text().indexOf(start);
            int to = end.isEmpty() || from < 0 ? -1 : file.text().indexOf(end, from + start.length());
            return from < 0
                    ? Optional.empty()
                    : Optional.of(file.slice(
                            from + start.length(), to < 0 ? file.text().length() : to));
        });
    }

    /** A line that marks where a snippet's section starts or ends; null for any other. */
    static @Nullable Matcher sectionMark(String line) {
        Matcher mark = SECTION_MARK.matcher(line);
        return line.contains("8<") && mark.find() ? mark : null;
    }

    private static Passage dedent(Passage text) {
        return text.withText(Lines.dedent(text.text()));
    }

    private static Optional<Passage> section(Passage file, String name) {
        String text = file.text();
        int from = -1;
        for (int start = 0; start < text.length(); start = Lines.next(text, start)) {
            Matcher mark = sectionMark(text.substring(start, Lines.end(text, start)));
            if (mark == null || !mark.group(1).isEmpty() || !mark.group(3).equals(name)) {
                continue;
            }
            if (mark.group(2).equals("start") && from < 0) {
                from = Lines.next(text, start);
            } else if (mark.group(2).equals("end") && from >= 0) {
                return Optional.of(file.slice(from, start));
            }
        }
        return from < 0 ? Optional.empty() : Optional.of(file.slice(from, text.length()));
    }

    private static Optional<Passage> ranges(Passage file, String ranges, String dash, boolean loneNumberRunsOn) {
        int count = (int) file.text().lines().count();
        Passage.Builder chosen = Passage.builder();
        for (String range : ranges.strip().split("[, ]+", -1)) {
            String[] ends = range.split(dash, -1);
            int first = lineNumber(ends[0], 1, count);
            int last = ends.length > 1 ? lineNumber(ends[1], count, count) : loneNumberRunsOn ? count : first;
            chosen.append(file.lines(first, last));
        }
        return Optional.of(chosen.build(file.place()))
                .filter(text -> !text.text().isEmpty());
    }

    /** A negative number counts from the end. */
    private static int lineNumber(String written, int fallback, int count) {
        if (!written.matches("-?\\d{1," + MAX_DIGITS + "}")) {
            return fallback;
        }
        int number = Integer.parseInt(written);
        return number < 0 ? count + number + 1 : number;
    }
}
