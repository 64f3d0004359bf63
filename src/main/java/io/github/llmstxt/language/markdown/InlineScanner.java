package io.github.llmstxt.language.markdown;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts the text of paragraphs, headings and table rows. What it does not replace is copied as written. */
final class InlineScanner {
    enum Shape {
        PARAGRAPH,
        HEADING,
        ROW
    }

    /** The characters at which CommonMark or HTML may start something. */
    static final String TRIGGERS = "\n\\`$<[]{";

    private static final int LONGEST_BLOCK_MARK = 200;
    private static final Pattern AUTOLINK = Pattern.compile("<[A-Za-z][\\w+.-]{1,31}:[^\\s<>]*+>");
    private static final String ATTRIBUTE = "[^\\s\"'=<>]++(?:\\s*+=\\s*+(?:[^\\s\"'=<>`]++|'[^']*+'|\"[^\"]*+\"))?+";
    private static final Pattern WELL_FORMED_TAG = Pattern.compile("<[^\\s>]++(?:\\s++" + ATTRIBUTE + ")*+\\s*+>");

    private final Reading reading;
    private final String text;
    private final Output out;
    private final boolean freeIndent;
    private int[] openBrackets = new int[4];
    private int openCount;
    /** A link cannot hold a link, so a bracket before this offset can only open an image. */
    private int latestLink;

    private int autolinkEnd;
    private int position;
    private int copied;
    private int limit;
    private Shape shape = Shape.PARAGRAPH;
    private boolean endedBlock;

    InlineScanner(Reading reading, Output out, boolean freeIndent) {
        this.reading = reading;
        this.text = reading.text;
        this.out = out;
        this.freeIndent = freeIndent;
    }

    /**
     * Converts from one offset to another, and gives the offset reached: a later one if an element reaches further, or
     * the end of an earlier line if a block ended there.
     */
    int scan(int from, int to, Shape scanned) {
        position = from;
        copied = from;
        limit = to;
        shape = scanned;
        openCount = 0;
        endedBlock = false;
        boolean[] triggers = reading.dialect.inlineTriggers();
        while (position < to && !endedBlock) {
            int at = position;
            char c = text.charAt(at);
            while ((c >= triggers.length || !triggers[c]) && ++at < to) {
                c = text.charAt(at);
            }
            position = at;
            if (at < to && !applyRules(c)) {
                step(c);
            }
        }
        copyTo(position);
        return position;
    }

    void keep(int end) {
        position = end;
    }

    void replace(int start, int end, String markdown, boolean isBlocks) {
        copyTo(start);
        position = end;
        if (isBlocks && shape == Shape.PARAGRAPH) {
            out.appendRendered(Lines.trim(markdown));
            out.trimEnd();
            out.endBlock();
            position = Lines.skipSpaces(text, position);
            endedBlock = Lines.at(text, position) == '\n';
        } else if (markdown.isEmpty()) {
            closeGap(start);
        } else {
            boolean joinsBefore = isBlocks && !out.endsInSpace();
            boolean joinsAfter = isBlocks && Lines.at(text, end) > ' ';
            String added = shape == Shape.PARAGRAPH ? markdown : inLine(markdown, isBlocks);
            out.append(joinsBefore || joinsAfter ? (joinsBefore ? " " : "") + added + (joinsAfter ? " " : "") : added);
        }
        copied = position;
    }

    private String inLine(String markdown, boolean isBlocks) {
        String line = isBlocks || markdown.indexOf('\n') >= 0 ? Markup.flatten(markdown) : markdown;
        return shape == Shape.HEADING ? line.replace("<br>", " ") : Tables.escapePipes(line);
    }

    /** Whether a link's text or emphasis opens just before an offset. A space there would undo the emphasis. */
    private boolean followsOpeningMark(int offset) {
        int marks = offset;
        while (Lines.at(text, marks - 1) == '*' || Lines.at(text, marks - 1) == '_') {
            marks--;
        }
        char before = Lines.at(text, marks - 1);
        return before == '[' || (marks < offset && (before <= ' ' || before == '|' || before == '('));
    }

    private void closeGap(int start) {
        boolean opens = followsOpeningMark(start);
        if (opens && text.startsWith("**", start - 2) && text.startsWith("**", position)) {
            out.dropSuffix("**");
            position += 2;
        }
        if (out.endsInSpace() || opens) {
            position = Lines.skipSpaces(text, position);
        }
        char next = Lines.at(text, position);
        boolean closesEmphasis = (next == '*' || next == '_') && Lines.at(text, Lines.runEnd(text, position)) <= ' ';
        if (next == '\n' || next == ']' || closesEmphasis) {
            out.trimEnd();
        }
    }

    private void copyTo(int end) {
        // Text that comes to start a line must not open a fence, which would swallow all that follows.
        boolean movedToStart =
                copied < end && out.isAtLineStart() && (copied == 0 || !Lines.isFirstOnLine(text, copied));
        if (movedToStart && Markers.fenceLength(text, copied) > 0) {
            out.append("\\");
        }
        out.append(text, copied, end);
        copied = Math.max(copied, end);
    }

    private boolean applyRules(char trigger) {
        List<InlineRule> rules = reading.dialect.inlineRules(trigger);
        if (rules.isEmpty()) {
            return false;
        }
        Inline at = new Inline(reading, this, position, limit);
        for (InlineRule rule : rules) {
            if (rule.apply(at)) {
                return true;
            }
        }
        return false;
    }

    private void step(char c) {
        switch (c) {
            case '\n' -> lineBreak();
            case '\\' -> position += Markers.isPunctuation(Lines.at(text, position + 1)) ? 2 : 1;
            case '`' -> keep(Math.max(reading.lookahead.codeSpanEnd(position, limit), Lines.runEnd(text, position)));
            case '$' -> maths();
            case '<' -> angleBracket();
            case '{' -> comment();
            case '[', ']' -> bracket(c);
            default -> position++;
        }
    }

    private void lineBreak() {
        copyTo(position);
        int first = Lines.skipSpaces(text, position + 1);
        out.endLine(freeIndent ? "" : text.substring(position + 1, first));
        position = first;
        copied = first;
    }

    /** Passes over a formula. To differ from two prices, it has no space just inside its dollars, and no link, tag or code. */
    private void maths() {
        int opened = Lines.runEnd(text, position);
        boolean isDisplay = opened - position == 2;
        int close = reading.lookahead.find(isDisplay ? "$$" : "$", opened, limit);
        boolean hugged = close > 0
                && text.charAt(opened) > ' '
                && text.charAt(close - 1) > ' '
                && !Markers.isDigit(Lines.at(text, close + 1))
                && text.charAt(opened) != '{';
        if (close > 0 && (isDisplay || hugged)) {
            String formula = text.substring(opened, close);
            if (!formula.contains("](") && !formula.contains("`") && !formula.contains("</")) {
                position = close + (isDisplay ? 2 : 1);
                return;
            }
        }
        position = opened;
    }

    private void comment() {
        int end = text.startsWith("/*", Lines.skipWhitespace(text, position + 1)) ? commentEnd() : -1;
        if (end < 0) {
            position++;
            return;
        }
        if (shape == Shape.HEADING) {
            // MDX has no syntax for a heading's id, so sites write it as a comment.
            reading.conversion.noteId(text.substring(position, end).replaceAll("[{}/*#\\s]", ""));
        }
        replace(position, end, "", false);
    }

    /** Some sites read .md files as MDX. There a comment is known by ending a heading, or by standing alone. */
    private int commentEnd() {
        if (reading.dialect.hasJsx()) {
            Tag tag = reading.tags().at(position);
            return tag == null ? -1 : tag.end;
        }
        int close = reading.lookahead.find("*/}", position, limit);
        int end = close + "*/}".length();
        return close > 0 && Lines.isBlank(text, end) && (shape == Shape.HEADING || Lines.isFirstOnLine(text, position))
                ? end
                : -1;
    }

    private void angleBracket() {
        char next = Lines.at(text, position + 1);
        boolean mayBeTag = Markers.isLetter(next) || next == '/' || next == '!' || next == '>';
        Tag tag = mayBeTag ? reading.tags().at(position) : null;
        if (tag == null) {
            if (text.startsWith("<!--", position)) {
                defuse();
            } else {
                Matcher autolink = AUTOLINK.matcher(text).region(position++, limit);
                autolinkEnd = autolink.lookingAt() ? autolink.end() : 0;
            }
        } else if (tag.form == Tag.Form.COMMENT || tag.form == Tag.Form.CLOSING) {
            replace(position, tag.end, "", false);
        } else if (tag.isComplete() || isElementThoughOpen(tag)) {
            element(tag);
        } else if (Html.isRawText(tag.name) || tag.name.equals("pre")) {
            defuse();
        } else {
            position++;
        }
    }

    /** Escapes an opener that is never closed, and so would swallow the pages after this one. */
    private void defuse() {
        replace(position, position + 1, "\\<", false);
    }

    /** Tells a tag whose end was forgotten from a placeholder such as {@code <name>} or {@code <table>}. */
    private boolean isElementThoughOpen(Tag tag) {
        if (tag.hasValues()) {
            boolean isText = !reading.conversion.mayBeBlock(tag.name)
                    && !Html.isVoid(tag.name)
                    && !WELL_FORMED_TAG.matcher(text).region(tag.start, tag.end).matches();
            return !isText && (reading.conversion.isKnown(tag.name) || Lines.isFirstOnLine(text, tag.start));
        }
        return switch (tag.name) {
            case "br", "hr", "wbr", "p", "li" -> true;
            default ->
                Lines.isFirstOnLine(text, tag.start)
                        && Lines.isBlank(text, tag.end)
                        && !Html.isRawText(tag.name)
                        && reading.conversion.isKnown(tag.name);
        };
    }

    private void element(Tag tag) {
        if (tag.name.equals("br")) {
            lineBreakTag(tag);
            return;
        }
        Element element = new Element(reading, tag);
        String markdown = element.render();
        if (element.isBlock(markdown)) {
            replace(tag.start, tag.elementEnd(), markdown, true);
            return;
        }
        // Spaces just inside the tags part words, but may not stay inside emphasis or a link.
        boolean hasContent = tag.contentEnd() > tag.end;
        boolean before = hasContent && text.charAt(tag.end) == ' ' && Lines.at(text, tag.start - 1) > ' ';
        boolean after =
                hasContent && text.charAt(tag.contentEnd() - 1) == ' ' && Lines.at(text, tag.elementEnd()) > ' ';
        replace(tag.start, tag.elementEnd(), (before ? " " : "") + markdown + (after ? " " : ""), false);
    }

    private void lineBreakTag(Tag tag) {
        if (shape != Shape.PARAGRAPH) {
            replace(tag.start, tag.end, "<br>", false);
            return;
        }
        replace(tag.start, tag.end, "", false);
        position = Lines.skipSpaces(text, position);
        copied = position;
        if (!out.isAtLineStart() && position < limit) {
            out.trimEnd();
            // What follows must not be taken for a list item or a heading now that it starts a line.
            String rest = text.substring(position, Math.min(limit, position + LONGEST_BLOCK_MARK));
            boolean startsBlock = !rest.startsWith("\n")
                    && !LineScanner.plain(rest)
                            .restartAt(0, LineScanner.Kind.TEXT)
                            .nextContinuesParagraph();
            out.append(startsBlock ? "<br>" : "  ");
            if (!startsBlock) {
                out.endLine();
            }
        }
    }

    private void bracket(char c) {
        if (position < autolinkEnd) {
            position++;
        } else if (c == '[') {
            openBracket();
        } else {
            closeBracket();
        }
    }

    private void openBracket() {
        if (openCount == openBrackets.length) {
            openBrackets = Arrays.copyOf(openBrackets, openCount * 2);
        }
        openBrackets[openCount++] = position++;
    }

    private void closeBracket() {
        int close = position++;
        if (openCount == 0) {
            return;
        }
        int open = openBrackets[--openCount];
        boolean isImage = Lines.at(text, open - 1) == '!' && Lines.at(text, open - 2) != '\\';
        if (open < latestLink && !isImage) {
            return;
        }
        Destination destination = Lines.at(text, position) == '('
                ? Destination.inParentheses(text, position, limit, reading.dialect.allowsSpacesInLinks())
                : null;
        if (destination != null) {
            link(destination, reading.place(close), destination.end());
        } else if (text.charAt(open + 1) != '^') {
            reference(open, close);
        }
        latestLink = copied > close && !isImage ? open : latestLink;
    }

    private void reference(int open, int close) {
        int labelEnd = Lines.at(text, position + 1) == '^' ? -1 : Definitions.labelEnd(text, position, limit);
        boolean hasLabel = labelEnd > position + 2;
        if (!hasLabel && close - open > Definitions.LONGEST_LABEL) {
            return;
        }
        String label = hasLabel ? text.substring(position + 1, labelEnd - 1) : text.substring(open + 1, close);
        Definitions.Definition definition = reading.conversion.definition(label);
        if (definition != null) {
            link(definition.destination(), definition.place(), Math.max(labelEnd, position));
        }
    }

    /** An embedded image can outweigh the rest of a site, and says nothing to a reader of text. */
    private static String withoutPayload(String url) {
        return url.startsWith("data:") ? url.substring(0, url.indexOf(',') + 1) : url;
    }

    private void link(Destination destination, Place place, int end) {
        String url = reading.conversion.link(withoutPayload(destination.url()), place);
        String title = destination.title().isEmpty() ? "" : " " + destination.title();
        replace(position, end, "(" + url + title + ")", false);
    }
}
