/**
 * The API reference that mkdocstrings and mkautodoc put in place of a {@code :::} line, and autorefs' links to it. Start at
 * {@link io.github.llmstxt.framework.mkdocs.python.ApiReference}.
 */
package io.github.llmstxt.framework.mkdocs.python;
