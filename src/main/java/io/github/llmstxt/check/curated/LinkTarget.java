package io.github.llmstxt.check.curated;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import java.util.Optional;

/** What a link in an index leads to. */
public sealed interface LinkTarget {
    record Live(Page page) implements LinkTarget {}

    record Draft(Page page) implements LinkTarget {}

    /** {@code fragment} is the one that the redirect adds, with its {@code #}, or empty. */
    record Redirected(Page page, String fragment) implements LinkTarget {}

    /** {@code isCertain} unless the build or the host might put something there. */
    record Missing(Route route, boolean isCertain) implements LinkTarget {}

    /** No page, at a route outside the docs' folders: perhaps something else's, perhaps where the docs once were. */
    record Stray(Route route) implements LinkTarget {}

    /** A file of the repository that the site does not serve. {@code isCertain} unless the build might copy it. */
    record Unserved(RepoPath file, boolean isCertain) implements LinkTarget {}

    /**
     * A link that lacks the site's base path or its origin, and is right once it has them.
     *
     * @param url the link as it should be
     * @param page empty for a link to a file
     */
    record Misplaced(String url, Optional<Page> page) implements LinkTarget {}

    /** A link from the host's root that lacks the base path. {@code isCertain} if it starts as the docs' routes do. */
    record OutsideBase(boolean isCertain) implements LinkTarget {}

    /** A link to localhost. */
    record Local() implements LinkTarget {}

    /** Another site, another part of the domain, or a file that is no page. */
    record Elsewhere() implements LinkTarget {}
}
