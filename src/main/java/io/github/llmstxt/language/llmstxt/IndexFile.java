package io.github.llmstxt.language.llmstxt;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Any llms.txt, however malformed, as a CommonMark reader sees it. Lines count from 1, and offsets are into the text
 * that was parsed.
 *
 * @param blocks the top-level blocks, in order, less link definitions
 * @param sections one for each H2, in order
 * @param items every list item, in order, those before the first H2 too
 * @param links every link, in order, in items or not; images are not links, nor are bare URLs
 * @param html every tag and HTML block outside code, in order; comments are neither
 */
public record IndexFile(
        Lines lines, List<Block> blocks, List<Part> sections, List<Item> items, List<Link> links, List<Html> html) {

    public enum Kind {
        HEADING,
        QUOTE,
        LIST,
        PARAGRAPH,
        /** Code, HTML or a rule. */
        OTHER
    }

    /**
     * A top-level block.
     *
     * @param level a heading's level, else 0
     * @param text a heading's or a quote's text on one line, else empty
     */
    public record Block(Kind kind, int level, String text, int line, int lastLine) {}

    /** An H2 and the list items between it and the next. */
    public record Part(String name, int line, List<Item> items) {
        public boolean isOptional() {
            return name.equalsIgnoreCase("Optional");
        }
    }

    /**
     * A list item.
     *
     * @param marker the text before its content on its first line, such as {@code "- "} or {@code "  1. "}
     * @param lastLine the last line of the item, with the items nested in it
     * @param links its own, not those of nested items
     * @param description what follows the first link and its separator, on one line
     */
    public record Item(String marker, int line, int lastLine, boolean isNested, List<Link> links, String description) {
        public Optional<Link> link() {
            return links.stream().findFirst();
        }

        public Optional<Entry> entry() {
            return link().map(link -> new Entry(link.text(), link.url(), description));
        }
    }

    /**
     * A link.
     *
     * @param url with Markdown's escapes undone, and possibly relative
     * @param urlStart where the URL is written, which for a reference is in its definition
     */
    public record Link(String text, String url, int line, int urlStart, int urlEnd) {}

    /** A tag, or a whole block of HTML, as it is written. */
    public record Html(String text, int line, boolean isLinkText) {}

    /**
     * Reads text with any line ends, with or without a byte-order mark.
     *
     * @param path names the file if it is past a limit
     */
    public static IndexFile parse(String text, String path) {
        return new IndexReader(new Lines(text)).read(path);
    }

    public List<Block> headings() {
        return blocks.stream().filter(block -> block.kind() == Kind.HEADING).toList();
    }

    public boolean startsWithTitle() {
        return !blocks.isEmpty() && blocks.get(0).level() == 1;
    }

    /** The first H1, wherever it stands. */
    public Optional<Block> title() {
        return blocks.stream().filter(block -> block.level() == 1).findFirst();
    }

    /** The blockquote that directly follows the title. */
    public Optional<Block> summary() {
        int next = title().map(blocks::indexOf).orElse(-1) + 1;
        return blocks.stream().skip(next).findFirst().filter(block -> block.kind() == Kind.QUOTE);
    }

    /** The Markdown between the summary, or else the title, and the first section. */
    public String details() {
        int first = summary().or(this::title).map(Block::lastLine).orElse(0) + 1;
        int end = sections.isEmpty() ? lines.count() + 1 : sections.get(0).line();
        return IntStream.range(first, end)
                .mapToObj(lines::get)
                .collect(Collectors.joining("\n"))
                .strip();
    }

    /** The entries of every item that has a link, in order. */
    public List<Entry> entries() {
        return items.stream().flatMap(item -> item.entry().stream()).toList();
    }
}
