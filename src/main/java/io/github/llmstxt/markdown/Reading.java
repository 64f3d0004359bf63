package io.github.llmstxt.markdown;

import io.github.llmstxt.finding.Limit;
import org.jspecify.annotations.Nullable;

/** One passage as it is being converted: what the scanners, and the rules that they call, share. */
final class Reading {
    /** What holds the passage. */
    enum Parent {
        PAGE,
        /** A list item or a quote, which is written back as such. */
        CONTAINER,
        /** A dialect's block or an include, whose content may end up after anything. */
        RULE,
        /** An element, in which HTML is indented at will. */
        ELEMENT
    }

    final Parent parent;
    final Conversion conversion;
    final Dialect dialect;
    final Passage passage;
    final String text;
    final Lookahead lookahead;
    private @Nullable TagIndex tags;
    private int countedTo;
    private int lineIndex;

    Reading(Conversion conversion, Passage passage, Parent parent) {
        this.parent = parent;
        this.conversion = conversion;
        this.dialect = conversion.dialect();
        this.passage = passage;
        this.text = passage.text();
        this.lookahead = new Lookahead(text);
    }

    TagIndex tags() {
        if (tags == null) {
            tags = new TagIndex(text, dialect, parent == Parent.ELEMENT);
            // Each level copies its content, so finding out by descending would exhaust the heap first.
            Limit.NESTING.check(tags.depth(), place(0).file().value(), place(0).line());
        }
        return tags;
    }

    Place place(int offset) {
        return passage.placeOfLine(lineIndex(offset));
    }

    /** Text whose first line is the one that holds an offset. */
    Passage passageAt(int offset, String content) {
        return passage.fromLine(lineIndex(offset), content);
    }

    private int lineIndex(int offset) {
        int target = Math.min(offset, text.length());
        lineIndex += target >= countedTo ? Lines.count(text, countedTo, target) : -Lines.count(text, target, countedTo);
        countedTo = target;
        return lineIndex;
    }
}
