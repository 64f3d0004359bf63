package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A directive, in reStructuredText or MyST.
 *
 * @param name in lower case
 * @param head the text before the options: the arguments, or the first paragraph if the directive takes none
 */
record Directive(String name, SourceLines head, Map<String, String> options, SourceLines body) implements Block {
    /** Splits the text after {@code ::}, whose first line is the rest of the directive's own. */
    static Directive parse(String name, SourceLines text) {
        int at = 0;
        while (at < text.size() && (at == 0 || !text.get(at).isEmpty()) && Markers.fieldNameEnd(text.get(at)) < 0) {
            at++;
        }
        SourceLines head = text.slice(0, at);
        int optionsStart = at;
        while (!text.get(at).isEmpty()) {
            at++;
        }
        return new Directive(name.toLowerCase(Locale.ROOT), head, options(text.slice(optionsStart, at)), text.from(at));
    }

    /** Reads {@code :name: value} lines, whose values may run on. */
    static Map<String, String> options(SourceLines lines) {
        Map<String, String> options = new LinkedHashMap<>();
        for (int at = 0; at < lines.size(); ) {
            String line = lines.get(at);
            int nameEnd = Markers.fieldNameEnd(line);
            int start = ++at;
            while (at < lines.size() && Markers.fieldNameEnd(lines.get(at)) < 0) {
                at++;
            }
            if (nameEnd > 0) {
                String value = lines.slice(start, at)
                        .after(line.substring(nameEnd + 1))
                        .unwrapped();
                options.put(line.substring(1, nameEnd).toLowerCase(Locale.ROOT), value);
            }
        }
        return options;
    }

    RepoPath file() {
        return head.file();
    }

    int line() {
        return head.firstLine();
    }

    Place place() {
        return head.place();
    }

    String argument() {
        return head.unwrapped();
    }

    /** Empty if the option is missing or has no value. */
    String option(String key) {
        return options.getOrDefault(key, "");
    }

    boolean has(String key) {
        return options.containsKey(key);
    }

    OptionalInt number(String key) {
        String value = option(key);
        return value.matches("-?\\d{1,9}") ? OptionalInt.of(Integer.parseInt(value)) : OptionalInt.empty();
    }

    /** Head and body as one text, for a directive that takes no arguments. */
    SourceLines content() {
        if (head.isBlank()) {
            return body;
        }
        List<String> all = new ArrayList<>(head.text());
        all.addAll(Collections.nCopies(Math.max(0, body.firstLine() - line() - head.size()), ""));
        all.addAll(body.text());
        return new SourceLines(file(), line(), all);
    }
}
