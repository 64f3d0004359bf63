package io.github.llmstxt.report.review;

import io.github.llmstxt.core.text.Wording;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Shows the first rows of a list, folds those up to {@code mostRows}, and only counts the rest. */
record Folding(int mostRows) {
    private static final int UNFOLDED_ROWS = 8;

    /** {@code header} is a table's first two lines with their breaks, or empty for a list. */
    <T> String list(String header, List<T> items, Function<T, String> row) {
        List<String> rows = items.stream().limit(mostRows).map(row).toList();
        int unfolded = Math.min(rows.size(), UNFOLDED_ROWS);
        String first = block(header, rows.subList(0, unfolded));
        String folded = block(header, rows.subList(unfolded, rows.size()));
        String rest = rest(items.size());
        if (folded.isEmpty()) {
            return join(List.of(first, rest));
        }
        String label = Wording.number(items.size() - unfolded) + " more";
        return join(List.of(first, fold(label, join(List.of(folded, rest)))));
    }

    /** Says how many of so many rows are not shown, if any. */
    String rest(int rows) {
        return rows > mostRows ? "…and " + Wording.number(rows - mostRows) + " not shown here." : "";
    }

    static String fold(String label, String content) {
        return content.isEmpty() ? "" : "<details><summary>" + label + "</summary>\n\n" + content + "\n\n</details>";
    }

    static String join(List<String> blocks) {
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n"));
    }

    private static String block(String header, List<String> rows) {
        return rows.isEmpty() ? "" : header + String.join("\n", rows);
    }
}
