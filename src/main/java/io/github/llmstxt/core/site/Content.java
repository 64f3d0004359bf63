package io.github.llmstxt.core.site;

/** A page's text, converted only when it is wanted. Called from several threads at once. */
@FunctionalInterface
public interface Content {
    Content EMPTY = context -> "";

    /** Text that the site has and that cannot be read here. The page says so. */
    Content LEFT_OUT = context -> {
        context.landmarks().gap(context.page().source(), 1);
        return "";
    };

    /**
     * Plain GitHub-flavoured Markdown with no front matter and no open fence, whose links went through
     * {@link PageContext#link}. It starts with an H1 only if the source has one.
     */
    String toMarkdown(PageContext context);
}
