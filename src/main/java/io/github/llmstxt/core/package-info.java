/**
 * What every other layer builds on. The model of a site in {@code site} is the best place to start.
 */
package io.github.llmstxt.core;
