package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Quoting;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The context file of {@code llms_txt2ctx}: a project, an element for each section, and a {@code doc} for each page.
 * As there, attributes are escaped and text is not, so that code reaches the model as it was written.
 */
public record ContextFile(String title, String summary, String intro, List<Part> parts) implements FileBody {
    /** A section, whose pages are produced only as they are written. */
    public record Part(String name, Supplier<Stream<Doc>> docs) {}

    public record Doc(String title, String description, String markdown) {}

    @Override
    public void writeTo(Consumer<String> sink) {
        sink.accept("<project" + attribute("title", title) + attribute("summary", summary) + ">\n");
        sink.accept(intro.isBlank() ? "" : intro.strip() + "\n");
        for (Part part : parts) {
            String element = elementName(part.name());
            sink.accept("<" + element + ">\n");
            part.docs().get().forEachOrdered(doc -> {
                sink.accept("<doc" + attribute("title", doc.title()) + attribute("desc", doc.description()) + ">\n");
                sink.accept(doc.markdown().stripTrailing() + "\n</doc>\n");
            });
            sink.accept("</" + element + ">\n");
        }
        sink.accept("</project>\n");
    }

    /** A name that XML allows, and that cannot be taken for one of the format's own elements. */
    private static String elementName(String section) {
        String slug = Names.slug(section);
        boolean usable = !slug.isEmpty()
                && Character.isLetter(slug.codePointAt(0))
                && !slug.equals("doc")
                && !slug.equals("project");
        return usable ? slug : Names.slug("section " + slug);
    }

    private static String attribute(String name, String value) {
        String escaped = Quoting.html(InlineText.oneLine(value));
        return escaped.isEmpty() ? "" : " " + name + "=\"" + escaped + "\"";
    }
}
