package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.source.RepoPath;

/**
 * One language of a site, as the static-i18n plugin builds it. A site without the plugin has just one.
 *
 * @param folder where this language's sources are
 * @param options the language's own part of the plugin's options
 */
record Language(String locale, boolean isDefault, RepoPath folder, Data options) {
    Edition edition() {
        return isDefault ? Edition.DEFAULT : new Edition("", locale);
    }

    String routePrefix() {
        return isDefault ? "" : locale + "/";
    }

    String translate(String label) {
        return options.get("nav_translations").get(label).nonBlankText().orElse(label);
    }

    /** Empty unless the language has a value of its own for that setting. */
    String text(String key) {
        return options.get(key).text().orElse("");
    }
}
