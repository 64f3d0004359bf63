/**
 * Evaluates JavaScript, TypeScript and components without running them. What only a run could tell is an unknown
 * value.
 * Start with {@link io.github.llmstxt.language.script.Script}.
 */
package io.github.llmstxt.language.script;
