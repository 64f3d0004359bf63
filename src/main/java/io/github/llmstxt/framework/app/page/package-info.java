/**
 * Reads a page that is made of components: its title, description and text, as far as they are static. It knows nothing
 * of routes. Start at {@link ComponentPages}.
 */
package io.github.llmstxt.framework.app.page;
