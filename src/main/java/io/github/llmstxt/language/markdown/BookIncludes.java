package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * mdBook's {@code {{#include path:part}}}, as in its {@code links.rs}. Sites that moved away from mdBook keep it in
 * their fences, through a plugin of their own. As a filter it fills those, where the file exists.
 *
 * @param root what a path that starts with {@code @} is relative to
 */
public record BookIncludes(RepoPath root) implements CodeBlock.Filter {
    private static final Pattern INCLUDE =
            Pattern.compile("(?<!\\\\)\\{\\{ *+#include ++(?<path>[^\\s{}:]++)(?::(?<part>[^\\n{}]*+))? *+}}");
    private static final Pattern LINES = Pattern.compile("\\d{0,9}(?::\\d{0,9})?");
    private static final Pattern ANCHOR = Pattern.compile("ANCHOR(?<end>_END)?: *+(?<name>[\\w-]++)");

    /** Plugins take all the words after the colon for the name, where mdBook takes the first. */
    private static final Pattern LONG_ANCHOR =
            Pattern.compile("ANCHOR(?<end>_END)?: *+(?<name>[\\w-]++(?: \\w[\\w-]*+){0,8}+)");

    private static final String CALL = "()";

    @Override
    public CodeBlock apply(CodeBlock block, Conversion conversion) {
        String code = block.code().text();
        if (!code.contains("#include") || List.of("md", "markdown").contains(block.language())) {
            return block;
        }
        Edits edits = new Edits(code);
        LineCounter lines = new LineCounter(code);
        for (Matcher include = INCLUDE.matcher(code); include.find(); ) {
            String path = include.group("path");
            Place place = block.code().placeOfLine(lines.indexAt(include.start()));
            RepoPath file = path.startsWith("@")
                    ? root.resolve(path.substring(1))
                    : place.file().sibling(path);
            if (conversion.context().repository().isFile(file)) {
                String part = include.group("part") == null
                        ? ""
                        : include.group("part").strip();
                Passage text = read(file, part, place, conversion, whole -> Excerpts.withoutMarks(whole, ANCHOR));
                edits.replace(include.start(), include.end(), text.text().stripTrailing());
            }
        }
        return block.withCode(edits.apply());
    }

    /**
     * A part of a file, after {@code expand}; or nothing, with a finding.
     *
     * @param part an anchor's name, a range of lines, a function as {@code name()}, or empty for the whole file
     */
    public static Passage read(
            RepoPath file, String part, Place place, Conversion conversion, UnaryOperator<Passage> expand) {
        return conversion
                .context()
                .include(file, part, place.file(), place.line(), text -> {
                    Passage excerpt = excerpt(Passage.of(text, file, 1), part);
                    if (!part.isEmpty() && excerpt.text().isEmpty()) {
                        conversion.report(
                                SourceRule.MISSING_INCLUDE,
                                place,
                                file + " has nothing at `" + part + "`. Correct it.");
                    }
                    return expand.apply(excerpt.withText(excerpt.text().replaceFirst("\\n\\z", "")));
                })
                .orElse(Passage.at("", place));
    }

    private static Passage excerpt(Passage file, String part) {
        if (LINES.matcher(part).matches()) {
            return Excerpts.lines(file, part);
        }
        if (part.endsWith(CALL)) {
            return function(file, part.substring(0, part.length() - CALL.length()));
        }
        List<Passage> anchored = Excerpts.regions(file, LONG_ANCHOR, part);
        anchored = anchored.isEmpty() ? Excerpts.regions(file, ANCHOR, part) : anchored;
        return anchored.isEmpty() ? file.withText("") : Excerpts.withoutMarks(anchored.get(0), ANCHOR);
    }

    /** A function with its comments and attributes. In formatted code it ends at the brace that is indented alike. */
    private static Passage function(Passage file, String name) {
        List<String> lines = file.text().lines().toList();
        Pattern opening = Pattern.compile(
                "(?<margin>\\s*+)(?:[\\w()]++ ){0,4}?(?:fn|func|function) " + Pattern.quote(name) + "[(<].*");
        for (int at = 0; at < lines.size(); at++) {
            Matcher start = opening.matcher(lines.get(at));
            if (start.matches()) {
                int first = at;
                while (first > 0 && lines.get(first - 1).matches("\\s*+(?:///|#\\[).*")) {
                    first--;
                }
                int span = lines.get(at).endsWith("}")
                        ? 0
                        : lines.subList(at, lines.size()).indexOf(start.group("margin") + "}");
                return span < 0 ? file.withText("") : Excerpts.lines(file, (first + 1) + ":" + (at + span + 1));
            }
        }
        return file.withText("");
    }
}
