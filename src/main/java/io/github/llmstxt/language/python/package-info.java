/**
 * Reads Python source without running it. Start at {@link io.github.llmstxt.language.python.Library}, which finds a
 * module, class or function by its dotted name, and parses only the files that the name leads to. {@link
 * io.github.llmstxt.language.python.ConfPy} gives the values that a config file sets.
 */
package io.github.llmstxt.language.python;
