/**
 * Adds the endpoints of OpenAPI descriptions to a site of any generator.
 * Start with {@link io.github.llmstxt.framework.openapi.OpenApiPages}.
 */
package io.github.llmstxt.framework.openapi;
