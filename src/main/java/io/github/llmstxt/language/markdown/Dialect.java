package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.PageContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A flavour of Markdown, and how to turn it into the plain kind. Immutable, and safe to share among threads.
 *
 * <p>Every dialect reads CommonMark with tables and footnotes, HTML, audience tags, the components that have
 * widespread names ({@link Components}) and those that the user maps. It adds its own syntax through a builder:
 *
 * <pre>{@code
 * Dialect dialect = Dialect.builder()                    // or Mdx.builder(resolver)
 *         .pass(Includes::splice)                        // rewrites each file's text first
 *         .block(ColonContainer.rule(ColonContainer::asAlert))
 *         .block(BlockRule.of("!", "!!! (\\w+)", block ->
 *                 Markup.alert(block.group(1), "", block.conversion().convert(block.takeIndented()))))
 *         .inline('%', at -> at.startsWith("%%") && at.replace(at.start() + 2, ""))
 *         .code((block, conversion) -> block.withCode(hideMarkers(block.code().text())))
 *         .component("Hint", Component.block(hint -> Markup.alert("tip", hint.label("title"), hint.content())))
 *         .with(AttributeLists::addTo)
 *         .build();
 * }</pre>
 *
 * <p>Whatever a hook returns is finished Markdown, and is not scanned again: convert nested source with {@link
 * Conversion#convert}, resolve URLs with {@link Conversion#link}, and write the rest with {@link Markup}.
 */
public final class Dialect implements Content {
    private static final int TRIGGER_RANGE = 128;

    /** GitHub's Markdown, with nothing added. */
    public static final Dialect GITHUB = builder().build();

    /** Rewrites a file's text before it is scanned. {@link Passage.Builder} keeps its lines' places. */
    @FunctionalInterface
    public interface Pass {
        Passage apply(Passage text, Conversion conversion);
    }

    /** Gives the value of an expression, such as that of {@code title={name}} or {@code :title="name"}. */
    @FunctionalInterface
    public interface Evaluator {
        Data evaluate(String expression, Place place, Conversion conversion);
    }

    /** Rewrites the URL of a link or image before the site resolves it. */
    @FunctionalInterface
    public interface LinkFilter {
        String apply(String written, Place place, Conversion conversion);
    }

    private final Builder parts;
    private final List<List<BlockRule>> blockRules = new ArrayList<>(Collections.nCopies(TRIGGER_RANGE, List.of()));
    private final List<List<InlineRule>> inlineRules = new ArrayList<>(Collections.nCopies(TRIGGER_RANGE, List.of()));
    private final boolean[] inlineTriggers = new boolean[TRIGGER_RANGE];

    private Dialect(Builder parts) {
        this.parts = parts;
        for (BlockRule rule : parts.blockRules) {
            for (char trigger : rule.triggers().toCharArray()) {
                add(blockRules, trigger, rule);
            }
        }
        for (Map.Entry<Character, InlineRule> rule : parts.inlineRules) {
            add(inlineRules, rule.getKey(), rule.getValue());
            inlineTriggers[rule.getKey()] = true;
        }
        for (char trigger : InlineScanner.TRIGGERS.toCharArray()) {
            inlineTriggers[trigger] = true;
        }
    }

    private static <T> void add(List<List<T>> byTrigger, char trigger, T rule) {
        List<T> rules = new ArrayList<>(byTrigger.get(trigger));
        rules.add(rule);
        byTrigger.set(trigger, rules);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Whether a rule can start at this character. */
    public static boolean isTrigger(char c) {
        return c < TRIGGER_RANGE;
    }

    /** The names of the components that it adds to the shared ones. */
    public Set<String> componentNames() {
        return new TreeSet<>(parts.components.keySet());
    }

    public Builder toBuilder() {
        return parts.copy();
    }

    /** Converts the page's own source. */
    @Override
    public String toMarkdown(PageContext context) {
        return convert(Passage.of(context.source()), context);
    }

    /** Converts other text for the page: a template's output, or a description from an API. */
    public String convert(Passage text, PageContext context) {
        return new Conversion(this, context).convertPage(text);
    }

    public Indentation indentation() {
        return parts.indentation;
    }

    boolean hasJsx() {
        return parts.jsx;
    }

    boolean allowsSpacesInLinks() {
        return parts.spacesInLinks;
    }

    List<Pass> passes() {
        return parts.passes;
    }

    List<BlockRule> blockRules(char trigger) {
        return isTrigger(trigger) ? blockRules.get(trigger) : List.of();
    }

    List<InlineRule> inlineRules(char trigger) {
        return inlineRules.get(trigger);
    }

    boolean[] inlineTriggers() {
        return inlineTriggers;
    }

    List<CodeBlock.Filter> codeFilters() {
        return parts.codeFilters;
    }

    List<CodeBlock.Renderer> fenceRenderers() {
        return parts.fenceRenderers;
    }

    List<LinkFilter> linkFilters() {
        return parts.linkFilters;
    }

    Evaluator evaluator() {
        return parts.evaluator;
    }

    @Nullable
    Component component(String name) {
        return parts.components.get(name);
    }

    /** Hooks of one kind are tried in the order in which they were added. Triggers are ASCII characters. */
    public static final class Builder {
        private final List<Pass> passes = new ArrayList<>();
        private final List<BlockRule> blockRules = new ArrayList<>();
        private final List<Map.Entry<Character, InlineRule>> inlineRules = new ArrayList<>();
        private final List<CodeBlock.Filter> codeFilters = new ArrayList<>();
        private final List<CodeBlock.Renderer> fenceRenderers = new ArrayList<>();
        private final List<LinkFilter> linkFilters = new ArrayList<>();
        private final Map<String, Component> components = new HashMap<>();
        private Indentation indentation = Indentation.COMMONMARK;
        private Evaluator evaluator = (expression, place, conversion) -> new Data.Unknown(expression, place.line());
        private boolean jsx;
        private boolean spacesInLinks;

        private Builder() {}

        public Builder indentation(Indentation value) {
            indentation = value;
            return this;
        }

        /** Reads tags as JSX: with fragments, comments in braces, and expressions for attributes. */
        public Builder jsx() {
            jsx = true;
            return this;
        }

        /** Takes {@code [a](b c.md)} for a link, as Python-Markdown and kramdown do. */
        public Builder spacesInLinks() {
            spacesInLinks = true;
            return this;
        }

        public Builder evaluator(Evaluator value) {
            evaluator = value;
            return this;
        }

        /** Runs on the page and on each file given to {@link Conversion#include}. */
        public Builder pass(Pass pass) {
            passes.add(pass);
            return this;
        }

        public Builder block(BlockRule rule) {
            blockRules.add(rule);
            return this;
        }

        /** The rule is tried at each such character, before CommonMark's own syntax. */
        public Builder inline(char trigger, InlineRule rule) {
            inlineRules.add(Map.entry(trigger, rule));
            return this;
        }

        /** Runs on each fence that no {@link #fence} renderer takes. */
        public Builder code(CodeBlock.Filter filter) {
            codeFilters.add(filter);
            return this;
        }

        public Builder fence(CodeBlock.Renderer renderer) {
            fenceRenderers.add(renderer);
            return this;
        }

        public Builder links(LinkFilter filter) {
            linkFilters.add(filter);
            return this;
        }

        /** Beats the shared component of that name; the user's mapping and an imported partial beat this. */
        public Builder component(String name, Component component) {
            components.put(name, component);
            return this;
        }

        /** Adds a set of hooks that several dialects share. */
        public Builder with(Consumer<Builder> extension) {
            extension.accept(this);
            return this;
        }

        public Dialect build() {
            return new Dialect(copy());
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.passes.addAll(passes);
            copy.blockRules.addAll(blockRules);
            copy.inlineRules.addAll(inlineRules);
            copy.codeFilters.addAll(codeFilters);
            copy.fenceRenderers.addAll(fenceRenderers);
            copy.linkFilters.addAll(linkFilters);
            copy.components.putAll(components);
            copy.indentation = indentation;
            copy.evaluator = evaluator;
            copy.jsx = jsx;
            copy.spacesInLinks = spacesInLinks;
            return copy;
        }
    }
}
