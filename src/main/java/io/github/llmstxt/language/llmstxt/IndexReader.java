package io.github.llmstxt.language.llmstxt;

import com.vladsch.flexmark.ast.AutoLink;
import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.HtmlBlock;
import com.vladsch.flexmark.ast.HtmlInline;
import com.vladsch.flexmark.ast.Link;
import com.vladsch.flexmark.ast.LinkNode;
import com.vladsch.flexmark.ast.LinkRef;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.ast.MailLink;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ast.Reference;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import com.vladsch.flexmark.util.sequence.Escaping;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.language.llmstxt.IndexFile.Block;
import io.github.llmstxt.language.llmstxt.IndexFile.Item;
import io.github.llmstxt.language.llmstxt.IndexFile.Kind;
import io.github.llmstxt.language.llmstxt.IndexFile.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns flexmark's tree into an {@link IndexFile}. */
final class IndexReader {
    private static final Pattern SEPARATOR = Pattern.compile("^[*_]{0,3} ?(?::|[-\u2013\u2014](?= )|\uFF1A)? ?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");

    private final Lines lines;
    private final BoundedMarkdown markdown;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final List<IndexFile.Link> links = new ArrayList<>();
    private final List<IndexFile.Html> html = new ArrayList<>();

    /** A link, with the Markdown that follows it in its block. */
    private record Found(IndexFile.Link link, Node node, Node block) {}

    IndexReader(Lines lines) {
        this.lines = lines;
        this.markdown = new BoundedMarkdown(lines);
    }

    IndexFile read(String path) {
        Document document = markdown.parse(path);
        for (Node node : document.getChildren()) {
            if (!(node instanceof Reference)) {
                blocks.add(block(node));
            }
            visit(node, new ArrayList<>(), false);
        }
        items.sort(Comparator.comparingInt(Item::line));
        return new IndexFile(
                lines, List.copyOf(blocks), sections(), List.copyOf(items), List.copyOf(links), List.copyOf(html));
    }

    private Block block(Node node) {
        if (node instanceof Heading heading) {
            return new Block(Kind.HEADING, heading.getLevel(), plain(heading.getText()), line(node), lastLine(node));
        }
        if (node instanceof BlockQuote) {
            String quoted = node.getChars().toString().replaceAll("(?m)^ {0,3}>", "");
            return new Block(Kind.QUOTE, 0, plain(quoted), line(node), lastLine(node));
        }
        Kind other = node instanceof Paragraph ? Kind.PARAGRAPH : Kind.OTHER;
        return new Block(node instanceof ListBlock ? Kind.LIST : other, 0, "", line(node), lastLine(node));
    }

    /** Recurs only through blocks, whose depth is limited. */
    private void visit(Node node, List<Found> found, boolean inItem) {
        if (node instanceof Paragraph || node instanceof Heading) {
            for (Node inline : node.getDescendants()) {
                link(inline).ifPresent(link -> {
                    links.add(link);
                    found.add(new Found(link, inline, node));
                });
                if (inline instanceof HtmlInline) {
                    addHtml(inline);
                }
            }
        } else if (node instanceof HtmlBlock) {
            addHtml(node);
        } else if (node instanceof ListItem item) {
            List<Found> own = new ArrayList<>();
            node.getChildren().forEach(child -> visit(child, own, true));
            items.add(item(item, own, inItem));
        } else {
            node.getChildren().forEach(child -> visit(child, found, inItem));
        }
    }

    private void addHtml(Node node) {
        html.add(new IndexFile.Html(node.getChars().toString(), line(node), node.getParent() instanceof LinkNode));
    }

    private Item item(ListItem item, List<Found> own, boolean isNested) {
        int line = line(item);
        int content = markdown.offset(item.getOpeningMarker().getEndOffset());
        while (content < lines.end(line) && lines.text().charAt(content) <= ' ') {
            content++;
        }
        return new Item(
                lines.text().substring(lines.start(line), content),
                line,
                lastLine(item),
                isNested,
                own.stream().map(Found::link).toList(),
                own.isEmpty() ? "" : description(own.get(0)));
    }

    private String description(Found first) {
        int start = markdown.offset(first.node().getEndOffset());
        String rest = lines.text()
                .substring(start, Math.max(start, markdown.offset(first.block().getEndOffset())));
        return plain(SEPARATOR.matcher(InlineText.oneLine(rest)).replaceFirst(""));
    }

    private Optional<IndexFile.Link> link(Node node) {
        if (node instanceof Link link) {
            // An empty URL has no position of its own.
            BasedSequence url =
                    link.getUrl().isEmpty() ? link.getLinkOpeningMarker().getEmptySuffix() : link.getUrl();
            return Optional.of(link(node, link.getText(), Escaping.unescapeString(written(url)), url));
        }
        if (node instanceof AutoLink link) {
            return Optional.of(link(node, link.getText(), link.getText().toString(), link.getText()));
        }
        if (node instanceof MailLink link) {
            return Optional.of(link(node, link.getText(), "mailto:" + link.getText(), link.getText()));
        }
        if (node instanceof LinkRef link) {
            Optional<Reference> definition = Optional.ofNullable(link.getReferenceNode(link.getDocument()));
            BasedSequence text = link.isReferenceTextCombined() ? link.getReference() : link.getText();
            return definition
                    .map(Reference::getUrl)
                    .map(url -> link(node, text, Escaping.unescapeString(written(url)), url));
        }
        return Optional.empty();
    }

    private IndexFile.Link link(Node node, BasedSequence text, String url, BasedSequence place) {
        return new IndexFile.Link(
                plain(text),
                url,
                line(node),
                markdown.offset(place.getStartOffset()),
                markdown.offset(place.getEndOffset()));
    }

    private String written(BasedSequence place) {
        return lines.text().substring(markdown.offset(place.getStartOffset()), markdown.offset(place.getEndOffset()));
    }

    private List<Part> sections() {
        List<Block> headings =
                blocks.stream().filter(block -> block.level() == 2).toList();
        Deque<Part> sections = new ArrayDeque<>();
        int end = items.size();
        for (int i = headings.size() - 1; i >= 0; i--) {
            Block heading = headings.get(i);
            int start = end;
            while (start > 0 && items.get(start - 1).line() > heading.line()) {
                start--;
            }
            sections.addFirst(new Part(heading.text(), heading.line(), List.copyOf(items.subList(start, end))));
            end = start;
        }
        return List.copyOf(sections);
    }

    private int line(Node node) {
        return lines.numberAt(markdown.offset(node.getStartOffset()));
    }

    private int lastLine(Node node) {
        int last = markdown.offset(node.getEndOffset()) - 1;
        while (last > 0 && lines.text().charAt(last) <= ' ') {
            last--;
        }
        return Math.max(line(node), lines.numberAt(last));
    }

    private static String plain(CharSequence markdown) {
        String line = InlineText.oneLine(markdown.toString());
        return line.indexOf('\\') < 0 ? line : ESCAPE.matcher(line).replaceAll("$1");
    }
}
