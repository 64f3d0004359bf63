/**
 * Renders a run as Markdown, for a comment, a job summary or the body of a pull request.
 * Start with {@link io.github.llmstxt.report.review.AccountPage}.
 */
package io.github.llmstxt.report.review;
