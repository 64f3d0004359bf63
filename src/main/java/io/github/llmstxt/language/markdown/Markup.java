package io.github.llmstxt.language.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes the output's forms, so that every converter gives the same ones. Arguments are finished Markdown unless
 * they are said to be plain, and empty text means "none". No result has a line feed at its end.
 */
public final class Markup {
    private static final int DEEPEST_HEADING = 6;

    private Markup() {}

    /** Plain text with as few escapes as keep it from being read as inline Markdown. */
    public static String escape(String plain) {
        StringBuilder safe = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            char before = Lines.at(plain, i - 1);
            char after = Lines.at(plain, i + 1);
            boolean active = switch (c) {
                case '`', '[', ']' -> true;
                case '\\' -> after == '\n' || Markers.isPunctuation(after);
                case '*' -> before > ' ' || after > ' ';
                case '_' ->
                    (before > ' ' || after > ' ')
                            && !(Character.isLetterOrDigit(before) && Character.isLetterOrDigit(after));
                case '~' -> before == '~' || after == '~';
                case '<' -> Markers.isLetter(after) || after == '/' || after == '!' || after == '?';
                case '&' -> Html.referenceEnd(plain, i) > 0;
                default -> false;
            };
            safe.append(active ? "\\" : "").append(c);
        }
        return safe.toString();
    }

    /** Keeps a paragraph's first line from being read as a heading, list item, quote, rule or fence. */
    public static String escapeStart(String inline) {
        int markerEnd = Markers.listMarkerEnd(inline, 0);
        if (markerEnd > 1) {
            return inline.substring(0, markerEnd - 1) + "\\" + inline.substring(markerEnd - 1);
        }
        return startsWithBlockMark(inline) || Markers.isUnderline(inline, 0) ? "\\" + inline : inline;
    }

    /** Text with one space for each run of white space, and none at its edges. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int at = Lines.skipWhitespace(text, 0); at < text.length(); ) {
            int end = at;
            while (end < text.length() && text.charAt(end) > ' ') {
                end++;
            }
            line.append(line.isEmpty() ? "" : " ").append(text, at, end);
            at = Lines.skipWhitespace(text, end);
        }
        return line.toString();
    }

    /** Blocks with a blank line between each two; empty ones are left out. */
    public static String blocks(String... blocks) {
        StringJoiner joined = new StringJoiner("\n\n");
        for (String block : blocks) {
            if (!block.isBlank()) {
                joined.add(block);
            }
        }
        return joined.toString();
    }

    /** A code span of plain text. */
    public static String code(String plain) {
        if (plain.isEmpty()) {
            return "";
        }
        String ticks = "`".repeat(longestRun(plain, '`') + 1);
        String pad = plain.startsWith("`") || plain.endsWith("`") ? " " : "";
        return ticks + pad + plain.replace('\n', ' ') + pad + ticks;
    }

    /** A fenced block of plain text, with a fence that the text cannot close. */
    public static String fence(String info, String code) {
        return fence(info.indexOf('`') < 0 ? "```" : "~~~", oneLine(info), code);
    }

    static String fence(String shortest, String info, String code) {
        char mark = shortest.charAt(0);
        int length = shortest.length();
        for (int at = code.indexOf(shortest); at >= 0; at = code.indexOf(shortest, Lines.runEnd(code, at))) {
            if (Lines.isFirstOnLine(code, at) && Markers.closesFence(code, at, mark, length)) {
                length = Lines.runEnd(code, at) - at + 1;
            }
        }
        String fence =
                length == shortest.length() ? shortest : String.valueOf(mark).repeat(length);
        return fence + info + "\n" + code + (code.isEmpty() || code.endsWith("\n") ? "" : "\n") + fence;
    }

    public static String heading(int level, String inline) {
        return inline.isBlank() ? "" : "#".repeat(Math.min(Math.max(level, 1), DEEPEST_HEADING)) + " " + inline;
    }

    public static String bold(String inline) {
        if (inline.isEmpty()) {
            return "";
        }
        boolean hasBold = inline.contains("**") && inline.indexOf('`') < 0;
        return inline.startsWith("**") && inline.endsWith("**")
                ? inline
                : (inline.startsWith("* ") ? "**\\" : "**") + (hasBold ? inline.replace("**", "") : inline) + "**";
    }

    /** {@code url} is already resolved. Text that is itself a link stays, and the new link follows it. */
    public static String link(String inline, String url) {
        if (inline.contains("](") && !inline.contains("![")) {
            return inline + " (" + link("", url) + ")";
        }
        return "[" + (inline.isEmpty() ? url : inline) + "](" + url + ")";
    }

    public static String image(String alt, String url) {
        return "![" + alt + "](" + url + ")";
    }

    public static String quote(String blocks) {
        return blocks.isEmpty() ? "" : hang("> ", "> ", blocks);
    }

    /** A list item, with a marker such as {@code -} or {@code 1.}. */
    public static String item(String marker, String blocks) {
        return hang(marker + " ", " ".repeat(marker.length() + 1), blocks);
    }

    /**
     * One of GitHub's five alerts. {@code type} is any generator's name for one, such as {@code danger}; a type that
     * says more than its alert does, such as {@code example}, serves as the title where there is none, and a
     * site's own type goes before the title.
     */
    public static String alert(String type, String title, String blocks) {
        AlertKind kind = AlertKind.of(type);
        String label = kind.label(type, title);
        String body = labelled(label.equalsIgnoreCase(kind.name()) ? "" : label, blocks);
        if (body.isEmpty()) {
            return "";
        }
        // Directly under the marker, most blocks but a paragraph would be misread or would misread it.
        boolean needsGap = body.charAt(0) <= ' ' || (startsWithBlockMark(body) && Markers.fenceLength(body, 0) == 0);
        return quote("[!" + kind + "]\n" + (needsGap ? "\n" : "") + body);
    }

    /** A block that nothing knows: a warning under its name if that name warns, else a label and the content. */
    public static String custom(String name, String title, String blocks) {
        return AlertKind.warns(name) ? alert(name, title, blocks) : labelled(title, blocks);
    }

    /** A tab, or details: a bold label, then unindented content. */
    public static String labelled(String label, String blocks) {
        return blocks(bold(label), blocks);
    }

    /** One of several steps; a number of 0 is left out. */
    public static String step(int number, String title, String blocks) {
        String prefix = number == 0 ? "" : "Step " + number + (title.isEmpty() ? "" : ": ");
        return labelled(title.regionMatches(true, 0, "Step ", 0, 5) ? title : prefix + title, blocks);
    }

    /** A list item with a link, or a bold title if there is no URL, and a description. */
    public static String card(String title, String url, String description) {
        return described(url.isEmpty() ? bold(title) : link(title, url), description);
    }

    /** A card with no title of its own: the first paragraph or heading of its content serves as one. */
    public static String cardOf(String url, String content) {
        if (url.isEmpty()) {
            return content;
        }
        List<String> parts = new ArrayList<>(List.of(content.split("\n\n", 3)));
        int first = parts.size() > 1 && parts.get(0).startsWith("![") ? 1 : 0;
        String lead = parts.get(first);
        int level = Markers.headingLevel(lead, 0);
        if (level == 0 && startsWithBlockMark(lead)) {
            return card("", url, content);
        }
        parts.remove(first);
        if (first == 1) {
            parts.add(parts.remove(0));
        }
        String title = oneLine(lead.substring(level));
        boolean isBold = title.startsWith("**") && title.indexOf("**", 2) == title.length() - 2;
        return card(isBold ? title.substring(2, title.length() - 2) : title, url, blocks(parts.toArray(String[]::new)));
    }

    /** A parameter or property with a plain name, such as {@code - `limit` (integer, required): How many.} */
    public static String field(String name, List<String> facts, String description) {
        String lead = code(name) + (facts.isEmpty() ? "" : " (" + String.join(", ", facts) + ")");
        return described(lead.strip(), description);
    }

    /**
     * A table, whose cells may hold several blocks and whose header may be empty. One with a fence or another table
     * in a cell cannot be a Markdown table, and becomes a run of labelled cells.
     */
    public static String table(List<String> header, List<List<String>> rows) {
        return Tables.write(header, rows);
    }

    /** Blocks as one line, with {@code <br>} between them and code spans for their fences. */
    public static String flatten(String blocks) {
        return Tables.flatten(blocks);
    }

    /** The lines of some blocks, the first after one prefix and the others after another. */
    static String hang(String first, String further, String blocks) {
        StringBuilder lines = new StringBuilder(blocks.length() + blocks.length() / 8 + first.length());
        String bare = further.stripTrailing();
        lines.append(blocks.isEmpty() ? first.stripTrailing() : first);
        for (int start = 0; start < blocks.length(); ) {
            int next = Lines.next(blocks, start);
            if (start > 0) {
                lines.append(blocks.charAt(start) == '\n' ? bare : further);
            }
            lines.append(blocks.substring(start, next));
            start = next;
        }
        return lines.toString();
    }

    static boolean startsWithBlockMark(String markdown) {
        return markdown.startsWith(">")
                || markdown.startsWith("|")
                || Markers.headingLevel(markdown, 0) > 0
                || Markers.fenceLength(markdown, 0) > 0
                || Markers.listMarkerEnd(markdown, 0) > 0
                || Markers.isThematicBreak(markdown, 0);
    }

    private static String described(String lead, String description) {
        if (lead.isEmpty() || description.isEmpty()) {
            return lead.isEmpty() && description.isEmpty() ? "" : item("-", lead + description);
        }
        boolean apart = startsWithBlockMark(description) || description.charAt(0) <= ' ';
        return item("-", lead + (apart ? "\n\n" : ": ") + description);
    }

    private static int longestRun(String text, char mark) {
        int longest = 0;
        for (int at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, Lines.runEnd(text, at))) {
            longest = Math.max(longest, Lines.runEnd(text, at) - at);
        }
        return longest;
    }
}
