/**
 * Writes the operations of an OpenAPI description as Markdown.
 * Start with {@link io.github.llmstxt.language.openapi.ApiDescription}.
 */
package io.github.llmstxt.language.openapi;
