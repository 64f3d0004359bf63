package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.language.markdown.AlertKind;
import io.github.llmstxt.language.markdown.Block;
import io.github.llmstxt.language.markdown.BlockRule;
import io.github.llmstxt.language.markdown.Component;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import java.util.regex.Pattern;

/**
 * Admonitions, tabs, {@code ///} blocks, definition lists and the other blocks of Python-Markdown's extensions. Follows
 * pymdownx's {@code details.py}, {@code tabbed.py} and {@code blocks/block.py}.
 */
final class MaterialBlocks {
    private static final String ADMONITION =
            "(?:!!!|\\?\\?\\?\\+?) *+(?=[\\w\"])(?<type>[\\w-]*+)(?<words>[^\"]*+)(?:\"(?<title>.*)\")?";
    private static final String TAB = "===[+!]{0,2} +\"(?<title>.*)\"";
    private static final String SLASH_BLOCK = "(?<slashes>/{3,}+) *+(?<name>[\\w-]*+) *+(?:\\| *+(?<title>.*))?";
    private static final Pattern OPTION = Pattern.compile(" {4}(?:[\\w-]+:(?: .*)?|[ -].*)");

    private static final Pattern BLOCK_START = Pattern.compile("[:#<>|]|```|~~~|!!!|\\?\\?\\?|===|///");

    private MaterialBlocks() {}

    static void addTo(Dialect.Builder dialect) {
        dialect.block(BlockRule.of("!?", ADMONITION, MaterialBlocks::admonition).indenting())
                .block(BlockRule.of("=", TAB, tab -> Markup.labelled(tab.inline(tab.group("title")), indented(tab)))
                        .indenting())
                .block(BlockRule.of("/", SLASH_BLOCK, MaterialBlocks::slashBlock))
                .block(BlockRule.of(":", ":[ \\t]++(.*)", MaterialBlocks::definition)
                        .indenting())
                .block(BlockRule.of(
                        "*",
                        "\\*\\[([^\\]]+)] ?: *(.*)",
                        term -> Markup.card(term.group(1), "", term.inline(term.group(2)))))
                .block(BlockRule.of("[", "\\[TOC]", contents -> ""))
                .block(BlockRule.of("#", "(#{1,6})\\u00A0?(\\p{L}.*)", MaterialBlocks::tightHeading)
                        .notInParagraph())
                .component(
                        "div",
                        Component.block(
                                div -> CardGrids.of(div.attribute("class").orElse(""), div.content())));
    }

    private static String indented(Block block) {
        return block.conversion().convert(block.takeIndented());
    }

    /** Further words are classes, but authors often mean them as the title, and would not want them lost. */
    private static String admonition(Block block) {
        String words = block.group("words").strip();
        boolean areClasses = words.matches("[a-z -]{0,24}");
        String title = block.group("title").isEmpty() && !areClasses ? words : block.group("title");
        return Markup.alert(
                areClasses && AlertKind.warns(words) ? words : block.group("type"),
                block.inline(title),
                indented(block));
    }

    private static String slashBlock(Block block) {
        String slashes = block.group("slashes");
        String name = block.group("name");
        if (name.isEmpty()) {
            return "";
        }
        Passage body = block.takeUntil(line -> line.equals(slashes));
        String text = body.text();
        String type = name.equals("admonition") ? "note" : name;
        int start = 0;
        while (start < text.length()
                && OPTION.matcher(text).region(start, Lines.end(text, start)).matches()) {
            String option = text.substring(start, Lines.end(text, start)).strip();
            type = option.startsWith("type:")
                    ? option.substring("type:".length()).strip()
                    : type;
            start = Lines.next(text, start);
        }
        String content = block.conversion().convert(body.slice(start, text.length()));
        return switch (name) {
            case "html" -> CardGrids.of(block.group("title"), content);
            case "define", "fancylists", "caption", "figure-caption", "table-caption" -> content;
            case "tab", "details" -> Markup.custom(type, block.inline(block.group("title")), content);
            default -> Markup.alert(type, block.inline(block.group("title")), content);
        };
    }

    private static String definition(Block block) {
        Passage.Builder text = Passage.builder().append(block.group(1) + "\n", block.place());
        Passage indented = block.takeIndented();
        if (indented.text().isEmpty()) {
            // The first paragraph may run on at the margin, before the indented rest.
            text.append(block.takeWhile(
                    line -> !line.isEmpty() && !BLOCK_START.matcher(line).lookingAt()));
            indented = block.takeIndented();
        }
        return block.conversion().convert(text.append(indented).build(block.place()));
    }

    private static String tightHeading(Block block) {
        return Markup.heading(block.group(1).length(), block.inline(block.group(2)));
    }
}
