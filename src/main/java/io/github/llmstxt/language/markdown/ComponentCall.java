package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.data.Data;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A use of a component that is not written as a tag, such as a shortcode. {@link Conversion#render} converts it. */
public record ComponentCall(String name, Map<String, Data> attributes) {
    public static ComponentCall of(String name) {
        return new ComponentCall(name, Map.of());
    }

    /** Adds an attribute, on one line, unless it has no value or is there already. */
    public ComponentCall with(String attribute, Optional<String> value) {
        Map<String, Data> more = new LinkedHashMap<>(attributes);
        value.ifPresent(text -> more.putIfAbsent(attribute, Data.of(Markup.oneLine(text))));
        return new ComponentCall(name, more);
    }
}
