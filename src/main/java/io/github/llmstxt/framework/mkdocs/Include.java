package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.language.markdown.Excerpts;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Passage;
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
            Pattern.compile("(?<path>.*?):(?:(?<lines>(?:-?\\d*(?::-?\\d*)?,?){1,20})|(?<section>[A-Za-z][\\w-]*))");
    private static final String MARK =
            "-{1,40}8<-++[ \\t]++\\[[ \\t]*+(?:start|(?<end>end))[ \\t]*+:[ \\t]*+(?<name>[\\w-]++)[ \\t]*+]";
    private static final Pattern SECTION_MARK = Pattern.compile("(?<![;-])" + MARK);
    private static final Pattern ANY_SECTION_MARK = Pattern.compile("(?<escape>;*+)" + MARK);

    /** {@code file}, {@code file:4:6}, {@code file:1:3,5:6} or {@code file:section}, as in pymdownx/snippets.py. */
    static Include snippet(String written, List<RepoPath> bases, boolean dedents) {
        Matcher parts = SNIPPET_PART.matcher(written);
        if (!parts.matches() || "".equals(parts.group("lines"))) {
            return new Include(written, bases, "", Optional::of);
        }
        String part = written.substring(parts.end("path") + 1);
        // Here a lone number is the first line of the rest of the file.
        Function<Passage, Optional<Passage>> excerpt = parts.group("section") == null
                ? text -> ranges(text, part.replaceAll("(?<=^|,)-?\\d++(?!:)", "$0:"))
                : text -> Excerpts.regions(text, SECTION_MARK, part).stream().findFirst();
        return new Include(
                parts.group("path").strip(),
                bases,
                part,
                dedents ? excerpt.andThen(cut -> cut.map(Include::dedent)) : excerpt);
    }

    /** With ranges such as {@code 1-3,7} or {@code 1:3 7}, in which a lone number is that one line. */
    static Include lines(String path, List<RepoPath> bases, String ranges) {
        // mdx_include may add a column after a full stop. The whole line is kept.
        String normal =
                ranges.strip().replaceAll("\\.\\d*", "").replace('-', ':').replaceAll("[, ]+", ",");
        return new Include(path, bases, ranges, text -> ranges.isEmpty() ? Optional.of(text) : ranges(text, normal));
    }

    /** What is between two marks, either of which may be empty. */
    static Include between(String path, List<RepoPath> bases, String start, String end, boolean isMarkdown) {
        return new Include(path, bases, start + end, whole -> {
            Passage file =
                    isMarkdown ? Passage.of(SourceFile.parse(whole.place().file(), whole.text())) : whole;
            return Excerpts.after(file, start)
                    .map(rest -> Excerpts.before(rest, end).orElse(rest));
        });
    }

    /** The mark of a section's start or end in a line, or null. Semicolons in the group {@code escape} make it text. */
    static @Nullable Matcher sectionMark(String line) {
        Matcher mark = ANY_SECTION_MARK.matcher(line);
        return line.contains("8<") && mark.find() ? mark : null;
    }

    private static Passage dedent(Passage text) {
        return text.withText(Lines.dedent(text.text()));
    }

    private static Optional<Passage> ranges(Passage file, String ranges) {
        return Optional.of(Excerpts.lines(file, ranges))
                .filter(lines -> !lines.text().isEmpty());
    }
}
