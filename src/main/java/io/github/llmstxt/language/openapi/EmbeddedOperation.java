package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.language.markdown.Dialect;
import java.util.Map;
import java.util.stream.Collectors;

/** An operation that a page carries in itself, with no description file around it. */
public final class EmbeddedOperation {
    private EmbeddedOperation() {}

    /** {@code description} is an OpenAPI document with that one operation, and with its references resolved. */
    public static String write(Data description, PageContext context, Dialect dialect) {
        Findings findings = new Findings();
        RefNode root = new References(context.repository(), findings)
                .resolve(description, context.page().source());
        Prose prose = new Prose(context, dialect);
        String markdown = ApiDescription.of(root).operations().stream()
                .map(operation -> new EndpointWriter(
                                operation,
                                context.settings().openapi(),
                                prose,
                                new ShapeWriter(context, prose, Map.of()))
                        .write())
                .collect(Collectors.joining("\n\n"));
        findings.sorted().forEach(context::report);
        return markdown;
    }
}
