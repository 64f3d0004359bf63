package io.github.llmstxt.language.html;

import io.github.llmstxt.language.markdown.CodeMarks;
import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Evaluator;
import org.jsoup.select.NodeFilter;
import org.jspecify.annotations.Nullable;

/** Parts one highlighted listing into the code that a reader would copy and what its marks say. */
final class ListingReader implements NodeFilter {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");

    private enum Role {
        ANNOTATION,
        NOT_CODE,
        HIDDEN,
        LINE
    }

    private final Element listing;
    private final boolean showsSigns;
    private final Map<Element, Role> roles = new HashMap<>();
    private final Map<Element, Highlighters.Note> notes = new HashMap<>();

    private final CodeLines code = new CodeLines();
    private final CodeMarks marks = new CodeMarks();
    private final Deque<CodeLines.Position> starts = new ArrayDeque<>();
    private @Nullable Element line;

    private ListingReader(Element listing, String language) {
        this.listing = listing;
        this.showsSigns = language.startsWith("diff");
        for (Highlighters.Note note : Highlighters.NOTES) {
            listing.select(note.selector()).forEach(part -> notes.putIfAbsent(part, note));
        }
        assign(Role.ANNOTATION, Highlighters.ANNOTATIONS);
        assign(Role.NOT_CODE, Highlighters.NOT_CODE);
        assign(Role.HIDDEN, Highlighters.HIDDEN_LINES);
        assign(Role.LINE, Highlighters.LINES);
    }

    /** {@code marks} is Markdown, to follow the code. */
    record Listing(String code, String marks) {}

    static Listing read(Element listing, String language) {
        ListingReader reader = new ListingReader(listing, language);
        listing.filter(reader);
        return new Listing(reader.code.finish(), reader.marks.toMarkdown());
    }

    private void assign(Role role, Evaluator selector) {
        listing.select(selector).forEach(part -> roles.putIfAbsent(part, role));
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode text && !isBetweenLines(text)) {
            code.append(text.getWholeText());
        } else if (node.nameIs("br")) {
            code.append("\n");
        } else if (depth > 0 && node instanceof Element element) {
            if (takeOut(element)) {
                return FilterResult.SKIP_ENTIRELY;
            }
            open(element);
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (depth > 0 && node instanceof Element element && !element.nameIs("br")) {
            close(element, starts.pop());
        }
        return FilterResult.CONTINUE;
    }

    /** Keeps what an element says if it is no part of the code, and tells whether that is so. */
    private boolean takeOut(Element element) {
        Highlighters.Note note = notes.get(element);
        Role role = roles.get(element);
        if (note != null) {
            keep(element, note);
        } else if (role == Role.ANNOTATION) {
            Matcher number = NUMBER.matcher(element.text() + " " + element.attr("alt"));
            if (number.find()) {
                marks.annotate(number.group(), code.line());
                code.leaveOutNumber();
            }
        } else if (role == Role.HIDDEN) {
            marks.remark("The site hides some lines of this example.");
        } else if (role == Role.NOT_CODE
                && List.of("+", "-").contains(element.text().strip())) {
            markLines(element.text().contains("+") ? CodeMarks.Kind.ADDED : CodeMarks.Kind.REMOVED, code.line());
        }
        return note != null || (role != null && role != Role.LINE);
    }

    private void open(Element element) {
        if (line == null && roles.get(element) == Role.LINE) {
            line = element;
            code.startLine(BlockWriter.isBlock(element));
        } else if (line == null && isBlock(element)) {
            code.startLine(true);
        }
        starts.push(code.position());
    }

    private void close(Element element, CodeLines.Position start) {
        if (element.nameIs("ins") || element.nameIs("del")) {
            CodeMarks.Kind kind = element.nameIs("ins") ? CodeMarks.Kind.ADDED : CodeMarks.Kind.REMOVED;
            String text = code.since(start);
            if (text.contains("\n")) {
                markLines(kind, start.line());
            } else if (!text.isBlank()) {
                marks.markText(kind, Markup.code(text.strip()));
            }
        }
        if (element.equals(line)) {
            if (code.since(start).equals(" ") && element.is(Highlighters.PADDED_LINES)) {
                code.cutTo(start);
            }
            kindOf(element).ifPresent(kind -> markLines(kind, start.line()));
            Matcher label = Highlighters.LINE_LABEL.matcher(element.attr("style"));
            if (label.find()) {
                marks.note(
                        "Label",
                        start.line(),
                        Markup.escape(label.group("label").replace("\\'", "'")));
            }
            code.endLine(start, BlockWriter.isBlock(element));
            line = null;
        } else if (line == null && isBlock(element)) {
            code.endLine(start, true);
        }
    }

    /** A diff needs no marks, since its signs are part of the code. */
    private void markLines(CodeMarks.Kind kind, int first) {
        if (!showsSigns) {
            marks.markLines(kind, first, Math.max(first, code.lastLine()));
        }
    }

    /** A class such as {@code [&.add]:bg-green} is on every line, whatever its kind. */
    private static Optional<CodeMarks.Kind> kindOf(Element line) {
        return line.classNames().stream()
                .filter(name -> name.indexOf(':') < 0)
                .flatMap(name -> CodeMarks.Kind.namedIn(name).stream())
                .findFirst();
    }

    /** A fold holds lines, and is none itself. */
    private static boolean isBlock(Element element) {
        return BlockWriter.isBlock(element) && !element.nameIs("details");
    }

    private void keep(Element element, Highlighters.Note note) {
        int at = line == null ? code.lastLine() : code.line();
        List<String> parts = element.select(Highlighters.NOTE_TEXTS).eachText();
        String text = (parts.isEmpty() ? List.of(element.text()) : parts)
                .stream()
                        .map(Markup::oneLine)
                        .map(note.isCode() ? Markup::code : Markup::escape)
                        .collect(Collectors.joining(", "));
        if (text.isEmpty()) {
            marks.remark("The site shows a pop-up at line " + at + ", whose text is not in the page's HTML.");
        } else {
            marks.note(note.label(), at, text);
        }
    }

    /** A browser shows no white space between rows, nor between lines that are blocks outside a {@code <pre>}. */
    private boolean isBetweenLines(TextNode text) {
        Element parent = text.parent();
        return text.isBlank()
                && parent != null
                && (List.of("table", "tbody", "tr").contains(parent.normalName())
                        || (parent.equals(listing) && listing.nameIs("div") && listing.childrenSize() > 0));
    }
}
