/**
 * The command line, with one class for each command.
 * Start with {@link io.github.llmstxt.cli.Cli}.
 */
package io.github.llmstxt.cli;
