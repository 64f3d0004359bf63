package io.github.llmstxt.markdown;

import io.github.llmstxt.finding.Limit;

/** Converts list items, footnotes and quotes: takes off their marks, converts what they hold, and puts them back. */
final class Containers {
    private Containers() {}

    /** Converts the list item or footnote on the line at {@code start}, and gives the offset after it. */
    static int item(Reading reading, Output out, int start, int markerEnd) {
        String text = reading.text;
        int first = Lines.skipSpaces(text, start);
        int indent = Lines.width(text, start, first);
        LineScanner line = scannerAt(reading, start);
        int width = line.outerWidth();
        int end = extent(reading, line, start);

        boolean isFootnote = text.charAt(first) == '[';
        int contentStart = Lines.skipSpaces(text, markerEnd);
        boolean hasGap = !isFootnote && Lines.width(text, start, contentStart) > width;
        contentStart = Math.min(hasGap ? markerEnd + 1 : contentStart, end);
        int second = Math.min(Lines.next(text, start), end);
        int columns = width;
        if (reading.dialect.indentation() == Indentation.FOUR_COLUMNS
                && second < end
                && !Markup.startsWithBlockMark(text.substring(contentStart, second))) {
            // The first paragraph's lines may hang under its text, while the blocks after it are indented by four.
            int rest = Lines.next(text, Markers.paragraphEnd(text, contentStart));
            columns = Math.max(
                    width, Math.min(indent + Lines.TAB, Lines.commonIndent(text, rest < end ? rest : second, end)));
        }
        String content = text.substring(contentStart, second) + Lines.dedent(text, second, end, columns);
        String converted = reading.conversion.convertContainer(reading.passageAt(start, content));
        if (isUnchanged(content, converted, Lines.TAB - (columns - width))
                && (indent == 0 || Lines.find(text, '\t', start, end) < 0)) {
            out.append(Lines.dedent(text, start, withoutLineFeed(text, end), indent));
        } else {
            int itemWidth = isFootnote ? Lines.TAB : Math.min(width - indent, markerEnd - first + Lines.TAB);
            String marker = text.substring(first, markerEnd);
            String padded =
                    marker + " ".repeat(converted.startsWith(" ") ? 1 : Math.max(1, itemWidth - marker.length()));
            out.append(Markup.hang(padded, " ".repeat(isFootnote ? Lines.TAB : padded.length()), converted));
        }
        out.endItem();
        return end;
    }

    /** Converts the quote on the line at {@code start}, and gives the offset after it. */
    static int quote(Reading reading, Output out, int start) {
        String text = reading.text;
        int end = quoteEnd(reading, start);
        String content = unquote(text, start, end);
        String converted = reading.conversion.convertContainer(reading.passageAt(start, content));
        boolean asWritten = text.charAt(start) == '>' && isUnchanged(content, converted, Lines.TAB);
        out.append(asWritten ? text.substring(start, withoutLineFeed(text, end)) : Markup.quote(converted));
        if (converted.isEmpty()) {
            out.endBlock();
        } else {
            out.endLine();
        }
        return end;
    }

    static int quoteEnd(Reading reading, int start) {
        return extent(reading, scannerAt(reading, start), start);
    }

    static String unquote(String text, int from, int to) {
        StringBuilder content = new StringBuilder(to - from);
        for (int start = from; start < to; start = Lines.next(text, start)) {
            int at = Lines.skipSpaces(text, start);
            if (Lines.at(text, at) == '>') {
                at += Lines.isSpace(Lines.at(text, at + 1)) ? 2 : 1;
            } else {
                at = start;
            }
            content.append(text, Math.min(at, to), Math.min(Lines.next(text, start), to));
        }
        return content.toString();
    }

    private static LineScanner scannerAt(Reading reading, int start) {
        Indentation indentation = reading.dialect.indentation();
        boolean strict = indentation == Indentation.COMMONMARK && Lines.indent(reading.text, start) < Lines.TAB;
        LineScanner line = new LineScanner(reading.text, start, indentation, strict);
        line.next();
        // Finding out by descending would read a line of endless marks again at each level.
        if (line.depth() > Limit.NESTING.value()) {
            Place place = reading.place(start);
            throw Limit.NESTING.exceeded(place.file().value(), place.line());
        }
        return line;
    }

    /** The end of the container that the scanner's line opens. An element that outlives it is left out of it. */
    private static int extent(Reading reading, LineScanner line, int start) {
        String text = reading.text;
        int end = line.end();
        while (line.next() && (line.continued() > 0 || continuesLazily(reading, line))) {
            if (!Lines.isBlank(text, line.start())) {
                end = line.end();
            }
        }
        boolean hasTag = Lines.find(text, '<', start, end) >= 0 || Lines.find(text, '{', start, end) >= 0;
        int cut = hasTag ? reading.tags().firstOutliving(start, end) : end;
        return cut < end ? cut : Math.min(end + 1, text.length());
    }

    private static boolean continuesLazily(Reading reading, LineScanner line) {
        if (line.kind() != LineScanner.Kind.CONTINUATION) {
            return false;
        }
        String text = reading.text;
        int first = line.content();
        if (text.charAt(first) == '<') {
            Tag tag = reading.tags().at(first);
            return tag == null || tag.form == Tag.Form.COMMENT || !reading.conversion.mayBeBlock(tag.name);
        }
        return !BlockScanner.startsDialectBlock(reading, first);
    }

    private static int withoutLineFeed(String text, int end) {
        return text.charAt(end - 1) == '\n' ? end - 1 : Lines.skipSpacesBack(text, end);
    }

    /** Whether conversion did nothing but take off indentation, and less than would mean code. */
    private static boolean isUnchanged(String content, String converted, int meaningful) {
        int from = 0;
        for (int to = 0; to < converted.length(); ) {
            int length = Lines.end(converted, to) - to;
            int surplus = Lines.end(content, from) - from - length;
            boolean same = surplus >= 0
                    && surplus < meaningful
                    && content.regionMatches(from, "   ", 0, surplus)
                    && content.regionMatches(from + surplus, converted, to, length);
            if (!same) {
                return false;
            }
            from += surplus + length + 1;
            to += length + 1;
        }
        return Lines.skipWhitespace(content, from) >= content.length();
    }
}
