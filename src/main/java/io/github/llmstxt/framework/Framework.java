package io.github.llmstxt.framework;

import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Names;
import java.util.Optional;
import java.util.Set;

/** One docs generator. To add one, implement this in its own package and list it in {@code pipeline.Frameworks}. */
public interface Framework {
    /** The name for {@code --framework} and in {@code inspect}. */
    String id();

    /** The name that people know it by, for the site at {@code root}. */
    default String label(Repository repository, RepoPath root) {
        return Names.humanize(id());
    }

    /** Whether a site of this generator has its root in this very folder. Asked of many folders, so keep it cheap. */
    boolean detects(Repository repository, RepoPath folder);

    /** Reads the site's config and front matter; the pages' text is converted later, and only if wanted. */
    Site load(LoadContext context);

    /**
     * Stands in for {@link #load} where pages are slow to read, so that inferring the URL costs no second reading.
     *
     * @param onlyRoutes whether the pages' routes will do, without their titles, their text or why they are left out
     */
    default Optional<UnplacedSite> loadUnplaced(LoadContext context, boolean onlyRoutes) {
        return Optional.empty();
    }

    /** Whether an index of the repository's files will do for a site of this generator whose routes are unknown. */
    default boolean readsWellAsRepository() {
        return false;
    }

    /** The names of the components that the generator adds to the shared ones, which a user may map others to. */
    default Set<String> components(Repository repository, RepoPath root) {
        return Set.of();
    }
}
