package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.language.markdown.LineScanner.Kind;

/** A list item, footnote or quote. It is converted by taking off its marks, converting the rest and putting them back. */
final class Container {
    private final Reading reading;
    private final int start;
    private final int end;
    /** The container's lines, with indentation that keeps its meaning once their marks are taken off. */
    private final String text;

    /** Reads the container that the scanner's line opens. An element that closes outside it is left out of it. */
    private Container(Reading reading, LineScanner line) {
        this.reading = reading;
        this.start = line.start();
        // Checked here, as converting level by level would read a line of endless marks again at each level.
        if (line.depth() > Limit.NESTING.value()) {
            Place place = reading.place(start);
            throw Limit.NESTING.exceeded(place.file().value(), place.line());
        }
        String source = reading.text;
        Edits margins = new Edits(source);
        int last = line.end();
        do {
            keepMeaning(line, margins);
            last = Lines.isBlank(source, line.start()) ? last : line.end();
        } while (line.next() && (line.continued() > 0 || continuesLazily(line)));
        boolean hasTag = Lines.find(source, '<', start, last) >= 0 || Lines.find(source, '{', start, last) >= 0;
        int cut = hasTag ? reading.tags().firstOutliving(start, last) : last;
        this.end = cut < last ? cut : Math.min(last + 1, source.length());
        this.text = margins.apply(start, end);
    }

    /** Converts the container that the scanner's line opens, and gives the offset after it. */
    static int convert(Reading reading, Output out, LineScanner line) {
        int width = line.outerWidth();
        Container container = new Container(reading, line);
        if (width == LineScanner.QUOTE) {
            container.quote(out);
        } else {
            container.item(out, width);
        }
        return container.end;
    }

    /** The quote on the line at an offset. */
    static Container quoteAt(Reading reading, int start) {
        LineScanner line = reading.lines().restartAt(start, Kind.BREAK);
        line.next();
        return new Container(reading, line);
    }

    int end() {
        return end;
    }

    /** A quote's lines without their marks. */
    String unquoted() {
        StringBuilder content = new StringBuilder(text.length());
        for (int line = 0; line < text.length(); line = Lines.next(text, line)) {
            int mark = Lines.skipSpaces(text, line);
            int afterMark = mark + (Lines.isSpace(Lines.at(text, mark + 1)) ? 2 : 1);
            content.append(text, Lines.at(text, mark) == '>' ? afterMark : line, Lines.next(text, line));
        }
        return content.toString();
    }

    private void quote(Output out) {
        String content = unquoted();
        String converted = reading.conversion.convertContainer(reading.passageAt(start, content));
        boolean asWritten = text.startsWith(">") && isUnchanged(content, converted, Lines.TAB);
        out.append(asWritten ? text.substring(0, endOfLastLine()) : Markup.quote(converted));
        if (converted.isEmpty()) {
            out.endBlock();
        } else {
            out.endLine();
        }
    }

    private void item(Output out, int width) {
        int first = Lines.skipSpaces(text, 0);
        int indent = Lines.width(text, 0, first);
        boolean isFootnote = text.charAt(first) == '[';
        int markerEnd = isFootnote ? Markers.footnoteMarkerEnd(text, first) : Markers.listMarkerEnd(text, first);
        int contentStart = Lines.skipSpaces(text, markerEnd);
        boolean startsWithCode = !isFootnote && Lines.width(text, 0, contentStart) > width;
        contentStart = startsWithCode ? markerEnd + 1 : contentStart;
        int second = Lines.next(text, 0);
        String firstLine = text.substring(contentStart, second);
        int columns = width;
        if (reading.dialect.indentation() == Indentation.FOUR_COLUMNS && !Markup.startsWithBlockMark(firstLine)) {
            // The first paragraph's lines may hang under its text, while the blocks after it are indented by four.
            LineScanner line = LineScanner.of(text, Indentation.FOUR_COLUMNS);
            line.next();
            int rest = Lines.next(text, line.paragraphEnd());
            int common = Lines.commonIndent(text, rest < text.length() ? rest : second, text.length());
            columns = Math.max(width, Math.min(indent + Lines.TAB, common));
        }
        String content = firstLine + Lines.dedent(text, second, text.length(), columns);
        String converted = reading.conversion.convertContainer(reading.passageAt(start, content));
        if (isUnchanged(content, converted, Lines.TAB - (columns - width)) && (indent == 0 || text.indexOf('\t') < 0)) {
            out.append(Lines.dedent(text, 0, endOfLastLine(), indent));
        } else {
            int itemWidth = isFootnote ? Lines.TAB : Math.min(width - indent, markerEnd - first + Lines.TAB);
            String marker = text.substring(first, markerEnd);
            String padded =
                    marker + " ".repeat(converted.startsWith(" ") ? 1 : Math.max(1, itemWidth - marker.length()));
            out.append(Markup.hang(padded, " ".repeat(isFootnote ? Lines.TAB : padded.length()), converted));
        }
        out.endItem();
    }

    /** Taking off marks moves tabs to other columns, and can move a mark that is mere text to where it would count. */
    private void keepMeaning(LineScanner line, Edits margins) {
        String source = reading.text;
        if (line.kind() == Kind.INDENTED && Lines.find(source, '\t', line.start(), line.content()) >= 0) {
            StringBuilder margin = new StringBuilder();
            int at = line.start();
            for (; margin.length() < line.codeColumn(); at++) {
                char c = source.charAt(at);
                margin.append(c == '\t' ? " ".repeat(Lines.TAB - margin.length() % Lines.TAB) : c);
            }
            margins.replace(line.start(), at, margin.toString());
        } else if (line.kind() == Kind.CONTINUATION
                && line.continued() == 0
                && line.isTooDeepForBlock(0)
                && Markup.startsWithBlockMark(source.substring(line.content(), line.end()))) {
            margins.replace(line.start(), line.start(), " ".repeat(Math.max(0, line.outerWidth())));
        }
    }

    /** A paragraph goes on in a line that lacks the container's marks, unless an element starts a block there. */
    private boolean continuesLazily(LineScanner line) {
        if (line.kind() != Kind.CONTINUATION) {
            return false;
        }
        Tag tag = reading.text.charAt(line.content()) == '<' ? reading.tags().at(line.content()) : null;
        return tag == null || tag.form == Tag.Form.COMMENT || !reading.conversion.mayBeBlock(tag.name);
    }

    private int endOfLastLine() {
        return text.endsWith("\n") ? text.length() - 1 : Lines.skipSpacesBack(text, text.length());
    }

    /** Whether conversion only took indentation off lines, and fewer than {@code meaningful} columns off each. */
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
