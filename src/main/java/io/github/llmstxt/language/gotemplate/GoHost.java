package io.github.llmstxt.language.gotemplate;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Node;
import java.util.List;
import java.util.Optional;

/** What a generator adds to Go's templates: its objects, its functions and its partials. */
public interface GoHost {
    /** A field of a value, or the result of its method. */
    Data member(Data owner, String name, List<Data> arguments);

    /** Empty if the generator has no function of that name. */
    Optional<Data> function(String name, Arguments arguments);

    /** Whether the name gives an object, as {@code site} does, and is no package of functions as {@code strings} is. */
    boolean isObject(String name);

    Optional<List<Node>> partial(String name);
}
