package io.github.llmstxt.language.markdown.mdx;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.markdown.Element;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Passes an element's content through a partial or a function that may place it anywhere. */
final class Children {
    private Children() {}

    /** {@code render} gets the element's props, and gives finished Markdown. */
    static String into(Element element, Function<Map<String, Data>, String> render) {
        Map<String, Data> props = new LinkedHashMap<>(element.properties());
        if (!element.rawContent().isBlank()) {
            props.put("children", Data.of(Element.CONTENT_MARK));
        }
        return element.fill(render.apply(props));
    }
}
