package io.github.llmstxt.framework.plain;

import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.BookIncludes;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** mdBook's Markdown. As in its {@code links.rs}, includes are expanded before anything is parsed, so in code too. */
final class MdBookDialect {
    private static final Pattern HELPER = Pattern.compile("(?<escape>\\\\?)\\{\\{ *+"
            + "#(?<helper>include|rustdoc_include|playground|title) ++(?<target>[^\\s{}]++)[^{}\\n]{0,200}+}}");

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
            if (!helper.group("escape").isEmpty()) {
                expanded.append(helper.group().substring(1), place);
            } else if (helper.group("helper").equals("playground")) {
                expanded.append(
                        Markup.fence(
                                "rust",
                                included(helper.group("target"), place, conversion)
                                        .text()),
                        place);
            } else if (!helper.group("helper").equals("title")) {
                expanded.append(included(helper.group("target"), place, conversion));
            }
        }
        return copied == 0
                ? source
                : expanded.append(source.fromLine(line, text.substring(copied))).build(source.place());
    }

    /** {@code named} is a path, and after a colon an anchor's name or a range of lines. */
    private static Passage included(String named, Place place, Conversion conversion) {
        String[] parts = named.split(":", 2);
        return BookIncludes.read(
                place.file().sibling(parts[0]),
                parts.length > 1 ? parts[1] : "",
                place,
                conversion,
                excerpt -> expand(excerpt, conversion));
    }
}
