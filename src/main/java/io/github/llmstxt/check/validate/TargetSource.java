package io.github.llmstxt.check.validate;

import io.github.llmstxt.language.llmstxt.IndexFile;
import java.util.Optional;

/** Where an index and those that it links to are read from. */
interface TargetSource {
    /** The file that the user named. Failure to read it stops the run. */
    Target root();

    /**
     * The index that a link leads to, unless it belongs to another site or this source has given it before. Failure
     * to read it is a finding.
     */
    Optional<Target> nested(Target parent, IndexFile.Link link);
}
