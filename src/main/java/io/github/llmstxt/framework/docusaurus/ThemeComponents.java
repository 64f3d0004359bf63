package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.language.markdown.Component;
import io.github.llmstxt.language.markdown.Components;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;

/** The components of Docusaurus and its classic theme that the shared table lacks. */
final class ThemeComponents {
    private ThemeComponents() {}

    static void addTo(Dialect.Builder dialect) {
        Component image = Components.named("img").orElseThrow();
        dialect.component("TOCInline", Component.DROP)
                .component("Head", Component.DROP)
                .component("BrowserOnly", Component.UNWRAP)
                .component("Translate", Component.UNWRAP)
                .component("ThemedImage", image)
                .component("IdealImage", image)
                .component("Heading", Component.block(ThemeComponents::heading))
                .component("Mermaid", Component.block(ThemeComponents::mermaid))
                .component("DocCard", Component.block(DocCards::renderOne))
                .component("DocCardList", Component.block(DocCards::render));
    }

    private static String heading(Element heading) {
        String tag =
                heading.attribute("as").filter(name -> name.matches("h[1-6]")).orElse("h2");
        return Markup.heading(
                tag.charAt(1) - '0',
                heading.rawContent().isBlank() ? heading.label("children") : heading.inlineContent());
    }

    private static String mermaid(Element diagram) {
        return diagram.attribute("value")
                .map(code -> Markup.fence("mermaid", Lines.dedent(Lines.trim(code))))
                .orElseGet(() -> diagram.conversion().needsBuild("<Mermaid>", diagram.place()));
    }
}
