package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import java.util.Optional;

/** One reading of a site's sources, with all that was noted on the way. */
public record Loading(Framework framework, LoadContext context, Site site, UnreadablePages unreadable) {
    /** Each call starts afresh, so that a site which is tried and put aside leaves no finding. */
    @FunctionalInterface
    public interface Loader {
        /** {@code assumed} is the URL to use if the sources state none. */
        Loading load(Candidate site, Settings settings, Optional<SiteUrl> assumed);
    }

    Loading withSite(Site other) {
        return new Loading(framework, context, other, unreadable);
    }

    String label() {
        return framework.label(context.repository(), site.root());
    }

    long listablePages() {
        return site.pages().stream().filter(page -> page.omission().isEmpty()).count();
    }
}
