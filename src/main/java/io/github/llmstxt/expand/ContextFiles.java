package io.github.llmstxt.expand;

import io.github.llmstxt.index.InlineText;
import io.github.llmstxt.markdown.Document;
import io.github.llmstxt.output.FileBody;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.Section;
import java.util.List;

/** {@code llms-ctx.txt} and {@code llms-ctx-full.txt}, made from the sources with no network. */
public final class ContextFiles {
    private ContextFiles() {}

    /** Links to other sites have no text here, and are left out. */
    public static FileBody of(
            Publication publication,
            String title,
            String summary,
            String intro,
            List<Section> sections,
            boolean withOptional) {
        List<ContextFile.Part> parts = sections.stream()
                .filter(section -> (withOptional || !section.isOptional())
                        && !section.articles().isEmpty())
                .map(section -> new ContextFile.Part(
                        section.title(), () -> section.articles().stream().map(ContextFiles::doc)))
                .toList();
        return new ContextFile(title, summary, intro, parts);
    }

    private static ContextFile.Doc doc(Article article) {
        String body = article.document().body(Document.Replacement.Url::new, "");
        return new ContextFile.Doc(
                article.title(), article.description(), "# " + InlineText.of(article.title()) + "\n\n" + body);
    }
}
