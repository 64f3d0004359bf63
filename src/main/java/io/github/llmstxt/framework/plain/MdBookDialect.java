package io.github.llmstxt.framework.plain;

import io.github.llmstxt.finding.SourceRule;
import io.github.llmstxt.markdown.AttributeLists;
import io.github.llmstxt.markdown.Conversion;
import io.github.llmstxt.markdown.Dialect;
import io.github.llmstxt.markdown.Lines;
import io.github.llmstxt.markdown.Markup;
import io.github.llmstxt.markdown.Passage;
import io.github.llmstxt.markdown.Place;
import io.github.llmstxt.source.RepoPath;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** mdBook's Markdown. Its includes are expanded before anything is parsed, so in code too. */
final class MdBookDialect {
    private static final Pattern HELPER = Pattern.compile(
            "(\\\\?)\\{\\{ *+#(include|rustdoc_include|playground|title) ++([^\\s{}]++)[^{}\\n]{0,200}+}}");
    private static final Pattern LINES = Pattern.compile("(\\d{0,9})(?:(:)(\\d{0,9}))?");
    private static final Pattern ANCHOR = Pattern.compile("ANCHOR(_END)?: *+([\\w-]++)");

    static final Dialect INSTANCE = Dialect.builder()
            .pass(MdBookDialect::expand)
            .with(AttributeLists::addHeadingIdsTo)
            .build();

    private MdBookDialect() {}

    private static Passage expand(Passage source, Conversion conversion) {
        String text = source.text();
        Passage.Builder expanded = Passage.builder();
        int copied = 0;
        int line = 0;
        for (Matcher helper = HELPER.matcher(text); helper.find(); copied = helper.end()) {
            expanded.append(source.fromLine(line, text.substring(copied, helper.start())));
            line += Lines.count(text, copied, helper.start());
            Place place = source.placeOfLine(line);
            if (!helper.group(1).isEmpty()) {
                expanded.append(helper.group().substring(1), place);
            } else if (helper.group(2).equals("playground")) {
                expanded.append(
                        Markup.fence(
                                "rust",
                                included(helper.group(3), place, conversion).text()),
                        place);
            } else if (!helper.group(2).equals("title")) {
                expanded.append(included(helper.group(3), place, conversion));
            }
        }
        return copied == 0
                ? source
                : expanded.append(source.fromLine(line, text.substring(copied))).build(source.place());
    }

    /** {@code named} is a path, and after a colon an anchor's name or a range of lines. */
    private static Passage included(String named, Place place, Conversion conversion) {
        String[] parts = named.split(":", 2);
        RepoPath file = place.file().sibling(parts[0]);
        String part = parts.length > 1 ? parts[1] : "";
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
                    return expand(excerpt.withText(excerpt.text().replaceFirst("\\n\\z", "")), conversion);
                })
                .orElse(Passage.at("", place));
    }

    private static Passage excerpt(Passage file, String part) {
        Matcher range = LINES.matcher(part);
        if (!range.matches()) {
            return anchored(file, part);
        }
        String last = range.group(2) == null ? range.group(1) : range.group(3);
        return file.lines(
                range.group(1).isEmpty() ? 1 : Integer.parseInt(range.group(1)),
                last.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(last));
    }

    /** The lines between an anchor's marks, less those of other anchors. */
    private static Passage anchored(Passage file, String name) {
        Passage.Builder kept = Passage.builder();
        List<String> lines = file.text().lines().toList();
        boolean inside = false;
        for (int index = 0; index < lines.size(); index++) {
            Matcher mark = ANCHOR.matcher(lines.get(index));
            if (!mark.find()) {
                kept.append(inside ? lines.get(index) + "\n" : "", file.placeOfLine(index));
            } else if (mark.group(2).equals(name) && mark.group(1) == null) {
                inside = true;
            } else if (mark.group(2).equals(name) && inside) {
                break;
            }
        }
        return kept.build(file.place());
    }
}
