package io.github.llmstxt.language.markdown;

import java.util.function.Function;

/**
 * How an HTML element, a JSX or Vue component, or a {@link ComponentCall} becomes Markdown.
 *
 * @param renderer gives finished Markdown; empty text drops the element
 */
public record Component(Layout layout, Function<Element, String> renderer) {
    /** Gives nothing, and its content is not even converted. */
    public static final Component DROP = flow(element -> "");

    /** Gives its content alone. */
    public static final Component UNWRAP = flow(Element::content);

    /** Gives its content alone, as blocks apart from the text around it. */
    public static final Component DIVISION = block(Element::content);

    public enum Layout {
        /** Always apart from the text around it. */
        BLOCK,
        /** Stays in its sentence, unless it gives several blocks. */
        INLINE,
        /** A block if it has its lines to itself, else inline. */
        FLOW
    }

    public static Component block(Function<Element, String> renderer) {
        return new Component(Layout.BLOCK, renderer);
    }

    public static Component inline(Function<Element, String> renderer) {
        return new Component(Layout.INLINE, renderer);
    }

    public static Component flow(Function<Element, String> renderer) {
        return new Component(Layout.FLOW, renderer);
    }

    public String render(Element element) {
        return renderer.apply(element);
    }
}
