package io.github.llmstxt.language.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading, paragraph, table row or code block of a converted page, for code that judges what the page says.
 *
 * @param level a heading's level; for the other kinds, how many lists and quotes it is in
 * @param markdown its text, less the marks of the heading, list, quote or alert
 */
public record TextBlock(Kind kind, int level, String markdown) {
    public enum Kind {
        HEADING,
        /** A paragraph outside any list or quote. */
        PARAGRAPH,
        /** The first paragraph of a list item. */
        ITEM,
        /** A later paragraph of a list item. */
        DETAIL,
        QUOTE,
        /** A paragraph of a note or a tip. */
        NOTE,
        /** A paragraph of any other alert. */
        WARNING,
        ROW,
        CODE
    }

    private static final Pattern ALERT_MARK = Pattern.compile("\\[!(?<name>[A-Z]++)]\\s*+");

    /** Its plain text; or nothing if it is a label, a row of links, a formula or a remark such as "Since: 2.0". */
    public String prose() {
        return Opening.prose(markdown);
    }

    static List<TextBlock> all(String text) {
        List<TextBlock> blocks = new ArrayList<>();
        Kind quote = Kind.QUOTE;
        for (Outline block = new Outline(text); block.next(); ) {
            String margin = text.substring(block.start(), block.content());
            String inline = block.inline();
            boolean isQuoted = margin.indexOf('>') >= 0;
            if (isQuoted) {
                inline = withoutQuoteMarks(inline);
                Matcher alert = inline.startsWith("[!") ? ALERT_MARK.matcher(inline) : null;
                if (alert != null && alert.lookingAt()) {
                    quote = List.of("NOTE", "TIP").contains(alert.group("name")) ? Kind.NOTE : Kind.WARNING;
                    inline = inline.substring(alert.end());
                }
            } else {
                quote = Kind.QUOTE;
            }
            Kind kind = switch (block.kind()) {
                case HEADING -> Kind.HEADING;
                case ROW -> Kind.ROW;
                case CODE -> Kind.CODE;
                case PARAGRAPH -> {
                    if (!margin.replace('>', ' ').isBlank()) {
                        yield Kind.ITEM;
                    }
                    yield isQuoted ? quote : block.depth() > 0 ? Kind.DETAIL : Kind.PARAGRAPH;
                }
            };
            if (!inline.isEmpty()) {
                blocks.add(new TextBlock(kind, kind == Kind.HEADING ? block.level() : block.depth(), inline));
            }
        }
        return blocks;
    }

    /** Those at the start of each line after the first. */
    private static String withoutQuoteMarks(String inline) {
        StringBuilder text = new StringBuilder(inline.length());
        int from = 0;
        for (int end = inline.indexOf('\n'); end >= 0; end = inline.indexOf('\n', from)) {
            text.append(inline.substring(from, end + 1));
            from = end + 1;
            while (from < inline.length() && (inline.charAt(from) == ' ' || inline.charAt(from) == '>')) {
                from++;
            }
        }
        return from == 0 ? inline : text.append(inline.substring(from)).toString();
    }
}
