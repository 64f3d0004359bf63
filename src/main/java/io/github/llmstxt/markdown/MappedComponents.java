package io.github.llmstxt.markdown;

import io.github.llmstxt.config.ComponentSettings;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.text.Names;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The components that a user maps under {@code components} in the config. */
final class MappedComponents {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\w-]+)}");
    private static final String CHILDREN = "children";

    private MappedComponents() {}

    static Component of(String name, ComponentSettings mapping, Conversion conversion) {
        if (mapping.template().isPresent() == mapping.as().isPresent()) {
            throw new InputException("`components." + name + "` needs either `as` or `template`. Set exactly one.");
        }
        if (mapping.template().isPresent()) {
            return Component.flow(element -> fill(mapping.template().orElseThrow(), element));
        }
        String like = mapping.as().orElseThrow();
        return switch (like) {
            case "drop" -> Component.DROP;
            case "unwrap" -> Component.UNWRAP;
            default -> conversion.builtIn(like).orElseThrow(() -> unknown(name, like));
        };
    }

    private static InputException unknown(String name, String like) {
        String advice = Names.nearest(like, Components.names())
                .map(nearest -> "Did you mean `" + nearest + "`?")
                .orElse("Use a name such as `Note`, `Tab` or `Card`, or `drop`, or `unwrap`.");
        return new InputException(
                "`components." + name + ".as` is `" + like + "`, which is no known component. " + advice);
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
