package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.config.ComponentSettings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.finding.Rule;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The conversion of one page, as a dialect's hooks see it. It belongs to one thread. */
public final class Conversion {
    private final Dialect dialect;
    private final PageContext context;
    private final Map<Class<?>, Object> states = new HashMap<>();
    private final Set<String> reportedAsMissing = new HashSet<>();
    private final Deque<Definitions> definitions = new ArrayDeque<>();
    private Scope scope = new Scope();
    private @Nullable Element openElement;
    private int depth;

    Conversion(Dialect dialect, PageContext context) {
        this.dialect = dialect;
        this.context = context;
    }

    public Dialect dialect() {
        return dialect;
    }

    public PageContext context() {
        return context;
    }

    /** The names of the file that is being converted. */
    public Scope scope() {
        return scope;
    }

    /** A dialect's own state for this page, made on first use. */
    public <T> T state(Class<T> type, Supplier<T> initial) {
        return type.cast(states.computeIfAbsent(type, unused -> initial.get()));
    }

    /** Converts blocks that a rule took from the text. The result has no blank lines at its edges. */
    public String convert(Passage blocks) {
        return convert(blocks, Reading.Parent.RULE);
    }

    /** Converts a title, a label or the like to one line. */
    public String convertInline(String markdown, Place place) {
        return Markup.oneLine(convertInline(Passage.at(markdown, place)));
    }

    /** Converts a whole file's text: runs the dialect's passes on it, and reads its link definitions. */
    public String convertFile(Passage text, Scope names) {
        return within(names, () -> convertFile(text, Reading.Parent.RULE));
    }

    /** Converts a component whose content is read as a file of its own, apart from the text around the call. */
    public String render(ComponentCall call, Passage content, Place place) {
        return asFile(content, prepared -> {
            descend(prepared);
            String markdown = Element.of(call, new Reading(this, prepared, Reading.Parent.RULE), place)
                    .render();
            depth--;
            return Lines.trim(markdown);
        });
    }

    /** Converts with another file's names. */
    public String within(Scope names, Supplier<String> work) {
        Scope outer = scope;
        scope = names;
        String markdown = work.get();
        scope = outer;
        return markdown;
    }

    /**
     * Converts another file, less its front matter. One that is missing, forbidden or already being included is a
     * finding at that place, and gives nothing.
     */
    public String include(RepoPath file, Scope names, Place at) {
        return context.include(
                        file,
                        "",
                        at.file(),
                        at.line(),
                        text -> convertFile(Passage.of(SourceFile.parse(file, text)), names))
                .orElse("");
    }

    /** A file's whole text, to show as code; or empty, with a finding. A page may show its own source. */
    public Optional<String> read(RepoPath file, Place at) {
        return context.include(file, "text", at.file(), at.line(), text -> text);
    }

    /** The absolute URL, safe in Markdown, of a link or image. */
    public String link(String written, Place place) {
        String url = written.strip();
        for (Dialect.LinkFilter filter : dialect.linkFilters()) {
            url = filter.apply(url, place, this);
        }
        return context.link(url, place.file(), place.line());
    }

    /** Whether a link reference with that label has a definition. */
    public boolean definesLink(String label) {
        return definition(label) != null;
    }

    public Data evaluate(String expression, Place place) {
        return dialect.evaluator().evaluate(expression, place, this);
    }

    public void report(Rule rule, Place place, String message) {
        context.report(rule.at(place.file().value(), place.line(), message));
    }

    /** Reports, once for each page, that the text of {@code what} is missing, and gives the empty text for it. */
    public String needsBuild(String what, Place place) {
        context.landmarks().gap(place.file(), place.line());
        if (reportedAsMissing.add(what)) {
            report(
                    SourceRule.NEEDS_BUILD,
                    place,
                    "Only the site's build can give the text of " + what + ", so it is left out. Build the site and"
                            + " pass --html" + (what.startsWith("<") ? ", or map it under `components`." : "."));
        }
        return "";
    }

    /** Takes note of an id that the generator gives to this place, so that links to it can be led to its section. */
    public void noteId(String id) {
        context.landmarks().id(id);
    }

    void noteHeading(String text, Place place) {
        context.landmarks().heading(text, place.file(), place.line());
    }

    String convertPage(Passage text) {
        return convertFile(text, Reading.Parent.PAGE);
    }

    String convertContainer(Passage content) {
        return convert(content, Reading.Parent.CONTAINER);
    }

    String convert(Passage blocks, Reading.Parent parent) {
        descend(blocks);
        String markdown = new BlockConverter(new Reading(this, blocks, parent)).convert();
        depth--;
        return markdown;
    }

    String convertInline(Passage passage) {
        descend(passage);
        String text = passage.text();
        Output out = new Output(text.length());
        InlineScanner scanner = new InlineScanner(new Reading(this, passage, Reading.Parent.PHRASE), out, true);
        for (int at = 0; at < text.length(); ) {
            at = scanner.scan(at, text.length(), InlineScanner.Shape.PARAGRAPH);
        }
        depth--;
        return out.toString().strip();
    }

    private void descend(Passage passage) {
        if (++depth > Limit.NESTING.value()) {
            throw Limit.NESTING.exceeded(
                    passage.place().file().value(), passage.place().line());
        }
    }

    private String convertFile(Passage text, Reading.Parent parent) {
        return asFile(text, prepared -> convert(prepared, parent));
    }

    private String asFile(Passage text, Function<Passage, String> converter) {
        Passage prepared = text;
        for (Dialect.Pass pass : dialect.passes()) {
            prepared = pass.apply(prepared, this);
        }
        definitions.push(new Definitions(prepared, dialect));
        String markdown = converter.apply(prepared);
        definitions.pop();
        return markdown;
    }

    Definitions.@Nullable Definition definition(String label) {
        for (Definitions file : definitions) {
            Definitions.Definition found = file.find(label);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    Optional<String> renderFence(CodeBlock block) {
        for (CodeBlock.Renderer renderer : dialect.fenceRenderers()) {
            Optional<String> rendered = renderer.render(block, this);
            if (rendered.isPresent()) {
                return rendered;
            }
        }
        return Optional.empty();
    }

    /** The block after the dialect's code filters, for a rule that makes code of its own, such as an include. */
    public CodeBlock filter(CodeBlock block) {
        CodeBlock filtered = block;
        for (CodeBlock.Filter filter : dialect.codeFilters()) {
            filtered = filter.apply(filtered, this);
        }
        return filtered;
    }

    /** The component that a name has for the dialect, whatever the user or the file says; or empty. */
    public Optional<Component> builtIn(String name) {
        Component own = dialect.component(name);
        return own != null ? Optional.of(own) : Components.named(name);
    }

    Component component(String name) {
        return known(name).orElse(Components.UNKNOWN);
    }

    boolean isKnown(String name) {
        return known(name).isPresent();
    }

    boolean mayBeBlock(String name) {
        return component(name).layout() != Component.Layout.INLINE;
    }

    private Optional<Component> known(String name) {
        ComponentSettings mapping = context.settings().components().get(name);
        if (mapping != null) {
            return Optional.of(MappedComponents.of(mapping, this));
        }
        Optional<Component> local = scope.component(name);
        return local.isPresent() ? local : builtIn(name);
    }

    @Nullable
    Element openElement() {
        return openElement;
    }

    /** Runs work as part of an element's content, so that the elements in it know their parent. */
    <T> T inside(Element element, Supplier<T> work) {
        @Nullable Element outer = openElement;
        openElement = element;
        T result = work.get();
        openElement = outer;
        return result;
    }
}
