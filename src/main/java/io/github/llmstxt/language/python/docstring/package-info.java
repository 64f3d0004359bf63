/**
 * Splits a docstring into its sections, in Google's, NumPy's or Sphinx's style. The text in them stays in the site's own
 * markup. Start at {@link io.github.llmstxt.language.python.docstring.DocstringStyle}.
 */
package io.github.llmstxt.language.python.docstring;
