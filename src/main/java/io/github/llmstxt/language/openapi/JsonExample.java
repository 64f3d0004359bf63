package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An example with every array cut to two items.
 *
 * @param note a sentence on what was cut, or empty. It stands apart so that the JSON stays valid
 */
record JsonExample(String json, String note) {
    private static final int ITEMS_SHOWN = 2;
    private static final int ARRAYS_NAMED = 5;

    private record Cut(String path, int items) {
        String phrase() {
            return Wording.count(items, "more item") + " in " + (path.isEmpty() ? "the array" : Markup.code(path));
        }
    }

    static JsonExample of(Data example) {
        List<Cut> cuts = new ArrayList<>();
        String json = JsonText.indented(shortened(example, "", cuts));
        return new JsonExample(json, cuts.isEmpty() ? "" : note(cuts));
    }

    private static String note(List<Cut> cuts) {
        String named = cuts.stream().limit(ARRAYS_NAMED).map(Cut::phrase).collect(Collectors.joining(", "));
        int others = cuts.stream().skip(ARRAYS_NAMED).mapToInt(Cut::items).sum();
        return "Left out of this example: " + named
                + (others == 0 ? "" : ", and " + Wording.count(others, "more item") + " elsewhere") + ".";
    }

    private static Object shortened(Data value, String path, List<Cut> cuts) {
        if (value.isSequence()) {
            List<Data> items = value.items();
            if (items.size() > ITEMS_SHOWN) {
                cuts.add(new Cut(path, items.size() - ITEMS_SHOWN));
            }
            List<Object> shown = new ArrayList<>();
            for (int i = 0; i < Math.min(items.size(), ITEMS_SHOWN); i++) {
                shown.add(shortened(items.get(i), path + "[" + i + "]", cuts));
            }
            return shown;
        }
        Map<String, Object> members = new LinkedHashMap<>();
        value.entries()
                .forEach((key, member) ->
                        members.put(key, shortened(member, path.isEmpty() ? key : path + "." + key, cuts)));
        return value.isMapping() ? members : value;
    }
}
