package io.github.llmstxt.rst;

import io.github.llmstxt.finding.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The part of a file that an {@code include} or {@code literalinclude} asks for. Empty if it is not there. */
final class Excerpt {
    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})?\\s*(-)?\\s*(\\d{1,9})?\\s*");

    private Excerpt() {}

    static boolean isCode(Directive include) {
        return include.has("literal") || include.has("code");
    }

    static Syntax syntax(Directive include, Syntax around) {
        String parser = include.option("parser");
        if (parser.isEmpty()) {
            return include.name().equals("mdinclude") ? Syntax.MYST : around;
        }
        return parser.equals("rst") || parser.equalsIgnoreCase("restructuredtext") ? Syntax.RST : Syntax.MYST;
    }

    /** An {@code include} counts lines from zero as Python slices do, and cuts at its markers even within a line. */
    static Optional<SourceLines> ofInclude(SourceLines file, Directive include) {
        int from = index(include.number("start-line").orElse(0), file);
        int to = index(include.number("end-line").orElse(Integer.MAX_VALUE), file);
        SourceLines lines = file.slice(from, Math.max(from, to));
        String text = lines.joined();
        String after = include.option("start-after");
        String before = include.option("end-before");
        int marker = text.indexOf(after);
        int start = marker + after.length();
        int end = before.isEmpty() ? text.length() : text.indexOf(before, start);
        if (marker < 0 || end < 0) {
            return Optional.empty();
        }
        int skipped = (int) text.chars().limit(start).filter(c -> c == '\n').count();
        return Optional.of(SourceLines.of(file.file(), lines.firstLine() + skipped, text.substring(start, end)));
    }

    private static int index(int position, SourceLines file) {
        int skippedFrontMatter = file.firstLine() - 1;
        return Math.max(
                0, position < 0 ? file.size() + position : Math.min(position - skippedFrontMatter, file.size()));
    }

    static Optional<SourceLines> ofCode(SourceLines file, Directive include) {
        return pythonObject(file, include.option("pyobject"))
                .flatMap(lines -> start(lines, include.option("start-at"), 0))
                .flatMap(lines -> start(lines, include.option("start-after"), 1))
                .flatMap(lines -> end(lines, include.option("end-at"), 1))
                .flatMap(lines -> end(lines, include.option("end-before"), 0))
                .flatMap(lines -> numbered(lines, include.option("lines")));
    }

    private static Optional<SourceLines> start(SourceLines lines, String marker, int skip) {
        return marker.isEmpty()
                ? Optional.of(lines)
                : find(lines, 0, line -> line.contains(marker)).map(at -> lines.from(at + skip));
    }

    /** Sphinx does not look for {@code end-before} on the first line. */
    private static Optional<SourceLines> end(SourceLines lines, String marker, int keep) {
        return marker.isEmpty()
                ? Optional.of(lines)
                : find(lines, 1 - keep, line -> line.contains(marker)).map(at -> lines.slice(0, at + keep));
    }

    private static Optional<SourceLines> numbered(SourceLines lines, String ranges) {
        if (ranges.isEmpty()) {
            return Optional.of(lines);
        }
        List<String> chosen = new ArrayList<>();
        for (String part : ranges.split(",")) {
            Matcher range = RANGE.matcher(part.strip());
            if (!range.matches()) {
                return Optional.empty();
            }
            int first = range.group(1) == null ? 1 : Math.max(1, Integer.parseInt(range.group(1)));
            int last = range.group(3) != null
                    ? Integer.parseInt(range.group(3))
                    : range.group(2) == null ? first : lines.size();
            chosen.addAll(
                    lines.slice(0, Math.min(last, lines.size())).from(first - 1).text());
            Limit.INCLUDE_EXPANSION.check(chosen.size(), lines.file().value(), 1);
        }
        return chosen.isEmpty()
                ? Optional.empty()
                : Optional.of(new SourceLines(lines.file(), lines.firstLine(), chosen));
    }

    private static Optional<SourceLines> pythonObject(SourceLines file, String dottedName) {
        Optional<SourceLines> scope = Optional.of(file);
        for (String name : dottedName.isEmpty() ? new String[0] : dottedName.split("\\.")) {
            scope = scope.flatMap(lines -> definition(lines, name));
        }
        return scope;
    }

    /** The least indented definition of that name, with its decorators. */
    private static Optional<SourceLines> definition(SourceLines lines, String name) {
        Pattern header = Pattern.compile("\\s*+(?:async def|def|class) +" + Pattern.quote(name) + "\\b");
        return IntStream.range(0, lines.size())
                .filter(at -> header.matcher(lines.get(at)).lookingAt())
                .boxed()
                .min(Comparator.comparingInt(at -> SourceLines.indentOf(lines.get(at))))
                .map(at -> {
                    int indent = SourceLines.indentOf(lines.get(at));
                    int from = at;
                    while (from > 0 && lines.get(from - 1).strip().startsWith("@")) {
                        from--;
                    }
                    int to = find(
                                    lines,
                                    at + 1,
                                    line -> !line.isBlank()
                                            && SourceLines.indentOf(line) <= indent
                                            && !line.strip().startsWith(")"))
                            .orElse(lines.size());
                    return lines.slice(from, to).trimmed();
                });
    }

    private static Optional<Integer> find(SourceLines lines, int from, Predicate<String> wanted) {
        return IntStream.range(from, lines.size())
                .filter(at -> wanted.test(lines.get(at)))
                .boxed()
                .findFirst();
    }
}
