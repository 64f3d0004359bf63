/**
 * Runs the steps in order: survey, publish, lay out and compare. It also holds the lists of frameworks and of rules.
 * Start with {@link io.github.llmstxt.pipeline.Pipeline}.
 */
package io.github.llmstxt.pipeline;
