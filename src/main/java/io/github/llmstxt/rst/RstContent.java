package io.github.llmstxt.rst;

import io.github.llmstxt.site.Content;
import io.github.llmstxt.site.PageContext;

/** A reStructuredText file outside any Sphinx project, such as a {@code README.rst}. */
public final class RstContent implements Content {
    public static final Content STANDALONE = new RstContent();

    private RstContent() {}

    @Override
    public String toMarkdown(PageContext context) {
        return SphinxProject.of(context.repository(), context.page().source())
                .content()
                .toMarkdown(context);
    }
}
