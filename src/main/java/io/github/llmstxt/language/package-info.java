/**
 * One package for each language that the tool reads. None knows a generator, and none runs the repository's code.
 */
package io.github.llmstxt.language;
