package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.language.markdown.Place;
import java.util.List;

/** One block of a document. What a block holds is still text, to be parsed by whoever needs it. */
interface Block {
    /** The texts in this block that are blocks themselves. */
    default List<SourceLines> children() {
        return List.of();
    }

    /** A block around one body. */
    interface Container extends Block {
        SourceLines body();

        @Override
        default List<SourceLines> children() {
            return List.of(body());
        }
    }

    record Paragraph(String text, int line) implements Block {}

    /** Headings of one style have one level. */
    record Heading(String text, String style, int line) implements Block {}

    record Transition() implements Block {}

    /** The language is empty where the document's default applies. */
    record Literal(String code, String language) implements Block {}

    record Quote(SourceLines body) implements Container {}

    record LineBlock(SourceLines lines) implements Block {}

    /** An item of a list. Its number is {@link #BULLET}, {@link #NEXT} or what the author wrote. */
    record Item(int number, SourceLines body) implements Container {
        static final int BULLET = -1;
        static final int NEXT = -2;
    }

    /** An entry of a definition list or an option list. */
    record Definition(String term, SourceLines body) implements Container {}

    record Field(String name, SourceLines body) implements Container {}

    /** A cell that spans others is at its first place, and leaves the others empty. */
    record Table(List<List<SourceLines>> rows, int headerRows) implements Block {
        private static final int CHARACTERS_PER_CELL = 16;

        /** Short rows are padded, so one very wide row above many short ones grows with the square of its text. */
        static void checkSize(int rows, int columns, Place place) {
            Limit.INCLUDE_EXPANSION.check(
                    (long) rows * columns * CHARACTERS_PER_CELL, place.file().value(), place.line());
        }

        @Override
        public List<SourceLines> children() {
            return rows.stream().flatMap(List::stream).toList();
        }
    }

    /** The name is empty for an anonymous target, and the link for one that labels the next block. */
    record Target(String name, String link) implements Block {}

    record Footnote(String label, SourceLines body) implements Container {}

    record Substitution(String name, Directive definition) implements Block {}

    record Comment(String text) implements Block {}
}
