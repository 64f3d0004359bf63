package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.data.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The code and the lists that a page writes out in a component's attributes, as tables of props and keys do. Data
 * from elsewhere is not shown, since the component may pick only a part of it.
 */
final class WrittenProps {
    private static final Set<String> LOOKS =
            Set.of("class", "className", "style", "icon", "image", "img", "logo", "color", "id", "key");
    /** Rows that share no keys would otherwise make a table that grows with the square of their number. */
    private static final int MOST_COLUMNS = 20;

    private WrittenProps() {}

    static String of(Element element) {
        List<String> blocks = new ArrayList<>();
        if (element.attribute("code").filter(code -> code.contains("\n")).isPresent()
                && element.rawContent().isBlank()) {
            blocks.add(HtmlCode.component(element));
        }
        boolean isPartial = false;
        for (String name : element.namesOfLiterals()) {
            if (!LOOKS.contains(name)) {
                blocks.add(shown(element.data(name), element));
                isPartial |= needsCode(element.data(name));
            }
        }
        String markdown = Markup.blocks(blocks.toArray(String[]::new));
        if (isPartial && !markdown.isEmpty()) {
            element.conversion().needsBuild("some properties of <" + element.name() + ">", element.place());
        }
        return markdown;
    }

    private static boolean needsCode(Data value) {
        return value.isUnknown()
                || value.items().stream().anyMatch(WrittenProps::needsCode)
                || value.entries().entrySet().stream()
                        .anyMatch(member -> !LOOKS.contains(member.getKey()) && needsCode(member.getValue()));
    }

    /** A list of single words is mostly a list of settings, such as the sizes that a demo offers. */
    private static String shown(Data value, Element element) {
        if (value.texts().stream().anyMatch(text -> text.strip().contains(" "))) {
            return value.items().stream()
                    .map(item -> Markup.item("-", cell("", item, element)))
                    .collect(Collectors.joining("\n"));
        }
        List<Data> rows = new ArrayList<>(value.items());
        value.entries()
                .forEach((name, row) ->
                        rows.add(Data.of(Map.of("name", Data.of(name))).overriddenBy(row)));
        return rows.stream().allMatch(Data::isMapping) ? table(rows, element) : "";
    }

    private static String table(List<Data> rows, Element element) {
        List<String> columns = rows.stream()
                .flatMap(row -> row.entries().entrySet().stream())
                .filter(member -> !LOOKS.contains(member.getKey())
                        && !member.getValue().texts().isEmpty())
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        if (columns.isEmpty() || columns.size() > MOST_COLUMNS) {
            return "";
        }
        return Markup.table(
                columns.stream().map(Markup::escape).toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(key -> cell(key, row.get(key), element))
                                .toList())
                        .toList());
    }

    private static String cell(String key, Data value, Element element) {
        String text = String.join(", ", value.texts()).strip();
        if (key.equals("type") || key.equals("default")) {
            return Markup.code(Markup.oneLine(text));
        }
        return element.conversion().convert(Passage.at(Markup.oneLine(text), element.place()));
    }
}
