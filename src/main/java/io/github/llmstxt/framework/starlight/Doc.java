package io.github.llmstxt.framework.starlight;

import io.github.llmstxt.core.site.Page;

/**
 * A page as the sidebar sees it.
 *
 * @param slug without its locale
 * @param name its file's path from its locale's folder, less the extension
 */
record Doc(String locale, String slug, String name, Page page) {}
