package io.github.llmstxt.language.rst;

import io.github.llmstxt.language.markdown.Excerpts;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The part of a file that an {@code include} or {@code literalinclude} asks for. Empty if it is not there. Follows
 * docutils' {@code directives/misc.py} and Sphinx's {@code directives/code.py}.
 */
final class Excerpt {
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
        return Excerpts.after(file.slice(from, Math.max(from, to)).passage(), include.option("start-after"))
                .flatMap(rest -> Excerpts.before(rest, include.option("end-before")))
                .map(SourceLines::of);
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
        String normal = ranges.replaceAll("\\s|,$", "").replace('-', ':');
        return Optional.of(SourceLines.of(Excerpts.lines(lines.passage(), normal)))
                .filter(chosen -> chosen.size() > 0);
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
