package io.github.llmstxt.language.rst;

import io.github.llmstxt.language.markdown.Markup;
import java.util.Optional;
import java.util.stream.Collectors;

/** Converts what an {@link Extension} makes of a directive. */
final class ExtensionWriter {
    private final PageWriter page;
    private final SyntaxWriter writer;

    /** {@code writer} is for the syntax that the directive is written in. */
    ExtensionWriter(PageWriter page, SyntaxWriter writer) {
        this.page = page;
        this.writer = writer;
    }

    Optional<String> write(Directive directive) {
        return page.project
                .extension()
                .expand(page.python.call(directive, page.context.page().source()))
                .map(parts -> Markup.blocks(
                        parts.stream().map(part -> write(part, directive)).toArray(String[]::new)));
    }

    private String write(Extension.Part part, Directive directive) {
        String markdown = "";
        if (part instanceof Extension.Heading heading) {
            markdown =
                    Markup.bold(heading.signatures().stream().map(Markup::code).collect(Collectors.joining(", ")))
                            + " (" + heading.kind() + ")";
        } else if (part instanceof Extension.Text text) {
            markdown = page.python.within(text.scope(), () -> page.rst.nested(SourceLines.of(text)));
        } else if (part instanceof Extension.Body body) {
            markdown = page.python.within(body.scope(), () -> writer.blocks(directive.body()));
        } else if (part instanceof Extension.EnterModule module) {
            page.python.enterModule(module.name());
        } else if (part instanceof Extension.Missing missing) {
            page.needsBuild(missing.what(), directive.place());
        }
        page.context.countExpansion(markdown.length(), directive.file(), directive.line());
        return markdown;
    }
}
