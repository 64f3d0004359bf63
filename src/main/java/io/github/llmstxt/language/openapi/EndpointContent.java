package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Markup;
import java.util.Optional;

/**
 * The text of an endpoint's page.
 *
 * @param intro what the site's authors wrote above the generated text
 * @param dialect that of the description's Markdown
 */
public record EndpointContent(Operation operation, Content intro, Dialect dialect) implements Content {
    /** A page with nothing but the operation. */
    public Page toPage(Route route) {
        return Page.of(operation.api().file(), route, Data.ABSENT, this)
                .withKind(Page.Kind.ENDPOINT)
                .withTitle(Optional.of(operation.title()))
                .withDescription(Optional.of(operation.description()));
    }

    @Override
    public String toMarkdown(PageContext context) {
        OperationChecks.of(operation).forEach(context::report);
        Prose prose = new Prose(context, dialect);
        Chapter chapter = operation.api().chapter(context);
        boolean opens = chapter.opening().map(context.page().route()::equals).orElse(true);
        return Markup.blocks(
                intro.toMarkdown(context).strip(),
                opens ? Orientation.of(operation.api(), prose) : "",
                new EndpointWriter(
                                operation,
                                context.settings().openapi(),
                                prose,
                                new ShapeWriter(context, prose, chapter.shapeOwners()))
                        .write());
    }
}
