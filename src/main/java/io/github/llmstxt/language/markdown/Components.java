package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The components that every dialect knows: HTML's elements, and the tags of each {@link ComponentKind}. */
public final class Components {
    /** For a name that nothing maps: keeps its title, link and text. */
    public static final Component UNKNOWN = Component.flow(UnknownComponent::render);

    /** A bold label from {@code title}, {@code label} or the like, then the content. */
    public static final Component LABELLED = Component.block(
            element -> Markup.labelled(title(element), Markup.blocks(element.label("description"), element.content())));

    /** A list item with a link and a description. */
    public static final Component CARD = Component.block(Components::card);

    /** A parameter or property: its name, type, default and whether it is required, then its description. */
    public static final Component FIELD = Component.block(Components::field);

    /** Keeps the search for each tab's label from being quadratic. */
    private static final int MOST_TABS = 100;

    private static final String[] TITLES = {"title", "label", "heading", "header", "summary", "caption"};
    static final String[] LINKS = {"href", "to", "link", "url"};
    private static final Map<String, Component> TABLE = table();

    private Components() {}

    /** The shared component of that name, such as {@code Note} or {@code img}. */
    public static Optional<Component> named(String name) {
        return Optional.ofNullable(TABLE.get(name));
    }

    /** An alert of that type, unless the element's {@code type} gives another. */
    public static Component alert(String type) {
        return Component.block(element -> Markup.alert(
                element.attribute("type", "variant", "kind", "severity").orElse(type),
                element.label("title", "heading", "header"),
                element.content()));
    }

    static Set<String> names() {
        return new TreeSet<>(TABLE.keySet());
    }

    private static Map<String, Component> table() {
        Map<String, Component> table = new HashMap<>();
        BiConsumer<String, Component> put = (names, component) -> {
            for (String name : names.split(" ", -1)) {
                table.put(name, component);
            }
        };
        HtmlElements.register(put);
        for (ComponentKind kind : ComponentKind.values()) {
            kind.tags().forEach(tag -> table.put(tag, of(kind, tag)));
        }
        table.put("", Component.UNWRAP);
        return table;
    }

    private static Component of(ComponentKind kind, String tag) {
        return switch (kind) {
            case ALERT -> alert(tag);
            case CALLOUT -> alert("note");
            case TAB -> Component.block(Components::tab);
            case STEP -> Component.block(step -> Markup.step(step.takeNumber(), title(step), step.content()));
            case DETAILS -> LABELLED;
            case CARD -> CARD;
            case GROUP, COLUMNS -> Component.DIVISION;
            case FIELD -> FIELD;
            case FOLDER -> Component.block(folder -> treeEntry(folder, "/"));
            case FILE -> Component.flow(Components::file);
            case FIGURE -> Component.block(Components::figure);
            case IMAGE -> Component.inline(HtmlElements::image);
            case BADGE -> Component.inline(Components::badge);
            case TOOLTIP -> Component.inline(Components::tooltip);
            case LINK -> Component.inline(HtmlElements::link);
            case CODE -> Component.flow(HtmlCode::component);
            case KEY -> Component.inline(key -> "<kbd>" + key.inlineContent() + "</kbd>");
            case ICON -> Component.inline(Components::icon);
            case YOUTUBE -> Component.flow(Components::youTube);
            case FRAGMENT -> Component.flow(Components::slot);
            case VISIBILITY -> Component.flow(Components::visibility);
            case FOR_MODELS -> Component.UNWRAP;
            case LEFT_OUT -> Component.DROP;
            default -> UNKNOWN;
        };
    }

    static String title(Element element) {
        return element.label(TITLES);
    }

    private static String visibility(Element element) {
        boolean isForPeople = element.attribute("for").orElse("").startsWith("human");
        return isForPeople ? "" : element.content();
    }

    /** A tab with only a {@code value} takes its label from its group's {@code values}, if that has one. */
    private static String tab(Element tab) {
        String label = tab.label("label", "title", "header", "name");
        if (label.isEmpty() && tab.parent().isPresent()) {
            Element group = tab.parent().orElseThrow();
            Optional<String> value = tab.attribute("value");
            Data option = group.data("values").items().stream()
                    .limit(MOST_TABS)
                    .filter(item -> item.get("value").text().equals(value))
                    .findFirst()
                    .map(item -> item.get("label"))
                    .orElseGet(() -> group.data("items").get(tab.takeNumber() - 1));
            label = Markup.escape(option.text().orElse(""));
        }
        return Markup.labelled(label.isEmpty() ? tab.label("value") : label, tab.content());
    }

    private static String card(Element card) {
        String description = Markup.blocks(card.label("description", "subtitle"), card.content());
        String title = card.label("title", "label", "heading", "header", "name");
        return title.isEmpty()
                ? Markup.cardOf(card.url(LINKS), description)
                : Markup.card(title, card.url(LINKS), description);
    }

    private static String field(Element field) {
        List<String> facts = new ArrayList<>();
        field.attribute("type")
                .ifPresent(type -> facts.add(Markup.escape(type).equals(type) ? type : Markup.code(type)));
        Stream.of("required", "deprecated").filter(field::flag).forEach(facts::add);
        field.data("default").nonBlankText().ifPresent(value -> facts.add("default: " + Markup.code(value)));
        String name = field.attribute("name", "path", "query", "body", "header").orElse("");
        return Markup.field(name, facts, field.content());
    }

    /** An entry of a file tree, or a frame that names the file whose code it holds. */
    private static String file(Element file) {
        if (file.attribute("name").isEmpty()) {
            return UNKNOWN.render(file);
        }
        return file.rawContent().isBlank() && file.parent().isPresent()
                ? treeEntry(file, "")
                : Markup.labelled(Markup.code(file.attribute("name").orElseThrow()), file.content());
    }

    private static String treeEntry(Element entry, String ending) {
        return entry.attribute("name")
                .map(name -> Markup.item("-", (Markup.code(name + ending) + "\n" + entry.content()).stripTrailing()))
                .orElseGet(() -> UNKNOWN.render(entry));
    }

    private static String figure(Element figure) {
        String image = figure.attribute("src").isPresent() ? HtmlElements.image(figure) : "";
        return Markup.blocks(figure.label("hint"), image, figure.content(), figure.label("caption"));
    }

    /** Icons are decoration, but for the ticks and crosses that fill a table of features. */
    private static String icon(Element icon) {
        String text = icon.rawContent().isBlank() ? icon.label("label") : icon.content();
        return !text.isEmpty()
                ? text
                : switch (icon.attribute("icon", "name").orElse("")) {
                    case "check", "circle-check", "square-check", "check-circle" -> "✓";
                    case "xmark", "circle-xmark", "square-xmark", "x", "circle-x" -> "✗";
                    default -> "";
                };
    }

    private static String badge(Element badge) {
        String text = badge.content().isEmpty() ? badge.label("text", "label") : badge.inlineContent();
        return text.isEmpty() ? "" : "(" + text + ")";
    }

    private static String tooltip(Element tooltip) {
        String tip = tooltip.label("tip", "content", "text");
        return tooltip.content() + (tip.isEmpty() ? "" : " (" + tip + ")");
    }

    private static String youTube(Element video) {
        String title = video.label("title", "playlabel");
        return video.attribute("videoId", "videoid", "id", "url", "src")
                .map(id -> Urls.isHttp(id) ? id : "https://www.youtube.com/watch?v=" + id)
                .map(url -> Markup.link(title.isEmpty() ? "Video" : title, Urls.escapeForMarkdown(url)))
                .orElseGet(() -> UNKNOWN.render(video));
    }

    private static String slot(Element fragment) {
        return Markup.labelled(fragment.content().isEmpty() ? "" : fragment.label("slot"), fragment.content());
    }
}
