/**
 * Runs the rules over the files and URLs that a user names, and makes the safe repairs.
 * Start with {@link io.github.llmstxt.check.validate.Validator}.
 */
package io.github.llmstxt.check.validate;
