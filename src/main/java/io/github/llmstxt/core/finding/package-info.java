/**
 * What the tool tells a maintainer: findings, their rules, errors and limits.
 * Start with {@link io.github.llmstxt.core.finding.Finding}.
 */
package io.github.llmstxt.core.finding;
