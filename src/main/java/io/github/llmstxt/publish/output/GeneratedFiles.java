package io.github.llmstxt.publish.output;

import io.github.llmstxt.publish.Publication;
import java.util.List;

/** The files that a run would leave, with the sites that they come from. */
public interface GeneratedFiles {
    /** One for each site and variant. */
    List<Publication> publications();

    /** Every file, changed or not, manifests included. */
    List<OutputFile> files();
}
