package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a tag, filter or shortcode was given. */
public record Arguments(List<Data> positional, Map<String, Data> named) {
    public static final Arguments NONE = new Arguments(List.of(), Map.of());

    /** Words, quoted strings and {@code name=value} pairs, as Hugo's shortcodes take them. */
    public static Arguments ofWords(String text) {
        Cursor cursor = new Cursor(text);
        List<Data> positional = new ArrayList<>();
        Map<String, Data> named = new LinkedHashMap<>();
        while (!cursor.atEnd()) {
            int start = cursor.position();
            String name = cursor.word("-");
            if (!name.isEmpty() && cursor.take("=")) {
                named.put(name, word(cursor));
            } else {
                cursor.moveTo(start);
                positional.add(word(cursor));
            }
        }
        return new Arguments(positional, named);
    }

    private static Data word(Cursor cursor) {
        if (cursor.peek() == '"' || cursor.peek() == '`') {
            return Data.of(cursor.quoted(cursor.peek() == '"' ? "\"" : ""));
        }
        String word = cursor.bare();
        return word.equals("true") || word.equals("false") ? Data.of(word.equals("true")) : Data.of(word);
    }

    public Data get(int index) {
        return index >= 0 && index < positional.size() ? positional.get(index) : Data.ABSENT;
    }

    public Data get(String name) {
        return named.getOrDefault(name, Data.ABSENT);
    }

    public String text(int index) {
        return Values.text(get(index));
    }

    /** The first of these that has text. */
    public Optional<String> first(String... names) {
        return Stream.of(names)
                .flatMap(name -> get(name).nonBlankText().stream())
                .findFirst();
    }

    /** The first of these that has text, else the positional argument. */
    public Optional<String> first(int index, String... names) {
        return first(names).or(() -> get(index).nonBlankText());
    }
}
