package io.github.llmstxt.publish;

import io.github.llmstxt.markdown.Document;
import io.github.llmstxt.site.Page;

/** A page that is included in the output, converted. Title and description are one line of plain text. */
public record Article(Page page, String title, String description, Document document) {}
