package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Material's card grids: lists in whose items a rule parts the title from the text. */
final class CardGrids {
    private static final Pattern CLASS = Pattern.compile("(?<![\\w-])cards(?![\\w-])");
    private static final Pattern LINK = Pattern.compile("\\[([^\\[\\]]*+)]\\(([^\\s()]++)\\)");
    private static final Pattern BOLD = Pattern.compile("\\*\\*([^*]++)\\*\\*|__((?:[^_]|_(?!_)){1,300}+)__");
    private static final Pattern BULLET = Pattern.compile("[-*+] {1,4}+");

    private CardGrids() {}

    /** The converted content of an element with these classes, with its items as cards if it is a grid of them. */
    static String of(String classes, String markdown) {
        if (!CLASS.matcher(classes).find()) {
            return markdown;
        }
        List<String> blocks = new ArrayList<>();
        int start = 0;
        for (LineScanner line = LineScanner.plain(markdown); line.next(); ) {
            boolean endsItem = line.depth() == 0 && line.kind() != LineScanner.Kind.BLANK;
            boolean inItem = bulletAt(markdown, start).lookingAt();
            if ((inItem && endsItem)
                    || (!line.isCode() && bulletAt(markdown, line.start()).lookingAt())) {
                blocks.add(markdown.substring(start, line.start()));
                start = line.start();
            }
        }
        blocks.add(markdown.substring(start));
        return blocks.stream().map(CardGrids::asCard).collect(Collectors.joining());
    }

    private static Matcher bulletAt(String text, int offset) {
        return BULLET.matcher(text).region(offset, text.length());
    }

    /** Anything but an item with a rule in it stays as it is. */
    private static String asCard(String block) {
        Matcher bullet = bulletAt(block, 0);
        if (!bullet.lookingAt()) {
            return block;
        }
        int second = Lines.next(block, 0);
        String item = block.substring(bullet.end(), second) + Lines.dedent(block, second, block.length(), bullet.end());
        for (LineScanner line = LineScanner.plain(item); line.next(); ) {
            if (line.kind() == LineScanner.Kind.BREAK && line.depth() == 0) {
                String text = Lines.dedent(item, line.end(), item.length(), Lines.indent(item, line.start()));
                return card(item.substring(0, line.start()).strip(), Lines.trim(text))
                        + block.substring(block.stripTrailing().length());
            }
        }
        return block;
    }

    /** The card leads where its title does, else where the link on its last line does. */
    private static String card(String head, String text) {
        if (head.contains("\n")) {
            return Markup.item("-", Markup.blocks(head, text));
        }
        String title = unbolded(head.replaceFirst("^#{1,6} ", ""));
        Matcher own = LINK.matcher(title);
        if (own.matches()) {
            return Markup.card(unbolded(own.group(1)), own.group(2), text);
        }
        Matcher last = LINK.matcher(text).region(text.lastIndexOf('\n') + 1, text.length());
        boolean borrows = last.matches() && !title.isEmpty() && !title.contains("](");
        return Markup.card(title, borrows ? last.group(2) : "", text);
    }

    private static String unbolded(String inline) {
        return BOLD.matcher(inline).matches() ? inline.substring(2, inline.length() - 2) : inline;
    }
}
