package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes elements as HTML, calling the repository's components on the way. */
final class ElementWriter {
    /** The name of the element for a page or a layout. */
    static final String ROOT = "(root)";

    private static final Set<String> UNWRITTEN =
            Set.of("svg", "script", "style", "nav", "select", "textarea", "dialog");
    private static final Set<String> UNWRAPPED = Set.of("", "html", "head", "body");
    private static final Set<String> HEAD = Set.of("title", "meta", "link");
    private static final Set<String> VOID = Set.of("br", "hr", "img", "input", "wbr", "source");
    private static final Set<String> OUTLETS = Set.of("Outlet", "NuxtPage", "RouterView");
    private static final List<String> ATTRIBUTES = List.of(
            "id", "href", "src", "alt", "title", "role", "start", "colSpan", "colspan", "aria-hidden", "aria-expanded");
    private static final List<String> CLASS_ATTRIBUTES = List.of("class", "className", "class:list");
    private static final Pattern TAG = Pattern.compile("[a-z][a-z0-9-]*");
    private static final Pattern DESCRIBES = Pattern.compile(".*(?:SEO|Seo|Head|Meta|MetaTags|Metadata|Layout)");
    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!#?\\w+;)");

    private final Rendering rendering;
    private final Interpreter interpreter;
    private final Value.Element page;
    private final Map<RepoPath, Value> outlets = new HashMap<>();
    private StringBuilder out = new StringBuilder();
    private Optional<String> pageHtml = Optional.empty();
    private int openCode;
    private final Map<String, Boolean> isQuietByName = new HashMap<>();
    private boolean isInPage;

    ElementWriter(Rendering rendering, Value.Element page) {
        this.rendering = rendering;
        this.interpreter = rendering.interpreter;
        this.page = page;
    }

    /** Says what an outlet in that layout shows. */
    void nest(RepoPath layout, Value inner) {
        outlets.put(layout, inner);
    }

    /** The page's part of the tree, if the tree shows it. */
    Optional<String> pageWithin(Value tree) {
        write(tree);
        return pageHtml;
    }

    @SuppressWarnings("ReferenceEquality") // Only that very element is the page.
    private void write(Value value) {
        interpreter.budget.enter();
        if (value == page) {
            isInPage = true;
            pageHtml = Optional.of(capture(() -> element(page)));
            isInPage = false;
        } else if (value instanceof Value.Element element) {
            if (isInPage || !isLoneComponent(element)) {
                element(element);
            } else {
                besidePage(element);
            }
        } else if (value instanceof Value.Arr array) {
            List.copyOf(array.items).forEach(this::write);
        } else if (value instanceof Value.Markup markup) {
            append(markup.text());
        } else if (value instanceof Value.Str text) {
            append(escape(text.value()));
        } else if (value instanceof Value.Num number && Double.isFinite(number.value())) {
            append(Numbers.format(number.value()));
        } else if (!(value instanceof Value.Nothing || value instanceof Value.Bool)) {
            append("<" + Rendering.GAP + "></" + Rendering.GAP + ">");
        }
        interpreter.budget.leave();
    }

    /** The components so far beside the page that told nothing of it. */
    Set<String> quietComponents() {
        return isQuietByName.keySet().stream().filter(isQuietByName::get).collect(Collectors.toUnmodifiableSet());
    }

    private static boolean isLoneComponent(Value.Element element) {
        return element.type().unwrapped() instanceof Value.Closure
                && !element.props().members.containsKey("children");
    }

    /** A layout's markup is not kept, so its parts count only for their notes. */
    private void besidePage(Value.Element element) {
        if (!rendering.isQuiet(element.origin().file(), element.name())) {
            int told = rendering.told();
            boolean hadPage = pageHtml.isPresent();
            element(element);
            boolean isQuiet = told == rendering.told() && hadPage == pageHtml.isPresent();
            isQuietByName.merge(element.name(), isQuiet, Boolean::logicalAnd);
        }
    }

    private void element(Value.Element element) {
        Value type = element.type().unwrapped();
        Value.Obj props = element.props();
        String name = element.name();
        boolean hasChildren = props.members.containsKey("children");
        if (type instanceof Value.Str tag) {
            tag(tag.value(), element);
            return;
        }
        if (element.origin().isDirect()
                && element.origin().file().equals(page.origin().file())) {
            rendering.give(props, true);
        }
        if (rendering.setting.isNoted().test(name)) {
            rendering.note(name, List.of(props), element.origin());
        }
        if (rendering.setting.isSkipped().test(name, hasChildren)) {
            append(" ");
        } else if (type instanceof Value.Closure || type instanceof Value.Native) {
            boolean hasDefaults = !name.equals(ROOT)
                    && (hasChildren || DESCRIBES.matcher(name).matches());
            rendering.origin = new Rendering.Origin(
                    element.origin().file(), element.origin().isDirect() && !hasDefaults);
            interpreter.statements.startComponent();
            write(interpreter.call(type, List.of(props), 0));
        } else if (type instanceof Value.Obj context && context.kind == Value.Obj.Kind.CONTEXT) {
            Value outer = context.get("value");
            context.with("value", props.get("value"));
            content(props);
            context.with("value", outer);
        } else if (type instanceof Value.Element inner) {
            write(inner);
        } else if (type instanceof Value.Markup imported) {
            write(imported);
        } else if (name.endsWith("Markdown") || name.equals("MDXRemote")) {
            write(rendering.markdown(
                    props.members.getOrDefault("source", props.get("children")),
                    element.origin().file()));
        } else if (OUTLETS.contains(name)) {
            Optional.ofNullable(outlets.remove(element.origin().file())).ifPresent(this::write);
        } else {
            tag(foreignTag(name, props), element);
        }
    }

    /** The tag that a package's component most likely gives. */
    private static String foreignTag(String name, Value.Obj props) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        if (props.members.get("as") instanceof Value.Str tag) {
            return tag.value();
        } else if (TAG.matcher(last).matches()) {
            return last;
        } else if (props.members.containsKey("href") || props.members.containsKey("to")) {
            return "a";
        } else if (last.equals("Title")
                && !name.contains(".")
                && props.members.keySet().equals(Set.of("children"))) {
            return "title";
        }
        return switch (last) {
            case "Image", "Picture", "NuxtImg" -> "img";
            case "Meta" -> "meta";
            case "Fragment", "Suspense", "AnimatePresence", "Head", "Helmet", "Slot" -> "";
            default -> last.endsWith("Button") ? "button" : Rendering.FOREIGN;
        };
    }

    private void tag(String tag, Value.Element element) {
        Value.Obj props = element.props();
        if (HEAD.contains(tag)) {
            Value text = Value.of(capture(() -> content(props)));
            rendering.note(tag, List.of(tag.equals("title") ? text : props), element.origin());
        } else if (UNWRITTEN.contains(tag)) {
            append(" ");
        } else if (UNWRAPPED.contains(tag) || !TAG.matcher(tag).matches()) {
            content(props);
        } else {
            String name = tag.equals(Rendering.FOREIGN) ? attribute("data-name", element.name()) : "";
            append("<" + tag + name + attributes(props) + ">");
            int code = tag.equals("pre") || tag.equals("code") ? 1 : 0;
            openCode += code;
            if (!VOID.contains(tag)) {
                content(props);
                append("</" + tag + ">");
            }
            openCode -= code;
        }
    }

    private void content(Value.Obj props) {
        Value html = props.members.get("dangerouslySetInnerHTML") instanceof Value.Obj inner
                ? inner.get("__html")
                : props.members.get("set:html");
        if (html != null) {
            write(html instanceof Value.Str text ? new Value.Markup(text.value()) : html);
        } else {
            write(props.members.getOrDefault("set:text", props.members.getOrDefault("children", Value.Nothing.NULL)));
        }
    }

    private String attributes(Value.Obj props) {
        StringBuilder written = new StringBuilder();
        for (String name : ATTRIBUTES) {
            Value value = props.members.getOrDefault(name, Value.Nothing.UNDEFINED);
            value = name.equals("href") ? props.members.getOrDefault("to", value) : value;
            if (!(value instanceof Value.Nothing)) {
                Values.text(value).ifPresent(text -> written.append(attribute(name, text)));
            }
        }
        StringJoiner names = new StringJoiner(" ");
        for (String name : CLASS_ATTRIBUTES) {
            Value value = props.members.get(name);
            names.add(value == null ? "" : ViewLibraries.classNames(value, interpreter.budget));
        }
        String classes = names.toString();
        if (props.members.get("style") instanceof Value.Obj style
                && style.get("display") instanceof Value.Str display) {
            // The same as the utility classes of those names.
            classes += " " + display.value();
        }
        return classes.isBlank() ? written.toString() : written + attribute("class", classes.strip());
    }

    private String attribute(String name, String value) {
        return " " + name + "=\"" + escape(value).replace("\"", "&quot;") + "\"";
    }

    /** Outside code an entity is kept, since a string may come from an attribute, where entities count. */
    private String escape(String text) {
        return (openCode > 0 || text.indexOf('&') < 0
                        ? text.replace("&", "&amp;")
                        : BARE_AMPERSAND.matcher(text).replaceAll("&amp;"))
                .replace("<", "&lt;");
    }

    private String capture(Runnable work) {
        StringBuilder outer = out;
        out = new StringBuilder();
        work.run();
        String captured = out.toString();
        out = outer;
        return captured;
    }

    private void append(String html) {
        interpreter.budget.spendOnText(4L * html.length());
        out.append(html);
    }
}
