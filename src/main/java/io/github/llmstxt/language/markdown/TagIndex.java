package io.github.llmstxt.language.markdown;

import io.github.llmstxt.language.markdown.LineScanner.IndentedCode;
import io.github.llmstxt.language.markdown.LineScanner.Kind;
import io.github.llmstxt.language.markdown.Reading.Parent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tags and comments of a passage that are outside code, each opening tag paired with its closing one. It also notes
 * the link definitions that it passes, as those in a comment or a script do not count.
 */
final class TagIndex {
    private final String text;
    private final boolean jsx;
    private final Lookahead lookahead;
    private final List<Tag> tags = new ArrayList<>();
    private final Deque<Tag> open = new ArrayDeque<>();
    private final Map<String, Integer> openCounts = new HashMap<>();
    private final List<Integer> definitions = new ArrayList<>();
    private final List<Integer> indentedDefinitions = new ArrayList<>();
    private int paragraphEnd;
    private int deepest;

    /** Reads as far as the last tag, or to the offset {@code atLeastTo} if that is further. */
    TagIndex(String text, Dialect dialect, Parent parent, int atLeastTo) {
        this.text = text;
        this.jsx = dialect.hasJsx();
        this.lookahead = new Lookahead(text);
        int lastTag = Math.max(text.lastIndexOf('<'), jsx ? text.lastIndexOf("{/*") : -1);
        int last = Math.max(lastTag, atLeastTo);
        boolean hasMargin = parent != Parent.ELEMENT && parent != Parent.PHRASE;
        LineScanner line = new LineScanner(text, dialect.indentation(), dialect, parent);
        // What is indented code in an element shows only once the element's end is known and its content is dedented.
        while (line.end() < last
                && line.with(hasMargin && open.isEmpty() ? IndentedCode.ALWAYS : IndentedCode.NEVER)
                        .next()) {
            if (line.kind() == Kind.DEFINITION && openCounts.getOrDefault("pre", 0) == 0) {
                (line.isIndented() && !open.isEmpty() ? indentedDefinitions : definitions).add(line.content());
            }
            for (int at = line.content(); !line.isCode() && at < line.end(); ) {
                at = step(at, line);
                line.skipTo(at);
            }
        }
        // The end of an element's content also ends the items and cells that are still open in it.
        for (Tag tag : open) {
            if (parent == Parent.ELEMENT && Html.isEndOptional(tag.name)) {
                tag.closeAt(text.length(), text.length());
            }
        }
    }

    /** Where link definitions start. One that is indented in an element may be code, so it comes after the others. */
    List<Integer> definitions() {
        return Stream.concat(definitions.stream(), indentedDefinitions.stream()).toList();
    }

    /** The tag that starts at an offset, or null. */
    @Nullable
    Tag at(int offset) {
        Tag tag = firstFrom(offset);
        return tag != null && tag.start == offset ? tag : null;
    }

    @Nullable
    Tag firstFrom(int offset) {
        int low = 0;
        int high = tags.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tags.get(middle).start < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < tags.size() ? tags.get(low) : null;
    }

    /** The start of the first element that opens between two offsets and ends after them; else {@code to}. */
    int firstOutliving(int from, int to) {
        for (Tag tag = firstFrom(from); tag != null && tag.start < to; tag = firstFrom(tag.elementEnd())) {
            if (tag.elementEnd() > to) {
                return tag.start;
            }
        }
        return to;
    }

    private int step(int from, LineScanner line) {
        for (int at = from; at < line.end(); at++) {
            char c = text.charAt(at);
            if (c == '<') {
                return text.startsWith("<!--", at) ? comment(at, "-->") : tag(at, line);
            } else if (c == '`') {
                return Math.max(lookahead.codeSpanEnd(at, paragraphEnd(at, line)), Lines.runEnd(text, at));
            } else if (c == '{' && jsx) {
                return expression(at);
            } else if (c == '\\' && Markers.isPunctuation(Lines.at(text, at + 1))) {
                at++;
            }
        }
        return line.end();
    }

    private int paragraphEnd(int at, LineScanner line) {
        if (at >= paragraphEnd) {
            boolean oneLine = line.kind() == Kind.HEADING || text.charAt(line.content()) == '|';
            paragraphEnd = oneLine ? line.end() : line.paragraphEnd();
        }
        return paragraphEnd;
    }

    /** A heading's underline ends the text above it, so a tag that can only stand within text cannot reach past it. */
    private boolean crossesUnderline(Tag tag, LineScanner line) {
        return !jsx
                && tag.end > line.end()
                && tag.end > paragraphEnd(tag.start, line)
                && Markers.isUnderline(text, Lines.skipSpaces(text, paragraphEnd + 1))
                && Components.named(tag.name).orElse(Components.UNKNOWN).layout() == Component.Layout.INLINE;
    }

    /** Passes over a comment or a string in braces. Any other expression is read on, as its tags come in pairs. */
    private int expression(int at) {
        int first = Lines.skipWhitespace(text, at + 1);
        if (text.startsWith("/*", first)) {
            int close = lookahead.find("*/", first + 2, text.length());
            int brace = close < 0 ? -1 : Lines.skipWhitespace(text, close + 2);
            return Lines.at(text, brace) == '}' ? addComment(at, brace + 1) : at + 1;
        }
        boolean isString = "`'\"".indexOf(Lines.at(text, first)) >= 0;
        return isString ? Math.max(at + 1, lookahead.bracketsEnd(at, text.length())) : at + 1;
    }

    private int comment(int at, String closer) {
        int close = lookahead.find(closer, at + 2, text.length());
        return close < 0 ? at + 1 : addComment(at, close + closer.length());
    }

    private int addComment(int start, int end) {
        tags.add(new Tag("", Tag.Form.COMMENT, List.of(), start, end));
        return end;
    }

    private int tag(int at, LineScanner line) {
        Tag tag = Tag.parse(text, at, jsx, lookahead);
        if (tag == null || crossesUnderline(tag, line)) {
            return at + 1;
        }
        if (tag.form == Tag.Form.CLOSING && openCounts.getOrDefault(tag.name, 0) > 0) {
            close(tag);
            return tag.end;
        }
        tags.add(tag);
        if (tag.form != Tag.Form.OPENING || Html.isVoid(tag.name)) {
            return tag.end;
        }
        if (Html.isRawText(tag.name)) {
            return rawText(tag);
        }
        while (!open.isEmpty() && Html.ends(tag.name, open.element().name)) {
            pop().closeAt(at, at);
        }
        open.push(tag);
        openCounts.merge(tag.name, 1, Integer::sum);
        return tag.end;
    }

    private int rawText(Tag tag) {
        String closer = "</" + tag.name + ">";
        int close = lookahead.find(closer, tag.end, text.length());
        // A sentence that mentions <script>, and later shows its end tag in a code span, holds no script.
        if (close >= 0 && (Lines.isFirstOnLine(text, tag.start) || Lines.find(text, '`', tag.end, close) < 0)) {
            tag.closeAt(close, close + closer.length());
        }
        return tag.elementEnd();
    }

    private void close(Tag closing) {
        Tag opening = pop();
        while (!opening.name.equals(closing.name)) {
            if (Html.isEndOptional(opening.name)) {
                opening.closeAt(closing.start, closing.start);
            }
            opening = pop();
        }
        opening.closeAt(closing.start, closing.end);
        deepest = Math.max(deepest, opening.levelsInside + 1);
        if (!open.isEmpty()) {
            open.element().levelsInside = Math.max(open.element().levelsInside, opening.levelsInside + 1);
        }
    }

    /** How many levels of elements the passage has. */
    int depth() {
        return deepest;
    }

    private Tag pop() {
        Tag tag = open.pop();
        openCounts.merge(tag.name, -1, Integer::sum);
        return tag;
    }
}
