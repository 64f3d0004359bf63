package io.github.llmstxt.openapi;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.finding.Findings;
import io.github.llmstxt.markdown.Dialect;
import io.github.llmstxt.site.PageContext;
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
