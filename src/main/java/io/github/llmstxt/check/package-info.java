/**
 * Everything that judges files, in one package for each kind of check. The rules of {@code index} are the simplest to
 * start with.
 */
package io.github.llmstxt.check;
