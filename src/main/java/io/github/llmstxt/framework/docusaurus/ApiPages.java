package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.openapi.EmbeddedOperation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** The pages that {@code docusaurus-plugin-openapi-docs} writes, each with its operation in its front matter. */
final class ApiPages {
    private ApiPages() {}

    /** The operation as Markdown, for which the page's body has only components; empty for any other page. */
    static Optional<String> convert(SourceFile page, PageContext context) {
        Data operation = unpacked(page.frontMatter().get("api"), page.path());
        Optional<String> method = operation.get("method").text();
        Optional<String> path = operation.get("path").text();
        if (method.isEmpty() || path.isEmpty() || !page.body().contains("@theme/")) {
            return Optional.empty();
        }
        // The plugin calls a webhook's method "event".
        boolean isWebhook = method.get().equals("event");
        Data item = Data.of(Map.of(isWebhook ? "post" : method.get(), operation));
        Data description = Data.of(Map.of(
                isWebhook ? "webhooks" : "paths",
                Data.of(Map.of(path.get(), item)),
                "components",
                Data.of(Map.of("securitySchemes", operation.get("securitySchemes")))));
        return Optional.of(EmbeddedOperation.write(description, context, Dialect.GITHUB))
                .filter(text -> !text.isEmpty());
    }

    /** It is JSON, and by default deflated and in Base64. */
    private static Data unpacked(Data api, RepoPath file) {
        if (!(api instanceof Data.Text packed)) {
            return api;
        }
        try (InputStream json = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(packed.value())))) {
            return Json.parse(
                    new String(json.readNBytes(Limit.FILE_SIZE.value()), StandardCharsets.UTF_8),
                    file.value(),
                    api.line());
        } catch (IOException | IllegalArgumentException | InputException anotherKindOfValue) {
            return Data.ABSENT;
        }
    }
}
