package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.site.Landmarks;
import io.github.llmstxt.core.source.RepoPath;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A page's converted Markdown, scanned once for what the outputs need. Immutable, and compact in memory. */
public final class Document {
    public record Heading(int level, String text) {}

    /** What a link becomes in one output. */
    public sealed interface Replacement {
        record Url(String url) implements Replacement {}

        /** The link's text stays, and this breadcrumb trail in bold takes the place of its URL. */
        record Breadcrumb(String trail) implements Replacement {}
    }

    private static final int DEEPEST_HEADING = 6;
    private static final int MOST_GAP_LINES = 3;
    /** A listing has at least so many links, and no more than so many other characters for each. */
    private static final int LISTING_LINKS = 3;

    private static final int LISTING_TEXT_PER_LINK = 25;

    private final Optional<String> title;
    /** UTF-8: a string would double in size for one curly quote. */
    private final byte[] body;

    private final Span[] spans;
    private final boolean isListing;
    private final Landmarks landmarks;

    /** Made on first use, since only links to a page's Markdown and pages with gaps need it. */
    private volatile @Nullable Sections sections;

    private Document(Optional<String> title, String markdown, List<Span> spans, boolean hasCode, Landmarks landmarks) {
        this.landmarks = landmarks;
        this.title = title;
        this.body = markdown.getBytes(StandardCharsets.UTF_8);
        this.spans = withoutUndefinedFootnotes(spans, markdown);
        this.isListing = !hasCode && isMostlyLinks(spans, markdown);
    }

    private static Document scan(Optional<String> title, String markdown, Landmarks landmarks) {
        List<Span> spans = new ArrayList<>();
        Lookahead lookahead = new Lookahead(markdown);
        boolean hasCode = false;
        Outline block = new Outline(markdown);
        while (block.next()) {
            if (block.kind() == Outline.Kind.CODE) {
                hasCode = true;
            } else if (block.kind() == Outline.Kind.HEADING && block.level() == 1) {
                return scan(title, demoteHeadings(markdown), landmarks);
            } else {
                Span.collect(markdown, block.start(), block.end(), lookahead, spans);
            }
        }
        String closed = block.openFence().isEmpty() ? markdown : markdown + "\n" + block.openFence();
        return new Document(title, closed, spans, hasCode, landmarks);
    }

    public static Document of(String markdown) {
        return of(markdown, new Landmarks(RepoPath.ROOT));
    }

    /** The landmarks are those that were noted while the page was converted. */
    public static Document of(String converted, Landmarks landmarks) {
        String markdown = Leftovers.withoutColourCodes(converted);
        Outline heading = Opening.title(markdown);
        if (heading == null) {
            return scan(Optional.empty(), Leftovers.withoutEmptyContents(markdown), landmarks);
        }
        String before = Lines.trim(markdown.substring(0, heading.start()));
        String after = Lines.trim(markdown.substring(heading.end()));
        Optional<String> title = Optional.of(Markup.oneLine(heading.inline()))
                .filter(text -> !plainText(text).isEmpty());
        String body = before.isEmpty() ? after : Markup.blocks(before, after);
        return scan(title, Leftovers.withoutEmptyContents(body), landmarks);
    }

    /** Inline Markdown or HTML, such as a title from front matter, as one line of plain text. */
    public static String plainText(String inlineMarkdown) {
        return PlainText.of(inlineMarkdown);
    }

    /** The leading H1 as plain text. */
    public Optional<String> title() {
        return title.map(Document::plainText);
    }

    /** The leading H1 as Markdown, less its marker. */
    public Optional<String> titleMarkdown() {
        return title;
    }

    /** The first sentence of the first paragraph that is prose, as plain text, unless it only leads in to more. */
    public Optional<String> firstSentence() {
        return Opening.firstSentence(blocks());
    }

    /** The body's blocks, in order. */
    public List<TextBlock> blocks() {
        return TextBlock.all(text());
    }

    /** The size of the body in UTF-8. */
    public int bytes() {
        return body.length;
    }

    /** The body's headings as plain text. */
    public List<Heading> headings() {
        List<Heading> headings = new ArrayList<>();
        for (Outline block = new Outline(text()); block.next(); ) {
            if (block.kind() == Outline.Kind.HEADING) {
                headings.add(new Heading(block.level(), plainText(block.inline())));
            }
        }
        return headings;
    }

    /** Whether the body is little more than a list of links. */
    public boolean isListing() {
        return isListing;
    }

    /** Whether there is nothing but a title. */
    public boolean isEmpty() {
        return body.length == 0;
    }

    /**
     * Everything after the leading H1, with no blank lines at its edges and no other H1.
     *
     * @param links gets the URL of each link and image; an image keeps its URL if given a breadcrumb
     * @param footnotePrefix goes before each footnote's label, so that pages in one file do not collide
     */
    public String body(Function<String, Replacement> links, String footnotePrefix) {
        return body(links, footnotePrefix, "");
    }

    /** The same, with {@code gapLine} at the end of each section that lacks text; or if many do, once at the top. */
    public String body(Function<String, Replacement> links, String footnotePrefix, String gapLine) {
        String text = text();
        Edits edits = new Edits(text);
        if (!gapLine.isEmpty() && !landmarks.sectionsWithGaps().isEmpty()) {
            markGaps(text, gapLine, edits);
        }
        for (Span span : spans) {
            if (span.kind() == Span.Kind.FOOTNOTE) {
                edits.replace(span.start() + 2, span.start() + 2, footnotePrefix);
                continue;
            }
            String url = span.url(text);
            Replacement replacement = links.apply(url);
            if (replacement instanceof Replacement.Url other && !other.url().equals(url)) {
                edits.replace(span.urlStart(), span.urlEnd(), other.url());
            } else if (replacement instanceof Replacement.Breadcrumb crumb && span.kind() == Span.Kind.LINK) {
                breadcrumb(span, text, crumb.trail(), edits);
            }
        }
        return edits.apply();
    }

    /** The page less its notes, tips, images and spare white space. Code is never changed. */
    public Document abridged() {
        return scan(title, Abridgement.of(text(), spans), landmarks);
    }

    /** The heading at or above the place that has this id on the generator's page, as plain text. Never the title. */
    public Optional<String> headingOf(String id) {
        return sections().find(id).map(Sections.Section::text);
    }

    /** That heading's anchor, in a file that has {@code headingsAbove} before the body. */
    public Optional<String> anchorOf(String id, List<String> headingsAbove) {
        return sections().find(id).map(section -> section.anchor(headingsAbove)).filter(slug -> !slug.isEmpty());
    }

    private Sections sections() {
        Sections known = sections;
        if (known == null) {
            known = new Sections(title, text(), landmarks);
            sections = known;
        }
        return known;
    }

    private void markGaps(String text, String gapLine, Edits edits) {
        List<Integer> ends = sections().gapEnds();
        for (int end : ends.size() > MOST_GAP_LINES ? List.of(0) : ends) {
            boolean isApart = end == 0 || text.startsWith("\n\n", end - 2);
            String before = isApart ? "" : end == text.length() ? "\n\n" : "\n";
            edits.replace(end, end, before + gapLine + (end == text.length() ? "" : "\n\n"));
        }
    }

    private String text() {
        return new String(body, StandardCharsets.UTF_8);
    }

    /** A link whose text only repeats the end of the trail becomes the trail alone. */
    private static void breadcrumb(Span link, String text, String trail, Edits edits) {
        String words = plainText(link.text(text));
        String bold = "**" + Markup.escape(trail).replace("|", "\\|") + "**";
        if (trail.equalsIgnoreCase(words) || trail.endsWith("> " + words)) {
            edits.replace(link.start(), link.end(), bold);
        } else {
            edits.replace(link.start(), link.start() + 1, "");
            edits.replace(link.textEnd(), link.end(), " (" + bold + ")");
        }
    }

    /** From the first H1 on, every heading goes one level down, so that sections keep their subsections. */
    private static String demoteHeadings(String markdown) {
        Edits edits = new Edits(markdown);
        boolean demoting = false;
        for (Outline block = new Outline(markdown); block.next(); ) {
            if (block.kind() != Outline.Kind.HEADING) {
                continue;
            }
            demoting |= block.level() == 1;
            boolean isUnderlined = Lines.find(markdown, '\n', block.content(), block.end()) >= 0;
            if (demoting && isUnderlined) {
                edits.replace(
                        block.content(),
                        block.end(),
                        Markup.heading(block.level() + 1, Markup.oneLine(block.inline())));
            } else if (demoting && block.level() < DEEPEST_HEADING) {
                int marks = Lines.skipSpacesBack(markdown, block.content());
                edits.replace(marks, marks, "#");
            }
        }
        return edits.apply();
    }

    /** What looks like a footnote but has no definition, such as the pattern {@code [^a-z]}, is text. */
    private static Span[] withoutUndefinedFootnotes(List<Span> found, String markdown) {
        Set<String> defined = new HashSet<>();
        for (Span span : found) {
            if (span.kind() == Span.Kind.FOOTNOTE && Lines.at(markdown, span.end()) == ':') {
                defined.add(span.text(markdown));
            }
        }
        return found.stream()
                .filter(span -> span.kind() != Span.Kind.FOOTNOTE || defined.contains(span.text(markdown)))
                .toArray(Span[]::new);
    }

    private static boolean isMostlyLinks(List<Span> found, String markdown) {
        int links = 0;
        int otherText = markdown.length();
        for (Span span : found) {
            if (span.kind() == Span.Kind.LINK) {
                links++;
                otherText -= span.end() - span.start();
            }
        }
        return links >= LISTING_LINKS && otherText <= (long) links * LISTING_TEXT_PER_LINK;
    }
}
