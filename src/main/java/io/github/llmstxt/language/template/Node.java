package io.github.llmstxt.language.template;

import java.util.List;
import java.util.Optional;

/** A piece of a template or of a page with shortcodes. */
public sealed interface Node {
    record Text(String text, int line) implements Node {}

    /**
     * A tag, with all that it encloses.
     *
     * @param name empty for an output such as {@code {{ a }}}
     * @param written the opening tag, exactly as the source has it
     * @param children present if the tag has a closing one
     */
    record Tag(String name, String arguments, String written, int line, Optional<List<Node>> children)
            implements Node {}
}
