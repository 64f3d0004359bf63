package io.github.llmstxt.framework.survey;

import io.github.llmstxt.config.Settings;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.SiteAddress;
import io.github.llmstxt.site.Site;

/** One reading of a site's sources, with all that was noted on the way. */
public record Loading(Framework framework, LoadContext context, Site site, UnreadablePages unreadable) {
    /** Each call starts afresh, so that a site which is tried and put aside leaves no finding. */
    @FunctionalInterface
    public interface Loader {
        Loading load(Candidate site, Settings settings, SiteAddress address);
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
