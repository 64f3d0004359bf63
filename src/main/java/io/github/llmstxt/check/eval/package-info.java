/**
 * Tests whether an index leads to the pages that answer a list of questions.
 * Start with {@link io.github.llmstxt.check.eval.Evaluation}.
 */
package io.github.llmstxt.check.eval;
