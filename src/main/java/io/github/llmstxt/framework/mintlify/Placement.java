package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.site.Edition;

/** Where the navigation puts a page: in which version and language, and whether in a part that is indexed. */
record Placement(Edition edition, boolean indexed) {
    /** A page that is in several places takes the most prominent. */
    boolean beats(Placement other) {
        return indexed == other.indexed ? edition.isDefault() && !other.edition.isDefault() : indexed;
    }
}
