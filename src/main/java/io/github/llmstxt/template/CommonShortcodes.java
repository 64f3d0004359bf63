package io.github.llmstxt.template;

import io.github.llmstxt.config.ComponentSettings;
import io.github.llmstxt.data.Data;
import io.github.llmstxt.markdown.ComponentCall;
import io.github.llmstxt.markdown.Lines;
import io.github.llmstxt.markdown.Markup;
import io.github.llmstxt.markdown.Passage;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.text.Names;
import io.github.llmstxt.text.Urls;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shortcodes that Hugo and the widespread themes and plugins have, by the names that they share. */
public final class CommonShortcodes {
    static final String[] TITLES = {"title", "header", "heading", "label", "summary", "name", "caption"};
    static final String[] LINKS = {"href", "link", "url", "to", "relref"};
    static final String[] TEXTS = {"text", "content", "message", "description", "subtitle"};

    private static final String ALERTS =
            "alert callout hint notice admonition pageinfo aside note tip info warning caution danger important";

    /** Colours and styles that themes take where others take a kind of alert. */
    private static final Set<String> PLAIN_STYLES = Set.of(
            "primary",
            "secondary",
            "default",
            "light",
            "dark",
            "accent",
            "grey",
            "blue",
            "transparent",
            "alert",
            "callout",
            "hint",
            "notice",
            "admonition",
            "pageinfo",
            "aside");

    private static final Map<String, BiFunction<Shortcode, Inserts, String>> TABLE = new HashMap<>();

    static {
        put(ALERTS, CommonShortcodes::alert);
        put(
                "tabs tabpane tab-group tabgroup code-tabs codetabs cards cardpane card-grid grid feature-grid row markdown rawhtml html rendertemplate",
                (code, inserts) -> inserts.component(ComponentCall.of("Tabs"), code));
        put(
                "columns",
                (code, inserts) -> inserts.component(
                        ComponentCall.of("Columns"),
                        code.withContent(code.text().replace("<--->", "\n"))));
        put("tab tab-item code-tab codetab", CommonShortcodes::tab);
        put("details expand collapse collapsible accordion accordion-item dropdown spoiler", labelled("Accordion"));
        put("steps", (code, inserts) -> inserts.component(ComponentCall.of("Steps"), code));
        put("step", labelled("Step"));
        put("card link-card feature-card", CommonShortcodes::card);
        put(
                "badge label",
                (code, inserts) -> badge(code.arguments().first(0, "content", "text", "title"), code, inserts));
        put("new-in deprecated-in added-in removed-in since", CommonShortcodes::versionNote);
        put("button btn hero-button hero-badge button-link", CommonShortcodes::link);
        put("figure img image picture imgproc", CommonShortcodes::figure);
        put("highlight code codeblock code-block sourcecode terminal", CommonShortcodes::code);
        put("mermaid plantuml goat", (code, inserts) -> code(code.with("lang", Data.of(code.plainName())), inserts));
        put("katex math", CommonShortcodes::math);
        put("comment icon toc table-of-contents children seo feed-meta", (code, inserts) -> "");
        put("youtube", embed("Video", "https://www.youtube.com/watch?v="));
        put("vimeo", embed("Video", "https://vimeo.com/"));
        put("instagram", embed("Instagram post", "https://www.instagram.com/p/"));
        put("x tweet twitter", embed("Post on X", "https://x.com/i/status/"));
        put("gist", embed("Gist", "https://gist.github.com/"));
    }

    private CommonShortcodes() {}

    private static void put(String names, BiFunction<Shortcode, Inserts, String> renderer) {
        Stream.of(names.split(" ")).forEach(name -> TABLE.put(name.replace("-", ""), renderer));
    }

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
        return (" " + ALERTS + " ").contains(" " + code.plainName() + " ")
                && code.arguments().first(TEXTS).isPresent();
    }

    /** Empty for a name that is not a common one. */
    public static Optional<String> known(Shortcode code, Inserts inserts) {
        if (code.name().startsWith("filetree/")) {
            return Optional.of(fileTree(code, inserts));
        }
        return Optional.ofNullable(TABLE.get(code.plainName().replace("-", "")))
                .map(renderer -> renderer.apply(code, inserts));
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
        return inserts.component(
                ComponentCall.of("Callout")
                        .with("type", Optional.of(PLAIN_STYLES.contains(type) ? "note" : type))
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

    private static BiFunction<Shortcode, Inserts, String> labelled(String component) {
        return (code, inserts) -> inserts.component(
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

    private static BiFunction<Shortcode, Inserts, String> embed(String label, String address) {
        return (code, inserts) -> {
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
        };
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
