package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Route;
import java.util.Optional;

/** Where the navigation puts a page: in which version and language, and whether in a part that is indexed. */
record Placement(Edition edition, boolean indexed) {
    /** A page that is in several places takes the most prominent. */
    boolean beats(Placement other) {
        return indexed == other.indexed ? edition.isDefault() && !other.edition.isDefault() : indexed;
    }

    /** A hidden entry lists its page in no edition, but orders it wherever it is listed. */
    NavNode.Entry entry(Route route) {
        return new NavNode.Entry(route, Optional.of(edition).filter(own -> indexed));
    }
}
