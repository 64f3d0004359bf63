package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A use of a Hugo or Eleventy shortcode, or of a plugin's Liquid tag.
 *
 * @param content what is between its tags, with its own shortcodes expanded
 * @param written its opening tag
 */
public record Shortcode(String name, Arguments arguments, Optional<Passage> content, String written, Place place) {
    /** The name less its folder, in lower case and with hyphens: {@code blocks/Link_Card} is {@code link-card}. */
    public String plainName() {
        return name.substring(name.lastIndexOf('/') + 1)
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
    }

    public String text() {
        return content.map(Passage::text).orElse("");
    }

    public boolean holdsFence() {
        return text().contains("```") || text().contains("~~~");
    }

    public Shortcode with(String key, Data value) {
        Map<String, Data> named = new LinkedHashMap<>(arguments.named());
        named.merge(key, value, Data::or);
        return new Shortcode(name, new Arguments(arguments.positional(), named), content, written, place);
    }

    public Shortcode withContent(String text) {
        return new Shortcode(name, arguments, Optional.of(Passage.at(text, place)), written, place);
    }
}
