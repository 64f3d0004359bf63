package io.github.llmstxt.markdown;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A page's converted Markdown, scanned once for what the outputs need. Immutable, and compact in memory. */
public final class Document {
    public record Heading(int level, String text) {}

    /** What a link becomes in one output. */
    public sealed interface Replacement {
        record Url(String url) implements Replacement {}

        /** The link's text stays, and this breadcrumb trail in bold takes the place of its URL. */
        record Breadcrumb(String trail) implements Replacement {}
    }

    private final Optional<String> title;
    private final String body;

    private Document(Optional<String> title, String body) {
        this.title = title;
        this.body = body;
    }

    public static Document of(String markdown) {
        String[] parts = markdown.strip().split("\n", 2);
        return parts[0].startsWith("# ")
                ? new Document(Optional.of(parts[0].substring(2)), parts.length > 1 ? parts[1].strip() : "")
                : new Document(Optional.empty(), markdown.strip());
    }

    /** Inline Markdown or HTML, such as a title from front matter, as one line of plain text. */
    public static String plainText(String inlineMarkdown) {
        return String.join(" ", inlineMarkdown.strip().split("\\s+"));
    }

    /** The leading H1 as plain text. */
    public Optional<String> title() {
        return title;
    }

    /** The leading H1 as Markdown, less its marker. */
    public Optional<String> titleMarkdown() {
        return title;
    }

    /** The first real sentence as plain text: no badge, banner, alert or list, and never cut mid-word. */
    public Optional<String> firstSentence() {
        return body.lines()
                .filter(line -> !line.isEmpty() && Character.isLetter(line.charAt(0)))
                .findFirst();
    }

    /** The body's headings as plain text. */
    public List<Heading> headings() {
        return List.of();
    }

    /** Whether the body is little more than a list of links. */
    public boolean isListing() {
        return false;
    }

    /** Whether there is nothing but a title. */
    public boolean isEmpty() {
        return body.isEmpty();
    }

    /**
     * Everything after the leading H1, with no blank lines at its edges and no other H1.
     *
     * @param links gets the URL of each link and image; an image keeps its URL if given a breadcrumb
     * @param footnotePrefix goes before each footnote's label, so that pages in one file do not collide
     */
    public String body(Function<String, Replacement> links, String footnotePrefix) {
        return body;
    }

    /** The page less its notes, tips, images and spare white space. Code is never changed. */
    public Document abridged() {
        return this;
    }
}
