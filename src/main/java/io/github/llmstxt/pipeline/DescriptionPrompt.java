package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.notes.Note;
import io.github.llmstxt.remote.model.Model;
import java.util.Map;

/** What a model is told, and what it is shown of a page, when it is asked for a description. */
final class DescriptionPrompt {
    private static final int EXCERPT_LENGTH = 6000;
    private static final String INSTRUCTIONS = """
            You write the descriptions in an llms.txt, the index from which an AI agent chooses which documentation page to read.
            Each item is a page. A good description is one plain sentence of at most 160 characters, in the page's language, \
            that names the specific tasks, features and terms that the page covers. It does not repeat the title, start with \
            "This page", or hold links or markup.
            For an item with no `description`, answer {"id": 1, "description": "..."}.
            For an item with one, judge it, and answer {"id": 1, "verdict": "good"} unless it is clearly at fault. If it is too \
            general to choose the page by, the verdict is "vague"; if the page contradicts it, "outdated". With either, add a \
            better `description`.""";

    static final Model.Task<Article> TASK = new Model.Task<>(INSTRUCTIONS, DescriptionPrompt::shown, batch -> Map.of());

    private DescriptionPrompt() {}

    private static Map<String, Object> shown(Article article) {
        String text = Note.textOf(article.document());
        Map<String, Object> fields = JsonText.object("title", article.title());
        article.page().description().ifPresent(description -> fields.put("description", description));
        if (text.codePointCount(0, text.length()) > EXCERPT_LENGTH) {
            fields.put(
                    "headings",
                    article.document().headings().stream()
                            .limit(100)
                            .map(Document.Heading::text)
                            .toList());
            fields.put("start-of-text", text.substring(0, text.offsetByCodePoints(0, EXCERPT_LENGTH)));
        } else {
            fields.put("text", text);
        }
        return fields;
    }
}
