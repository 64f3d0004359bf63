package io.github.llmstxt.publish;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.language.markdown.Document;

/** A page that is included in the output, converted. Title and description are one line of plain text. */
public record Article(Page page, String title, String description, Document document) {}
