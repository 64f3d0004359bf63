package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.data.Data;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An element or component in a page, as its {@link Component} sees it. Its content is converted only on request. */
public final class Element {
    /** Stands for an element's content, which is finished Markdown already, while a frame around it is converted. */
    public static final String CONTENT_MARK = "\uFDD0";

    /**
     * Starts the word that stands for a shortcode, which a number and a closing brace end. Marks use Unicode's
     * noncharacters, because pages hold private-use characters for icon fonts.
     */
    public static final String INSERT_MARK = "{\uFDD1";

    private final Reading reading;
    private final Tag tag;
    private final Component component;
    private final Map<String, Data> given;
    private final @Nullable Place calledAt;
    private final @Nullable Element parent;
    private final Map<String, Tag.Attribute> byName = new HashMap<>(4);
    private final Map<String, Data> values = new HashMap<>(4);
    private @Nullable String content;
    private @Nullable Reading inner;
    private int numbered;

    Element(Reading reading, Tag tag) {
        this(reading, tag, Map.of(), null);
    }

    /** An element with no tags: the whole of the reading is its content. */
    static Element of(ComponentCall call, Reading content, Place place) {
        Tag around = new Tag(call.name(), Tag.Form.OPENING, List.of(), 0, 0);
        around.closeAt(content.text.length(), content.text.length());
        return new Element(content, around, call.attributes(), place);
    }

    private Element(Reading reading, Tag tag, Map<String, Data> given, @Nullable Place calledAt) {
        this.given = given;
        this.calledAt = calledAt;
        this.reading = reading;
        this.tag = tag;
        this.component = reading.conversion.component(tag.name);
        this.parent = reading.conversion.openElement();
    }

    public String name() {
        return tag.name;
    }

    public Conversion conversion() {
        return reading.conversion;
    }

    public Place place() {
        return calledAt != null ? calledAt : reading.place(tag.start);
    }

    /** The nearest element around it, through any lists and quotes. */
    public Optional<Element> parent() {
        return Optional.ofNullable(parent);
    }

    /** Its number, from 1, among the children of its parent that asked for one; 0 if it has no parent. */
    public int takeNumber() {
        return parent == null ? 0 : ++parent.numbered;
    }

    /** Whether it has its lines to itself. */
    public boolean standsAlone() {
        return Lines.isFirstOnLine(reading.text, tag.start) && Lines.isBlank(reading.text, tag.elementEnd());
    }

    /** An attribute's value: text, true for a bare name, or what an expression gives. */
    public Data data(String name) {
        if (byName.isEmpty()) {
            for (Tag.Attribute attribute : tag.attributes) {
                byName.putIfAbsent(propertyName(attribute), attribute);
            }
        }
        Tag.Attribute attribute = byName.get(name);
        return attribute == null
                ? given.getOrDefault(name, Data.ABSENT)
                : values.computeIfAbsent(name, unused -> value(attribute));
    }

    /** Every attribute, in order. */
    public Map<String, Data> properties() {
        Map<String, Data> properties = new LinkedHashMap<>(given);
        tag.attributes.forEach(attribute -> properties.put(propertyName(attribute), value(attribute)));
        return properties;
    }

    /** The plain value of the first of these attributes that has one. */
    public Optional<String> attribute(String... names) {
        for (String name : names) {
            Data value = data(name);
            if (!(value instanceof Data.Flag) && value.nonBlankText().isPresent()) {
                return value.text();
            }
        }
        return Optional.empty();
    }

    /** Whether an attribute is there and not false. */
    public boolean flag(String name) {
        Data value = data(name);
        return !value.isAbsent() && !value.text().orElse("").equals("false");
    }

    /** The first of these attributes that has text, JSX included, as one line of Markdown; else empty text. */
    public String label(String... names) {
        for (String name : names) {
            String source = jsxAttribute(name).or(() -> attribute(name)).orElse("");
            String label = source.isEmpty() ? "" : conversion().convertInline(source, place());
            if (!label.isEmpty()) {
                return label;
            }
        }
        return "";
    }

    /** The absolute URL in the first of these attributes that has one; else empty text. */
    public String url(String... names) {
        return attribute(names).map(url -> conversion().link(url, place())).orElse("");
    }

    /** What is between its tags, as written but dedented. */
    public Passage source() {
        String text = reading.text;
        int end = tag.contentEnd();
        int lineFeed = Lines.find(text, '\n', tag.end, end);
        int first = Math.min(Lines.skipSpaces(text, tag.end), end);
        if (lineFeed < 0) {
            return reading.passageAt(tag.end, text.substring(first, end));
        }
        int last = Math.max(lineFeed + 1, Lines.isFirstOnLine(text, end) ? Lines.skipSpacesBack(text, end) : end);
        int columns = startsWithIndentedCode(lineFeed + 1) ? 0 : Lines.commonIndent(text, lineFeed + 1, last);
        return reading.passageAt(
                tag.end, text.substring(first, lineFeed + 1) + Lines.dedent(text, lineFeed + 1, last, columns));
    }

    /** What is between its tags, exactly as written. */
    public String rawContent() {
        return reading.text.substring(tag.end, tag.contentEnd());
    }

    /** Its content as finished Markdown. */
    public String content() {
        if (content == null) {
            content = tag.contentEnd() == tag.end ? "" : conversion().inside(this, this::convertContent);
        }
        return content;
    }

    /** Its content as one line of finished Markdown. */
    public String inlineContent() {
        return Markup.flatten(content()).replace("<br>", " ");
    }

    /** The elements directly in it. Render these or ask for {@link #content}, not both: nesting doubles the work. */
    public List<Element> children() {

        return conversion().inside(this, () -> {
            List<Element> children = new ArrayList<>();
            TagIndex tags = inner().tags();
            for (Tag child = tags.firstFrom(0); child != null; child = tags.firstFrom(child.elementEnd())) {
                if (child.form == Tag.Form.OPENING || child.form == Tag.Form.SELF_CLOSING) {
                    children.add(new Element(inner(), child));
                }
            }
            return children;
        });
    }

    /** Finished Markdown with the content in place of each {@link #CONTENT_MARK}, in any quote or list item there. */
    public String fill(String frame) {
        if (!frame.contains(CONTENT_MARK)) {
            return frame;
        }
        StringJoiner lines = new StringJoiner("\n");
        for (LineScanner line = LineScanner.plain(frame); line.next(); ) {
            String written = frame.substring(line.start(), line.end());
            if (written.contains(CONTENT_MARK)) {
                String margin = frame.substring(line.start(), line.content()).replaceAll("[^>\\s]", " ");
                String added = written.startsWith("|") ? Tables.cell(content()) : Markup.hang("", margin, content());
                written = written.replace(CONTENT_MARK, added);
                conversion().context().countExpansion(written.length(), place().file(), place().line());
            }
            lines.add(written);
        }
        return lines.toString().stripTrailing();
    }

    /** The element as its own component renders it. */
    public String render() {
        for (Tag.Attribute attribute : tag.attributes) {
            if (attribute.name().isEmpty() && attribute.value() != null) {
                // It gives attributes and no text, but what only a build can give must be reported.
                conversion().convertInline(attribute.value(), place());
            }
        }
        for (Tag.Attribute attribute : tag.attributes) {
            boolean isId = attribute.name().equals("id") || (attribute.name().equals("name") && tag.name.equals("a"));
            if (isId && attribute.value() != null && !HtmlElements.isHeading(tag.name)) {
                conversion().noteId(attribute.value());
            }
        }
        return component.render(this);
    }

    /** The attributes whose expression is a list or an object that is written out. */
    List<String> namesOfLiterals() {
        List<String> names = new ArrayList<>();
        for (Tag.Attribute attribute : tag.attributes) {
            String value = Objects.requireNonNullElse(attribute.value(), "").stripLeading();
            if (value.startsWith("[") || value.startsWith("{")) {
                names.add(propertyName(attribute));
            }
        }
        return names.stream()
                .distinct()
                .filter(name -> !name.isEmpty() && data(name).text().isEmpty())
                .toList();
    }

    /** Whether something other than elements and comments is directly in it. */
    boolean hasOwnText() {
        String text = inner().text;
        TagIndex tags = inner().tags();
        int at = Lines.skipWhitespace(text, 0);
        for (Tag child = tags.at(at); child != null; child = tags.at(at)) {
            at = Lines.skipWhitespace(text, child.elementEnd());
        }
        return at < text.length();
    }

    boolean isBlock(String markdown) {
        if (component.layout() == Component.Layout.BLOCK) {
            return true;
        }
        if (markdown.isEmpty()) {
            return false;
        }
        return (component.layout() == Component.Layout.FLOW && standsAlone())
                || markdown.contains("\n\n")
                || (Markup.startsWithBlockMark(markdown) && (standsAlone() || markdown.indexOf('\n') >= 0));
    }

    private Reading inner() {
        if (inner == null) {
            inner = new Reading(conversion(), source(), Reading.Parent.ELEMENT);
        }
        return inner;
    }

    private String convertContent() {
        Passage source = source();
        boolean isPhrase =
                component.layout() != Component.Layout.BLOCK && source.text().indexOf('\n') < 0;
        return isPhrase ? conversion().convertInline(source) : conversion().convert(source, Reading.Parent.ELEMENT);
    }

    /** After a blank line Markdown resumes, even in HTML, so what is indented there is code. */
    private boolean startsWithIndentedCode(int secondLine) {
        String text = reading.text;
        int first = Lines.skipWhitespace(text, secondLine);
        return reading.dialect.indentation() != Indentation.FREE
                && Html.isElement(tag.name)
                && Lines.isFirstOnLine(text, tag.start)
                && Lines.at(text, tag.start - 1) == '\n'
                && Lines.isBlank(text, secondLine)
                && Lines.at(text, first) != '<';
    }

    private Optional<String> jsxAttribute(String name) {
        for (Tag.Attribute attribute : tag.attributes) {
            String value = attribute.value();
            if (attribute.isExpression() && attribute.name().equals(name) && value != null) {
                return Optional.of(value.strip()).filter(expression -> expression.startsWith("<"));
            }
        }
        return Optional.empty();
    }

    /** Vue binds an expression with {@code :name}. */
    private static String propertyName(Tag.Attribute attribute) {
        return attribute.name().startsWith(":") ? attribute.name().substring(1) : attribute.name();
    }

    private Data value(Tag.Attribute attribute) {
        String value = attribute.value();
        if (value == null) {
            return Data.of(true);
        }
        boolean isExpression = attribute.isExpression() || attribute.name().startsWith(":");
        return isExpression ? conversion().evaluate(value, place()) : Data.of(Html.decode(value));
    }
}
