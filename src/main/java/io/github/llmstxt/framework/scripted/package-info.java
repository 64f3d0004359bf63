/**
 * What the generators with a JavaScript config share.
 * Start with {@link io.github.llmstxt.framework.scripted.ScriptedConfig}.
 */
package io.github.llmstxt.framework.scripted;
