/**
 * Reads commits and writes commits, comments, pull requests and issues through GitHub's API.
 * Start with {@link io.github.llmstxt.remote.github.Api}.
 */
package io.github.llmstxt.remote.github;
