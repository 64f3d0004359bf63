package io.github.llmstxt.markdown;

import io.github.llmstxt.site.Content;
import io.github.llmstxt.site.PageContext;

/** A flavour of Markdown, and how to turn it into the plain kind. */
public final class Dialect implements Content {
    public static final Dialect GITHUB = new Dialect();

    private Dialect() {}

    @Override
    public String toMarkdown(PageContext context) {
        return context.source().body();
    }
}
