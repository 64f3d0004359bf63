package io.github.llmstxt.check.drift;

import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.OptionalLong;

/** How the generated files differ from earlier ones, in a maintainer's terms. */
public record Drift(List<FileDrift> files, List<PageDrift> pages) {
    public static final Drift NONE = new Drift(List.of(), List.of());

    /** A file that differs; a side on which it does not exist has no size. Sizes are in characters. */
    public record FileDrift(RepoPath path, OptionalLong before, OptionalLong after) {}

    /**
     * A change to one page.
     *
     * @param before the old URL, title or description of a page that was moved, retitled or redescribed; else empty
     * @param after the new one
     */
    public record PageDrift(Kind kind, String title, String url, String before, String after) {}

    public enum Kind {
        ADDED,
        REMOVED,
        MOVED,
        RETITLED,
        REDESCRIBED,
        REORDERED,
        CHANGED
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    public List<PageDrift> pages(Kind kind) {
        return pages.stream().filter(page -> page.kind() == kind).toList();
    }
}
