package io.github.llmstxt.check.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A typed link from a {@code <link>} tag or a {@code Link} header.
 *
 * @param names one or more, with spaces between
 */
record Relation(String target, String names, String type) {
    /** A target, or a parameter whose quoted value may hold commas and brackets. */
    private static final Pattern TOKEN =
            Pattern.compile("<([^<>]*+)>|;\\s*+([\\w*-]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|([^\\s;,]*+))");

    /** Reads a header in the form of RFC 8288. */
    static List<Relation> parseHeader(String header) {
        List<Relation> relations = new ArrayList<>();
        Matcher token = TOKEN.matcher(header);
        while (token.find()) {
            if (token.group(1) != null) {
                relations.add(new Relation(token.group(1).strip(), "", ""));
            } else if (!relations.isEmpty()) {
                int last = relations.size() - 1;
                relations.set(
                        last,
                        relations
                                .get(last)
                                .with(token.group(2), Objects.requireNonNullElse(token.group(3), token.group(4))));
            }
        }
        return relations;
    }

    boolean is(String name) {
        return Arrays.stream(names.split("\\s+")).anyMatch(name::equalsIgnoreCase);
    }

    boolean isMarkdown() {
        return type.toLowerCase(Locale.ROOT).startsWith("text/markdown");
    }

    private Relation with(String parameter, String value) {
        return new Relation(
                target,
                parameter.equalsIgnoreCase("rel") ? value : names,
                parameter.equalsIgnoreCase("type") ? value : type);
    }
}
