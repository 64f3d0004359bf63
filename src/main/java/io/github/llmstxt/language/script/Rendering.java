package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Renders one page of React, Svelte, Astro or Vue components to HTML, as far as it is static. It belongs to one thread.
 *
 * <p>Unlike a config, a page is still of use with parts missing. So each value that only a server or a browser would
 * know leaves a {@link #GAP} element, and the rest goes on.
 */
public final class Rendering {
    /** The tag that stands for text that is not known. */
    public static final String GAP = "x-gap";

    /** The tag around what a package's component holds. Whether that is a block is not known. */
    public static final String FOREIGN = "x-foreign";

    /** The tag around what a click would open. */
    public static final String FOLDED = "x-folded";

    /** The start of the word that stands in the HTML for a piece of {@link #markdown()}. Its index follows. */
    public static final String MARKDOWN = "\uFDD3";

    /** Markdown that a page shows, and the file that it is from. */
    public record Markdown(String text, RepoPath file) {}

    /**
     * What the caller knows of the page.
     *
     * @param messages the translations for {@code locale}, as nested mappings
     * @param isNoted picks the elements, components and packages' functions whose use becomes a {@link Note}
     * @param isSkipped picks the components that are not worth rendering, by name and by whether they have children
     */
    public record Setting(
            Map<String, String> params,
            String locale,
            Data messages,
            Predicate<String> isNoted,
            BiPredicate<String, Boolean> isSkipped) {}

    /**
     * The use of an element such as {@code <meta>} with its props, or of a function such as {@code redirect}.
     *
     * @param isCertain whether it happens under no condition
     */
    public record Note(String name, List<Data> arguments, Origin origin, boolean isCertain) {
        public Data argument(int index) {
            return index < arguments.size() ? arguments.get(index) : Data.ABSENT;
        }
    }

    /**
     * On whose behalf code runs.
     *
     * @param file the page or one of its layouts
     * @param isDirect false inside a component that frames or describes what it is given, and so has defaults
     */
    public record Origin(RepoPath file, boolean isDirect) {}

    /** An environment variable that is not given. It is unknown, but a fallback after it is taken. */
    static final Value.Unknown UNSET = new Value.Unknown("an environment variable", 0);

    private record Effect(Value callback, Origin origin) {}

    final ComponentSources sources;
    final Setting setting;
    final Interpreter interpreter;
    final ViewLibraries libraries;
    final Elements elements;
    Origin origin = new Origin(RepoPath.ROOT, false);

    private final List<Note> notes = new ArrayList<>();
    private final List<Effect> effects = new ArrayList<>();
    private final List<InputException> problems = new ArrayList<>();
    private final List<Markdown> markdown = new ArrayList<>();
    private final Set<String> given = new LinkedHashSet<>();
    private final Map<RepoPath, Set<String>> quietByLayout = new HashMap<>();

    public Rendering(ComponentSources sources, Setting setting) {
        this.sources = sources;
        this.setting = setting;
        this.interpreter = new Interpreter(sources.host, this);
        this.libraries = new ViewLibraries(this);
        this.elements = new Elements(this);
    }

    /**
     * An export, or a member of it as in {@code Route.options}. A function is called with the argument.
     *
     * @return absent if there is none, or if the file cannot be evaluated
     */
    public Data export(RepoPath file, String name, String member, Data argument) {
        return attempt(() -> {
                    origin = new Origin(file, true);
                    Value value = interpreter.modules.entry(file, name);
                    if (!member.isEmpty() && value.unwrapped() instanceof Value.Obj object) {
                        value = object.get(member);
                    }
                    if (value instanceof Value.Closure) {
                        interpreter.statements.startComponent();
                        value = interpreter.call(value, List.of(interpreter.data.toValue(argument)), 0);
                    }
                    return interpreter.data.toData(value);
                })
                .orElse(Data.ABSENT);
    }

    /**
     * The page's own HTML. The layouts, outermost first, give it their context but none of their markup.
     *
     * @return empty if the page cannot be evaluated; {@link #problems} then says why
     */
    public Optional<String> html(RepoPath page, List<RepoPath> layouts, Map<String, Data> props) {
        Optional<String> html = Optional.empty();
        // A layout may be unreadable, or show its page only under a condition that is unknown.
        for (int skipped = 0; html.isEmpty() && skipped <= layouts.size(); skipped++) {
            List<RepoPath> inner = layouts.subList(skipped, layouts.size());
            if (skipped > 0) {
                problems.clear();
            }
            html = attempt(() -> write(page, inner, props)).flatMap(own -> own);
        }
        int known = problems.size();
        for (Effect effect : List.copyOf(effects)) {
            origin = effect.origin();
            interpreter.statements.startComponent();
            if (attempt(() -> interpreter.call(effect.callback(), List.of(), 0)).isEmpty()) {
                break;
            }
        }
        problems.subList(known, problems.size()).clear();
        return html;
    }

    /**
     * Renders a layout around an empty page, and names its components that tell nothing of the page, as a menu or a
     * chat window does not. A layout that cannot be evaluated has none.
     */
    public Set<String> quietComponents(RepoPath layout, Map<String, Data> props) {
        return attempt(() -> {
                    Value.Element outer = root(layout, props);
                    Value.Element blank = new Value.Element("div", Value.of("div"), new Value.Obj(0), origin);
                    outer.props().with("children", blank);
                    ElementWriter writer = new ElementWriter(this, blank);
                    return writer.pageWithin(outer).map(shown -> writer.quietComponents());
                })
                .flatMap(names -> names)
                .orElse(Set.of());
    }

    /** Spares {@link #html} the {@link #quietComponents} of a layout. */
    public void skip(RepoPath layout, Set<String> quietComponents) {
        quietByLayout.put(layout, quietComponents);
    }

    boolean isQuiet(RepoPath layout, String component) {
        return quietByLayout.getOrDefault(layout, Set.of()).contains(component);
    }

    /** Grows with everything that evaluation gives besides HTML. */
    int told() {
        return notes.size() + effects.size() + problems.size();
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }

    /** The texts that the page itself passes to its components. */
    public Set<String> givenTexts() {
        return Collections.unmodifiableSet(given);
    }

    /** Why files could not be read or evaluated. */
    public List<InputException> problems() {
        return List.copyOf(problems);
    }

    public List<Markdown> markdown() {
        return List.copyOf(markdown);
    }

    /** Sets the text aside, since Markdown would not come back whole from a trip through HTML. */
    Value markdown(Value source, RepoPath file) {
        if (!(source instanceof Value.Str text)) {
            return Values.unknown(source, 0);
        }
        interpreter.budget.spendOnText(text.value().length());
        markdown.add(new Markdown(text.value(), file));
        return new Value.Markup("<p>" + MARKDOWN + (markdown.size() - 1) + "</p>");
    }

    void report(InputException problem) {
        problems.add(problem);
    }

    void note(String name, List<Value> arguments, Origin from) {
        boolean isCertain = !interpreter.isInDoubt() && interpreter.statements.isUnconditional();
        notes.add(
                new Note(name, arguments.stream().map(interpreter.data::toData).toList(), from, isCertain));
    }

    /** Keeps the texts in a page's props, down to those of an object such as {@code seo={{title}}}. */
    void give(Value.Obj props, boolean withNested) {
        props.members.forEach((name, value) -> {
            if (value instanceof Value.Str text && !name.equals("children")) {
                given.add(text.value());
            } else if (withNested && value instanceof Value.Obj nested) {
                give(nested, false);
            }
        });
    }

    /** Effects change no text, but those of the page and its layouts may send the visitor elsewhere. */
    void later(Value callback) {
        if (callback instanceof Value.Closure closure && closure.scope().file().equals(origin.file())) {
            effects.add(new Effect(callback, origin));
        }
    }

    private Optional<String> write(RepoPath page, List<RepoPath> layouts, Map<String, Data> props) {
        Value.Element inner = root(page, props);
        ElementWriter writer = new ElementWriter(this, inner);
        for (int i = layouts.size() - 1; i >= 0; i--) {
            Value.Element layout = root(layouts.get(i), props);
            layout.props().with("children", inner).with("Component", inner);
            writer.nest(layouts.get(i), inner);
            inner = layout.type().unwrapped() instanceof Value.Closure || layout.type() instanceof Value.Native
                    ? layout
                    : inner;
        }
        return writer.pageWithin(inner);
    }

    private Value.Element root(RepoPath file, Map<String, Data> props) {
        origin = new Origin(file, true);
        Value type = interpreter.modules.entry(file, "default");
        if (interpreter.modules.entry(file, "Route").unwrapped() instanceof Value.Obj route) {
            type = route.get("component");
        }
        Value.Obj values = new Value.Obj(0);
        props.forEach((name, value) -> values.with(name, interpreter.data.toValue(value)));
        values.others = Optional.of(new Value.Unknown("what the server passes", 0));
        return new Value.Element(ElementWriter.ROOT, type, values, origin);
    }

    private <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException e) {
            problems.add(e);
            interpreter.budget.reset();
            return Optional.empty();
        }
    }
}
