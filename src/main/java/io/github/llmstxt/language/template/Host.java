package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.markdown.Place;
import java.util.Optional;

/** What a generator adds to Liquid or Nunjucks. */
public interface Host {
    Data variable(String name);

    /** Empty for a filter that the generator does not add. */
    Optional<Data> filter(String name, Data input, Arguments arguments);

    /** What a filter that nothing knows makes of its input. */
    default Data unknownFilter(String name, Data input, Place place) {
        return new Data.Unknown(name, 0);
    }

    /** The text of any tag that is not part of the language, includes too. */
    String tag(Node.Tag tag, Renderer renderer);

    /** What stands for Markdown that a template renders by itself, and so may put anywhere. */
    default String markdown(String text, Place place) {
        return text;
    }

    /** What stands for an output that only a build can give. */
    String unknown(String written, Place place);

    /** Called for a condition or loop that depends on something that only a build can give. */
    void undecided(String written, Place place);
}
