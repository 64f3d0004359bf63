package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.List;
import java.util.Optional;

/** What a document may refer to beyond itself. A generator supplies it; {@link RstContent} is a document on its own. */
public interface Project {
    /** Somewhere to link to. The anchor and the title may be empty. */
    record Location(RepoPath document, String anchor, String title) {}

    ProjectSettings config();

    Outline outline(RepoPath document);

    /** The document with a name that is absolute, or relative to {@code from}. A suffix is forgiven. */
    Optional<RepoPath> document(String name, RepoPath from);

    /** Whether a document that is not found may still exist, as in another project. */
    boolean mayLinkElsewhere();

    /** A toctree's entries in order, with its patterns expanded. */
    List<Toctree.Entry> entries(Toctree toctree, RepoPath from);

    /** {@code name} is in lower case, with single spaces; so is a term's. */
    Optional<Location> label(String name);

    Optional<Location> term(String name);

    /** A Python object by its full name. */
    default Optional<Location> object(String name) {
        return Optional.empty();
    }

    default Optional<Location> objectEndingIn(String suffix) {
        return Optional.empty();
    }

    default Extension extension() {
        return Extension.NONE;
    }

    /** A document's source, which an extension may have made. */
    default String text(RepoPath document, Repository repository) {
        return repository.text(document);
    }

    /** The route that the build copies an image to, if that can be known. */
    default Optional<String> imageRoute(RepoPath image) {
        return Optional.empty();
    }

    default Optional<String> downloadRoute(RepoPath file) {
        return Optional.empty();
    }

    /** The text of any of this project's documents. */
    default Content content() {
        return context -> new PageWriter(context, this).document();
    }
}
