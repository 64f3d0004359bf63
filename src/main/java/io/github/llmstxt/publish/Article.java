package io.github.llmstxt.publish;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.publish.describe.Description;

/** A page that is included in the output, converted. Its title is one line of plain text, the same in every file. */
public record Article(Page page, String title, Description about, Document document) {

    /** The whole description, as one line of plain text. */
    public String description() {
        return about.text();
    }

    Article withTitle(String value) {
        return new Article(page, value, about, document);
    }

    Article withAbout(Description value) {
        return new Article(page, title, value, document);
    }
}
