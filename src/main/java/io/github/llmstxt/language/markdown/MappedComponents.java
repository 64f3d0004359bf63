package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.config.ComponentSettings;
import io.github.llmstxt.core.text.Names;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The components that a user maps under {@code components} in the config. */
public final class MappedComponents {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\w-]+)}");
    private static final String CHILDREN = "children";
    private static final Map<String, Component> ACTIONS = Map.of("drop", Component.DROP, "unwrap", Component.UNWRAP);

    private MappedComponents() {}

    /** What is wrong with a mapping, and the fix. */
    public static Optional<String> problem(String name, ComponentSettings mapping, Supplier<Set<String>> ofGenerator) {
        if (mapping.template().isPresent() == mapping.as().isPresent()) {
            return Optional.of("`components." + name + "` needs either `as` or `template`. Set exactly one.");
        }
        Set<String> known = new TreeSet<>(Components.names());
        known.addAll(ACTIONS.keySet());
        String like = mapping.as().orElse("");
        if (mapping.as().isEmpty() || known.contains(like)) {
            return Optional.empty();
        }
        known.addAll(ofGenerator.get());
        return known.contains(like)
                ? Optional.empty()
                : Optional.of("`components." + name + ".as` is `" + like + "`, which is no known component. "
                        + Names.suggestion(
                                like, known, "Use a name such as `Note`, `Tab` or `Card`, or `drop`, or `unwrap`."));
    }

    /** A generator's own component is unknown in its other dialects, such as that of an API's descriptions. */
    static Component of(ComponentSettings mapping, Conversion conversion) {
        if (mapping.template().isPresent()) {
            return Component.flow(element -> fill(mapping.template().orElseThrow(), element));
        }
        return mapping.as()
                .flatMap(like -> Optional.ofNullable(ACTIONS.get(like)).or(() -> conversion.builtIn(like)))
                .orElse(Components.UNKNOWN);
    }

    private static String fill(String template, Element element) {
        String filled = PLACEHOLDER.matcher(template).replaceAll(placeholder -> {
            String name = placeholder.group(1);
            return Matcher.quoteReplacement(
                    name.equals(CHILDREN)
                            ? Element.CONTENT_MARK
                            : element.data(name).text().orElse(""));
        });
        return element.fill(element.conversion().convert(Passage.at(filled, element.place())));
    }
}
