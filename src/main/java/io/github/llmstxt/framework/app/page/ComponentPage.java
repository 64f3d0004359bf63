package io.github.llmstxt.framework.app.page;

import io.github.llmstxt.core.site.Content;
import java.util.Optional;

/**
 * What a page's components say of it.
 *
 * @param title the page's own, without the site's name
 * @param description the page's own, never the site's default
 * @param needsLogin whether the page or a layout plainly turns away visitors who are not signed in
 * @param redirect where the page sends every visitor, as written
 */
public record ComponentPage(
        Optional<String> title,
        Optional<String> description,
        boolean noindex,
        boolean needsLogin,
        Optional<String> redirect,
        Content content) {}
