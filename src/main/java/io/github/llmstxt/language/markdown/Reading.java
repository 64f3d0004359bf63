package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.language.markdown.LineScanner.IndentedCode;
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
        ELEMENT,
        /** A title, a label or the like, which holds no blocks. */
        PHRASE
    }

    final Parent parent;
    final Conversion conversion;
    final Dialect dialect;
    final Passage passage;
    final String text;
    final Lookahead lookahead;
    private final LineCounter lineCounter;
    private @Nullable TagIndex tags;

    Reading(Conversion conversion, Passage passage, Parent parent) {
        this.parent = parent;
        this.conversion = conversion;
        this.dialect = conversion.dialect();
        this.passage = passage;
        this.text = passage.text();
        this.lookahead = new Lookahead(text);
        this.lineCounter = new LineCounter(text);
    }

    /** A scanner at the passage's start. */
    LineScanner lines() {
        return new LineScanner(text, dialect.indentation(), dialect, parent).with(indentedCode());
    }

    IndentedCode indentedCode() {
        return parent == Parent.ELEMENT ? IndentedCode.IN_ELEMENT : IndentedCode.ALWAYS;
    }

    TagIndex tags() {
        if (tags == null) {
            tags = new TagIndex(text, dialect, parent, -1);
            // Checked here, as each level copies its content and so would fill the heap before reaching the limit.
            Limit.NESTING.check(tags.depth(), place(0).file().value(), place(0).line());
        }
        return tags;
    }

    Place place(int offset) {
        return passage.placeOfLine(lineCounter.indexAt(offset));
    }

    /** Text whose first line is the one that holds an offset. */
    Passage passageAt(int offset, String content) {
        return passage.fromLine(lineCounter.indexAt(offset), content);
    }
}
