package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.UnplacedSite;
import java.util.Optional;

/** One reading of a site's sources, with all that was noted on the way. */
public record Loading(
        Framework framework,
        LoadContext context,
        Site site,
        UnreadablePages unreadable,
        Optional<UnplacedSite> unplaced) {
    /** Each call starts afresh, so that a site which is tried and put aside leaves no finding. */
    @FunctionalInterface
    public interface Loader {
        /**
         * Reads the site.
         *
         * @param assumed the URL to use if the sources state none
         * @param isBuildsOwn whether the site's build makes its index, so that this tool writes nothing for it
         */
        Loading load(Candidate site, Settings settings, Optional<SiteUrl> assumed, boolean isBuildsOwn);
    }

    Loading withSite(Site other) {
        return new Loading(framework, context, other, unreadable, unplaced);
    }

    /** The same reading under that URL; empty if the site must be read again for it. */
    Optional<Loading> movedTo(SiteUrl url) {
        LoadContext moved = context.assuming(url);
        return unplaced.map(read -> new Loading(framework, moved, read.place(moved), unreadable, unplaced));
    }

    String label() {
        return framework.label(context.repository(), site.root());
    }

    long listablePages() {
        return site.pages().stream().filter(page -> page.omission().isEmpty()).count();
    }
}
