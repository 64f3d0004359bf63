package io.github.llmstxt.framework.templated;

import io.github.llmstxt.core.config.ComponentSettings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.ComponentCall;
import io.github.llmstxt.language.markdown.ComponentKind;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Inserts;
import io.github.llmstxt.language.template.Shortcode;
import io.github.llmstxt.language.template.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The shortcodes that Hugo and the widespread themes and plugins have, by the names that they share. Follows Hugo's
 * {@code _shortcodes/figure.html} and the files beside it.
 */
public final class CommonShortcodes {
    static final String[] TITLES = {"title", "header", "heading", "label", "summary", "name", "caption"};
    static final String[] LINKS = {"href", "link", "url", "to", "relref"};
    static final String[] TEXTS = {"text", "content", "message", "description", "subtitle"};

    /** Colours and styles that themes take where others take a kind of alert. */
    private static final Set<String> PLAIN_STYLES =
            Set.of("primary", "secondary", "default", "light", "dark", "accent", "grey", "blue", "transparent");

    private CommonShortcodes() {}

    /** The mark for a shortcode that the user maps under {@code components}; {@code {arg0}} is its first argument. */
    public static Optional<String> mapped(Shortcode code, Inserts inserts) {
        ComponentSettings mapping = inserts.context().settings().components().get(code.name());
        if (mapping == null) {
            return Optional.empty();
        }
        Arguments arguments = code.arguments();
        Map<String, Data> attributes = new LinkedHashMap<>(arguments.named());
        for (int i = 0; i < arguments.positional().size(); i++) {
            attributes.putIfAbsent("arg" + i, arguments.get(i));
        }
        attributes.values().removeIf(value -> value.text().isEmpty());
        attributes.replaceAll((name, value) -> Data.of(Markup.oneLine(Values.text(value))));
        ComponentCall call = new ComponentCall(code.name(), attributes);
        return Optional.of(inserts.component(call.with("title", arguments.get(0).text()), code));
    }

    /** Whether it has an alert's name, and text for one. */
    public static boolean isAlert(Shortcode code) {
        return (ComponentKind.ALERT.hasShortcode(code.plainName())
                        || ComponentKind.CALLOUT.hasShortcode(code.plainName()))
                && code.arguments().first(TEXTS).isPresent();
    }

    /** Empty for a name that is not a common one. */
    public static Optional<String> known(Shortcode code, Inserts inserts) {
        if (code.name().startsWith("filetree/")) {
            return Optional.of(fileTree(code, inserts));
        }
        return ComponentKind.ofShortcode(code.plainName()).map(kind -> switch (kind) {
            case ALERT, CALLOUT -> alert(code, inserts);
            case GROUP -> labelled("Tabs", code, inserts);
            case COLUMNS -> labelled("Columns", code.withContent(code.text().replace("<--->", "\n")), inserts);
            case TAB -> tab(code, inserts);
            case DETAILS -> labelled("Accordion", code, inserts);
            case STEP -> labelled("Step", code, inserts);
            case CARD -> card(code, inserts);
            case BADGE -> badge(code.arguments().first(0, "content", "text", "title"), code, inserts);
            case VERSION_NOTE -> versionNote(code, inserts);
            case LINK -> link(code, inserts);
            case FIGURE -> figure(code, inserts);
            case CODE -> code(code, inserts);
            case DIAGRAM -> code(code.with("lang", Data.of(code.plainName())), inserts);
            case MATHS -> math(code, inserts);
            case LEFT_OUT -> "";
            case YOUTUBE -> embed("Video", "https://www.youtube.com/watch?v=", code, inserts);
            case VIMEO -> embed("Video", "https://vimeo.com/", code, inserts);
            case INSTAGRAM -> embed("Instagram post", "https://www.instagram.com/p/", code, inserts);
            case TWEET -> embed("Post on X", "https://x.com/i/status/", code, inserts);
            case GIST -> embed("Gist", "https://gist.github.com/", code, inserts);
            default -> null;
        });
    }

    /** The shortcode's content as a code block. */
    public static String code(Shortcode code, Inserts inserts) {
        Arguments arguments = code.arguments();
        if ((code.holdsFence() && !code.plainName().equals("highlight"))
                || code.content().isEmpty()) {
            return UnknownShortcode.render(code, inserts);
        }
        Optional<String> file = arguments.first("file", "filename", "title");
        String language = arguments
                .first("lang", "language", "codelang", "type")
                .or(() -> arguments.get(0).nonBlankText())
                .orElse(file.map(name -> RepoPath.of(name).extension()).orElse(""));
        boolean isSpan = code.written().contains("hl_inline") || (!code.text().contains("\n") && language.isEmpty());
        if (isSpan) {
            return inserts.finished(conversion -> Markup.code(inserts.plain(code.text())), code.text());
        }
        String info = file.map(name -> (language.isEmpty() ? "text" : language) + " title=\"" + name + "\"")
                .orElse(language);
        return inserts.code(info, dedented(code.text()));
    }

    /** Lines less their shared indentation and the blank lines around them. */
    public static String dedented(String text) {
        return Lines.trim(Lines.dedent(text));
    }

    private static String alert(Shortcode code, Inserts inserts) {
        Arguments arguments = code.arguments();
        Optional<String> first = arguments.get(0).nonBlankText();
        Optional<String> kind = first.filter(word -> !word.contains(" "));
        String type = arguments
                .first("type", "color", "style", "context", "kind", "severity")
                .or(() -> kind)
                .orElse(code.plainName());
        Optional<String> title =
                arguments.first(1, "title", "header", "heading").or(() -> first.filter(phrase -> kind.isEmpty()));
        Shortcode filled = code.content().isPresent()
                ? code
                : code.withContent(arguments.first(TEXTS).orElse(""));
        if (filled.text().isBlank() && title.isEmpty()) {
            return UnknownShortcode.render(code, inserts);
        }
        boolean isPlain = PLAIN_STYLES.contains(type) || ComponentKind.CALLOUT.hasShortcode(type);
        return inserts.component(
                ComponentCall.of("Callout")
                        .with("type", Optional.of(isPlain ? "note" : type))
                        .with("title", title),
                filled);
    }

    private static String tab(Shortcode code, Inserts inserts) {
        Arguments arguments = code.arguments();
        Optional<String> title = arguments
                .first(0, "header", "title", "name", "label", "tabName")
                .or(() -> arguments.first("lang"));
        boolean isCode =
                (arguments.first("codelang").isPresent() || code.plainName().startsWith("code")) && !code.holdsFence();
        String language = arguments.first("codelang", "lang").orElse("").strip();
        Shortcode body = isCode && !code.text().isBlank()
                ? code.withContent(inserts.code(language, dedented(code.text())))
                : code;
        return inserts.component(ComponentCall.of("Tab").with("title", title), body);
    }

    private static String labelled(String component, Shortcode code, Inserts inserts) {
        return inserts.component(
                ComponentCall.of(component).with("title", code.arguments().first(0, TITLES)), code);
    }

    private static String card(Shortcode code, Inserts inserts) {
        Arguments arguments = code.arguments();
        boolean isCode = Values.text(arguments.get("code")).equals("true");
        ComponentCall card = ComponentCall.of("Card")
                .with("title", arguments.first(TITLES))
                .with(
                        "href",
                        arguments
                                .first(LINKS)
                                .or(() -> arguments.first("target").filter(target -> !target.startsWith("_"))))
                .with("description", arguments.first(TEXTS));
        String language = arguments.first("lang").orElse("");
        return inserts.component(card, isCode ? code.withContent(inserts.code(language, dedented(code.text()))) : code);
    }

    private static String badge(Optional<String> label, Shortcode code, Inserts inserts) {
        String value = code.arguments().first("value").orElse(code.text());
        String text = (label.orElse("") + " " + value).strip();
        return text.isEmpty() ? "" : inserts.component(ComponentCall.of("Badge"), code.withContent(text));
    }

    private static String versionNote(Shortcode code, Inserts inserts) {
        String label = Names.humanize(code.plainName().replaceFirst("-?in$", " in")) + " "
                + code.arguments().first(0, "version").orElse("");
        return code.text().isBlank()
                ? badge(Optional.of(label), code, inserts)
                : inserts.component(ComponentCall.of("Callout").with("title", Optional.of(label)), code);
    }

    private static String link(Shortcode code, Inserts inserts) {
        Arguments arguments = code.arguments();
        Optional<String> url = arguments.first(LINKS);
        String text = code.text().isBlank()
                ? arguments
                        .first(TEXTS)
                        .or(() -> arguments.first(TITLES))
                        .or(() -> url)
                        .orElse("")
                : code.text();
        return inserts.component(ComponentCall.of("a").with("href", url), code.withContent(text.strip()));
    }

    private static String figure(Shortcode code, Inserts inserts) {
        Arguments arguments = code.arguments();
        String caption = Stream.of("title", "caption", "attr")
                .flatMap(key -> arguments.first(key).stream())
                .collect(Collectors.joining(" "));
        Optional<String> secondWord =
                arguments.get(1).nonBlankText().filter(text -> code.content().isEmpty());
        ComponentCall figure = ComponentCall.of("Figure")
                .with("src", arguments.first(0, "src", "image_path", "file", "path", "url"))
                .with("alt", arguments.first("alt").or(() -> secondWord))
                .with("caption", Optional.of(caption));
        return inserts.component(figure, code);
    }

    private static String math(Shortcode code, Inserts inserts) {
        String tex = dedented(code.text());
        boolean delimited = tex.isEmpty() || tex.startsWith("$") || tex.startsWith("\\[") || tex.startsWith("\\(");
        String display = code.text().contains("\n") ? "$$\n" + tex + "\n$$" : "$" + tex + "$";
        return inserts.finished(conversion -> delimited ? tex : display, tex);
    }

    private static String embed(String label, String address, Shortcode code, Inserts inserts) {
        Arguments arguments = code.arguments();
        String id = arguments
                .first("id")
                .orElse(
                        label.equals("Gist")
                                ? (arguments.text(0) + "/" + arguments.text(1)).replaceFirst("/$", "")
                                : arguments.text(0));
        return id.isEmpty()
                ? UnknownShortcode.render(code, inserts)
                : inserts.component(
                        ComponentCall.of("a").with("href", Optional.of(Urls.isHttp(id) ? id : address + id)),
                        code.withContent(arguments.first("title").orElse(label)));
    }

    private static String fileTree(Shortcode code, Inserts inserts) {
        Optional<String> name = code.arguments()
                .first("name")
                .map(text -> text + (code.plainName().equals("folder") ? "/" : ""));
        String below = inserts.source(Passage.at(dedented(code.text()), code.place()), "");
        return name.map(text -> inserts.component(
                        ComponentCall.of("li"), code.withContent("\n" + Markup.code(text) + "\n" + below + "\n")))
                .orElse(below);
    }
}
