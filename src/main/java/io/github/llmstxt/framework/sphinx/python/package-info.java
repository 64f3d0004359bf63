/**
 * The Python API reference of autodoc, napoleon, autosummary and autoapi, as reStructuredText. Start at {@link
 * io.github.llmstxt.framework.sphinx.python.ApiExtensions}.
 */
package io.github.llmstxt.framework.sphinx.python;
