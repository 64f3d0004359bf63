/**
 * Renders findings and drift as text, JSON, SARIF and annotations.
 * Start with {@link io.github.llmstxt.report.ReportFormat}.
 */
package io.github.llmstxt.report;
