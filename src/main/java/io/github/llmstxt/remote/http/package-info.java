/**
 * Fetches pages politely, within limits, and from no private address that the user did not name.
 * Start with {@link io.github.llmstxt.remote.http.WebClient}.
 */
package io.github.llmstxt.remote.http;
